import { SHEET_COLS } from '../limits.js';
import { runAfter, type Splice } from '../syntax/splice.js';
import { FormulaError, isError } from '../values/errors.js';
import type { Result } from '../values/value.js';
import type { Cell } from './cell.js';

/** The errors that tell of what this calculator lacks, and not of the data. */
const SHORTCOMINGS = ['#NAME?', '#ERROR!', '#SPILL!'];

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

  inPlaceOf(result: Result, { sheet, row, col }: Cell): Result {
    const isLacking = isError(result) && SHORTCOMINGS.includes(result.code) && !passedOn.has(result);
    const saved = this.isEmpty ? undefined : this.#entries.get(keyOf(row, col));
    if (saved) {
      const isSameFormula = saved.wordings.has(sheet.source.formula(row, col));
      saved.isShown = isLacking && isSameFormula && String(saved.value) !== String(result);
      if (saved.isShown) return saved.value;
    }
    if (!isLacking) return result;
    const copy = new FormulaError(result.code, result.detail);
    passedOn.add(copy);
    return copy;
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
}
