import type { Place } from '../compile/expression.js';
import { SHEET_COLS } from '../limits.js';
import { runAfter, type Splice } from '../syntax/splice.js';
import { CYCLE, FormulaError, isError } from '../values/errors.js';
import type { Result } from '../values/value.js';

/** The errors that tell of what this calculator lacks, and not of the data. */
const SHORTCOMINGS = ['#NAME?', '#ERROR!', '#SPILL!'];

/** So do those that come with a cause of their own, such as a limit or a sheet that is not here. */
const isShortcoming = ({ code, detail }: FormulaError): boolean => SHORTCOMINGS.includes(code) || detail !== undefined;

/** Such errors, once they are a cell's result. A formula that only reads one is not at fault, and its saved result is old. */
const passedOn = new WeakSet<FormulaError>();

interface Saved {
  /** The result counts only while the cell has this formula, in any of the wordings that splices have given it. */
  wordings: Set<string | undefined>;
  value: Result;
  isShown?: boolean;
}

const keyOf = (row: number, col: number): number => row * SHEET_COLS + col;

/** The results that came with a file's formulas. They stand in for those that cannot be worked out here. */
export class SavedResults {
  readonly #entries = new Map<number, Saved>();

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  set(row: number, col: number, formula: string, value: Result): void {
    this.#entries.set(keyOf(row, col), { wordings: new Set([formula]), value });
  }

  inPlaceOf(result: Result, place: Place): Result {
    const isLacking = isError(result) && isShortcoming(result) && !passedOn.has(result);
    const saved = this.#show(isLacking, result, place);
    if (saved) return saved.value;
    if (!isLacking) return result;
    const copy = new FormulaError(result.code, result.detail);
    passedOn.add(copy);
    return copy;
  }

  /** Excel can be told to go round a circle until it settles. Only people see this result: formulas get the error. */
  inPlaceOfCycle(place: Place): Result {
    const saved = this.#show(true, CYCLE, place);
    return saved ? saved.value : CYCLE;
  }

  /** Whether a cell took its saved result when it was last worked out. */
  isShown(row: number, col: number): boolean {
    return this.#entries.get(keyOf(row, col))?.isShown ?? false;
  }

  /** The results at the places that their cells have after a splice. */
  after(splice: Splice): SavedResults {
    const results = new SavedResults();
    const moved = results.#entries;
    for (const [key, saved] of this.#entries) {
      const [row, col] = [Math.floor(key / SHEET_COLS), key % SHEET_COLS];
      const [index] = runAfter(splice, splice.axis === 'rows' ? row : col) ?? [];
      if (index !== undefined) moved.set(splice.axis === 'rows' ? keyOf(index, col) : keyOf(row, index), saved);
    }
    return results;
  }

  /** A cell's formula is the same in other words. */
  reword(row: number, col: number, before: string, after: string): void {
    const saved = this.#entries.get(keyOf(row, col));
    if (saved?.wordings.has(before)) saved.wordings.add(after);
  }

  /** Notes whether a cell shows its saved result, and gives that if so. */
  #show(isLacking: boolean, result: Result, { sheet, row, col }: Place): Saved | undefined {
    const saved = this.isEmpty ? undefined : this.#entries.get(keyOf(row, col));
    if (!saved) return undefined;
    saved.isShown =
      isLacking && saved.wordings.has(sheet.source.formula(row, col)) && String(saved.value) !== String(result);
    return saved.isShown ? saved : undefined;
  }
}
