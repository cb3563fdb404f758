import type { Grid, RowData } from '../../kit/index.js';

/**
 * Undoing a change of columns restores the formulas first, and the columns after. An app that takes the array at each
 * change of values then hands back one whose formulas do not fit its columns. The grid keeps its own data instead.
 */
export class HalfUndone {
  readonly #hot: Grid;
  readonly #arrays = new WeakSet<readonly RowData[]>();
  /** The data as the app last saw it, in the undo that is under way. */
  #announced: readonly RowData[] | undefined;

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  noteChange(source: string | undefined): void {
    if (source === 'UndoRedo.undo') this.#announced = this.#hot.data;
  }

  noteColumns(): void {
    // An array that is changed in place is never out of date.
    if (this.#announced && this.#announced !== this.#hot.data) this.#arrays.add(this.#announced);
  }

  noteEnd(): void {
    this.#announced = undefined;
  }

  has(data: readonly RowData[]): boolean {
    return this.#arrays.has(data);
  }
}
