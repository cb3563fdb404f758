import { SHEET_COLS } from '../limits.js';
import { runAfter, type Splice } from '../syntax/splice.js';
import { isError } from '../values/errors.js';
import type { Result } from '../values/value.js';
import type { Cell } from './cell.js';

/** The errors that tell of what this calculator lacks, and not of the data. */
const SHORTCOMINGS = ['#NAME?', '#ERROR!', '#SPILL!'];

interface Saved {
  /** The result counts only while the cell has this formula. */
  formula: string;
  value: Result;
  isShown?: boolean;
}

const keyOf = (row: number, col: number): number => row * SHEET_COLS + col;

/** The results that came with a file's formulas. They stand in for those that cannot be worked out here. */
export class SavedResults {
  #entries = new Map<number, Saved>();

  set(row: number, col: number, formula: string, value: Result): void {
    this.#entries.set(keyOf(row, col), { formula, value });
  }

  inPlaceOf(result: Result, { sheet, row, col }: Cell): Result {
    const saved = this.#entries.size ? this.#entries.get(keyOf(row, col)) : undefined;
    if (!saved) return result;
    const isLacking = isError(result) && SHORTCOMINGS.includes(result.code) && String(saved.value) !== result.code;
    saved.isShown = isLacking && sheet.source.input(row, col) === saved.formula;
    return saved.isShown ? saved.value : result;
  }

  /** Whether a cell took its saved result when it was last worked out. */
  isShown(row: number, col: number): boolean {
    return this.#entries.get(keyOf(row, col))?.isShown ?? false;
  }

  /** Moves the results with their cells. */
  follow(splice: Splice): void {
    const moved = new Map<number, Saved>();
    for (const [key, saved] of this.#entries) {
      const [row, col] = [Math.floor(key / SHEET_COLS), key % SHEET_COLS];
      const [index] = runAfter(splice, splice.axis === 'rows' ? row : col) ?? [];
      if (index !== undefined) moved.set(splice.axis === 'rows' ? keyOf(index, col) : keyOf(row, index), saved);
    }
    this.#entries = moved;
  }

  /** A cell's formula is the same in other words. */
  reword(row: number, col: number, before: string, after: string): void {
    const saved = this.#entries.get(keyOf(row, col));
    if (saved?.formula === before) saved.formula = after;
  }
}
