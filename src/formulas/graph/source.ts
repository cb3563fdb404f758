import { insertAt, removeAt } from '../../model/basics/splice.js';
import { fromDate, isDate } from '../../text/dates/wall-clock.js';
import { runAfter, type Splice } from '../syntax/splice.js';
import { isFormula } from '../syntax/template.js';
import { finite, isError, VALUE } from '../values/errors.js';
import { serialOfTime } from '../values/serials.js';
import type { Result } from '../values/value.js';

/** What a cell holds: a value, a `Date`, or a formula as text that starts with `=`. */
export type Input = Result | Date | bigint | undefined;

export type InputChange = [row: number, col: number, input: Input];

/** Why a row is not shown. */
export type Hiding = 'hidden' | 'filtered' | undefined;

/** Where a sheet's inputs are. A grid has its own, so that the calculator copies none of its records. */
export interface SheetSource {
  readonly rowCount: number;
  readonly colCount: number;
  input(row: number, col: number): Input;
  /** The input, if it is a formula. That can be quicker to tell. */
  formula(row: number, col: number): string | undefined;
  /** Stores inputs. `isRewrite` says that they are the same formulas, after a splice. */
  write(changes: readonly InputChange[], isRewrite: boolean): void;
  hiding(row: number): Hiding;
  /** The formulas that fill whole columns, by column. */
  readonly columnFormulas?: ReadonlyMap<number, string>;
  /** The column that `[name]` stands for, or -1. */
  columnNamed?(name: string): number;
  /** Whether a row is only there to be typed in, so that the formulas of whole columns leave it empty. */
  isSpare?(row: number): boolean;
  /** Some rows are not at hand, so only a formula's own row can be read. */
  readonly lacksRows?: boolean;
  /** Another source has taken its place. */
  replaced?(): void;
  /** Hears that results have changed, in these rows or in any. */
  changed?(rows?: readonly number[]): void;
}

/** What a value from outside is worth to a formula. Text is taken as it is. */
export function resultOf(value: unknown): Result {
  if (typeof value === 'number') return finite(value);
  if (typeof value === 'string' || typeof value === 'boolean' || isError(value)) return value;
  if (typeof value === 'bigint') return resultOf(Number(value));
  if (isDate(value)) return resultOf(serialOfTime(fromDate(value)));
  return value == null ? null : VALUE;
}

/** Inputs that the calculator holds itself. */
export class ArraySource implements SheetSource {
  colCount = 0;
  readonly #rows: (Input[] | undefined)[];
  #hiddenRows: Set<number>;

  constructor(rows: readonly (readonly Input[] | null | undefined)[], hiddenRows: Iterable<number> = []) {
    this.#hiddenRows = new Set(hiddenRows);
    this.#rows = Array.from(rows, (row) => row?.slice());
    for (const row of this.#rows) this.colCount = Math.max(this.colCount, row?.length ?? 0);
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  input(row: number, col: number): Input {
    return this.#rows[row]?.[col];
  }

  formula(row: number, col: number): string | undefined {
    const input = this.input(row, col);
    return isFormula(input) ? input : undefined;
  }

  hiding(row: number): Hiding {
    return this.#hiddenRows.has(row) ? 'hidden' : undefined;
  }

  write(changes: readonly InputChange[]): void {
    for (const [row, col, input] of changes) {
      (this.#rows[row] ??= [])[col] = input;
      this.colCount = Math.max(this.colCount, col + 1);
    }
  }

  /** The indexes are one run. */
  splice(splice: Splice): void {
    const { axis, isInsertion, indexes } = splice;
    const blanks = indexes.map(() => undefined);
    const spliceList = (list: unknown[] | undefined): void => {
      if (!list || indexes[0] >= list.length) return;
      if (isInsertion) insertAt(list, indexes, blanks);
      else removeAt(list, indexes);
    };
    if (axis === 'rows') {
      this.#hiddenRows = new Set([...this.#hiddenRows].flatMap((row) => runAfter(splice, row)?.[0] ?? []));
      return spliceList(this.#rows);
    }
    this.#rows.forEach(spliceList);
    this.colCount = this.#rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  }
}
