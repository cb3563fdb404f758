import type { Place } from '../compile/expression.js';
import type { Formula } from '../compile/formula.js';
import type { Result } from '../values/value.js';
import type { Sheet } from './sheet.js';

/** A cell with a formula: a node of the dependency graph. It is made when it is first read. */
export class Cell implements Place {
  readonly sheet: Sheet;
  readonly row: number;
  readonly col: number;
  formula: Formula;
  /** It is `active` from when its work begins until it has a value, also while it waits for other cells. */
  state: 'stale' | 'active' | 'done' = 'stale';
  value: Result = null;

  constructor(sheet: Sheet, row: number, col: number, formula: Formula) {
    this.sheet = sheet;
    this.row = row;
    this.col = col;
    this.formula = formula;
  }
}
