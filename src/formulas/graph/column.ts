import type { Formula } from '../compile/formula.js';
import type { Cell } from './cell.js';
import { Strip } from './strip.js';

const MOST_STRIPS = 4;
/** The most levels of formulas that one read of an unkept column may run. */
const MOST_UNKEPT_LEVELS = 64;

/** What a sheet knows of one column. */
export class Column {
  /** By row. */
  readonly cells: (Cell | undefined)[] = [];
  /** The formula of the whole column. */
  formula: Formula | undefined;
  /**
   * Its formula reads only its own row, and is run at each read. Nothing is kept for each row, which is as quick as keeping
   * it, and costs no memory in a million rows.
   */
  isUnkept = false;
  /** The unkept columns that read this one. They have no cells, so no edges lead to them. */
  readonly unkeptReaders: number[] = [];
  /** The formula of the cell that was last read. The next is often a copy of it. */
  lastFormula: Formula | undefined;
  /** The most recently used comes first. */
  readonly strips: Strip[] = [];

  stripFrom(top: number): Strip {
    const { strips } = this;
    if (strips[0]?.top === top) return strips[0];
    const index = strips.findIndex((strip) => strip.top === top);
    strips.unshift(index < 0 ? new Strip(top) : strips.splice(index, 1)[0]);
    strips.splice(MOST_STRIPS);
    return strips[0];
  }
}

/**
 * Finds the formula columns that can do without cells. A column is decided after those that it reads, so one in a circle
 * is never reached, and keeps the cells by which circles are found.
 */
export function chooseUnkept(cols: Iterable<number>, columnAt: (col: number) => Column): void {
  const waiting = new Set(cols);
  const costs = new Map<number, number>();
  for (let before = Infinity; waiting.size < before;) {
    before = waiting.size;
    for (const col of waiting) {
      const { columns, isWithinRow, levels } = columnAt(col).formula as Formula;
      if (isWithinRow && columns.some((input) => waiting.has(input))) continue;
      waiting.delete(col);
      const cost = columns.reduce((sum, input) => sum + (costs.get(input) ?? 0), levels);
      if (!isWithinRow || cost > MOST_UNKEPT_LEVELS) continue;
      costs.set(col, cost);
      columnAt(col).isUnkept = true;
      for (const input of columns) columnAt(input).unkeptReaders.push(col);
    }
  }
}
