import { checkLimit, LIMITS, type Grid } from '../../kit/index.js';
import { cellLookup, isCovered } from '../cell-lookup.js';
import { CELLS_PER_STEP, type Steps } from '../slices.js';
import { testFor, type FindQuery } from './query.js';
import { searchedRows, type SearchedRows } from './searched-rows.js';

/** A cell, by its visual column. Its row may be folded away, and then has no visual index. */
export interface Place {
  sourceRow: number;
  col: number;
}

/**
 * The cells that a query finds, in reading order. Only a count is kept for each row, since a single letter may be in
 * millions of cells. It holds until rows, columns or settings change.
 */
export class Matches {
  total = 0;
  readonly #hot: Grid;
  readonly #rows: SearchedRows;
  readonly #counts: Uint32Array;
  readonly #isFound: (sourceRow: number, col: number) => boolean;
  readonly #cols: number[];

  constructor(hot: Grid, query: FindQuery) {
    const { cols, values } = hot.kit;
    const cellAt = cellLookup(hot);
    this.#hot = hot;
    this.#rows = searchedRows(hot);
    this.#counts = new Uint32Array(this.#rows.count);
    this.#cols = cols.shownBetween(0, cols.count - 1);
    const tests = new Map(this.#cols.map((col) => [col, testFor(query, hot.getColumnMeta(col))]));
    this.#isFound = (sourceRow, col) => {
      const sourceCol = cols.toSource(col);
      return tests.get(col)?.(values.computed(sourceRow, sourceCol), cellAt(sourceRow, sourceCol)) ?? false;
    };
  }

  get isPartial(): boolean {
    return this.#rows.isPartial;
  }

  *count(): Steps {
    const rowsPerStep = Math.ceil(CELLS_PER_STEP / this.#cols.length);
    for (let index = 0; index < this.#counts.length; index++) {
      this.#countAt(index);
      if (index % rowsPerStep === rowsPerStep - 1) yield;
    }
  }

  recount(sourceRow: number): void {
    const index = this.#rows.indexOf(sourceRow);
    if (index >= 0 && index < this.#counts.length) this.#countAt(index);
  }

  /** A cell that a merge covers shows nothing, and so is not found. */
  has({ sourceRow, col }: Place): boolean {
    const { rows } = this.#hot.kit;
    if (rows.addedRow(sourceRow) || rows.hidden.has(sourceRow) || !this.#isFound(sourceRow, col)) return false;
    const row = rows.toVisual(sourceRow);
    return row < 0 || !isCovered(this.#hot, row, col);
  }

  /** How many matches come before a cell. */
  countBefore({ sourceRow, col }: Place): number {
    const end = Math.min(this.#rows.indexOf(sourceRow), this.#counts.length);
    let count = 0;
    for (let index = 0; index < end; index++) count += this.#counts[index];
    return count + (this.#counts[end] ? this.#placesAt(end).filter((other) => other.col < col).length : 0);
  }

  /** The match with an index from 0, which goes round past either end. */
  at(wanted: number): Place | undefined {
    let rest = (wanted + this.total) % this.total;
    for (let index = 0; index < this.#counts.length; index++) {
      if (rest < this.#counts[index]) return this.#placesAt(index)[rest];
      rest -= this.#counts[index];
    }
    return undefined;
  }

  /** Throws if there are more than can be written at once. It keeps none of them. */
  checkFewEnough(): void {
    if (this.#counts.length * this.#cols.length <= LIMITS.cells) return;
    for (let index = 0; index < this.#counts.length; index++) {
      this.#countAt(index);
      checkLimit('cells', this.total, 'the part of the matches found so far');
    }
  }

  /** All matches as they are now, whether they have been counted or not. */
  *[Symbol.iterator](): Generator<Place> {
    for (let index = 0; index < this.#counts.length; index++) yield* this.#placesAt(index);
  }

  #countAt(index: number): void {
    const count = this.#placesAt(index).length;
    this.total += count - this.#counts[index];
    this.#counts[index] = count;
  }

  #placesAt(index: number): Place[] {
    const sourceRow = this.#rows.sourceAt(index);
    return this.#cols.filter((col) => this.has({ sourceRow, col })).map((col) => ({ sourceRow, col }));
  }
}
