import type { Position } from '../graph/book.js';
import type { Sheet } from '../graph/sheet.js';
import { LIMITS } from '../limits.js';
import { parseFormula } from '../syntax/parse.js';
import type { Template } from '../syntax/template.js';
import { effort, TOO_MUCH_WORK } from '../values/effort.js';
import { caught, SPILL, type FormulaError } from '../values/errors.js';
import { Table, unwrap, type Result } from '../values/value.js';
import { compileArithmetic, type Arithmetic } from './arithmetic.js';
import { Compiler } from './compiler.js';
import type { Expression, Place } from './expression.js';

/** A compiled formula. All the cells that hold copies of it share it. */
export class Formula {
  /** How deeply its parts are nested. */
  readonly levels: number = 1;
  readonly isVolatile: boolean = false;
  /** The columns that it names, as in `[Price]`. */
  readonly columns: readonly number[] = [];
  /** Whether it depends on nothing but those columns in its own row. */
  readonly isWithinRow: boolean = true;
  /** A malformed one cannot, since the place of its fault is a place in its own text. */
  readonly canBeShared: boolean = true;
  /** The error that it gives everywhere, if it could not be compiled. */
  readonly fault: FormulaError | undefined;
  readonly #expression: Expression;
  readonly #arithmetic: Arithmetic | undefined;
  readonly #template: Template;
  readonly #origin: Position | undefined;

  /** `origin` is the cell that it was written for. Without one, its references are the same from every cell. */
  constructor(template: Template, sheet: Sheet, origin?: Position) {
    this.#template = template;
    this.#origin = origin;
    try {
      const compiler = new Compiler(sheet, origin);
      const tree = parseFormula(template.tokens);
      this.#expression = compiler.compileFormula(tree);
      if (!origin) this.#arithmetic = compileArithmetic(tree, sheet);
      this.levels = compiler.levels;
      this.isVolatile = compiler.isVolatile;
      this.columns = [...compiler.columns];
      this.isWithinRow = compiler.isWithinRow;
    } catch (thrown) {
      const error = (this.fault = caught(thrown));
      this.#expression = () => error;
      this.canBeShared = error.position === undefined;
    }
  }

  /** The text that a copy of it has in a cell. */
  textAt(row: number, col: number): string | undefined {
    if (!this.#origin || !this.canBeShared) return undefined;
    const text = this.#template.shifted(row - this.#origin.row, col - this.#origin.col);
    // A reference that has left the sheet is written so, but the compiled formula would follow it.
    return text.includes('#REF!') ? undefined : text;
  }

  /** As `resultAt`, for a column that keeps no results. What it reads need not be noted, since no edges lead to it. */
  unkeptResultAt(sheet: Sheet, row: number, col: number): Result {
    const number = this.#arithmetic ? this.#arithmetic(row) : NaN;
    // Adding 0 turns -0 into 0.
    return Number.isFinite(number) ? number + 0 : this.resultAt({ sheet, row, col });
  }

  resultAt(place: Place): Result {
    // The cells that it reads are worked out inside it, and each has a limit of its own.
    const outerSteps = effort.steps;
    effort.steps = 0;
    try {
      const result = unwrap(this.#expression(place));
      // `IFERROR` must not hide that a part was refused.
      if (effort.steps > LIMITS.steps) return TOO_MUCH_WORK;
      // An empty cell gives 0, and so does -0.
      if (typeof result === 'number' || result === null) return result || 0;
      return result instanceof Table ? SPILL : result;
    } catch (thrown) {
      return caught(thrown);
    } finally {
      effort.steps = outerSteps;
    }
  }
}
