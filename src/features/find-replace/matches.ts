import { anchorOf, type Grid } from '../../kit/index.js';
import { cellLookup } from '../cell-lookup.js';
import { rowsAtHand } from '../missing-rows.js';
import { CELLS_PER_STEP, type Steps } from '../slices.js';
import { testFor, type FindQuery } from './query.js';

/** A cell, by visual indexes. */
export interface Place {
  row: number;
  col: number;
}

/**
 * The cells that a query finds, in reading order. Only a count is kept for each row, since a single letter may be in
 * millions of cells. It holds until rows, columns or settings change.
 */
export class Matches {
  total = 0;
  /** Whether a data source has rows that were not looked at. */
  readonly isPartial: boolean;
  readonly #hot: Grid;
  readonly #firstRow: number;
  readonly #counts: Uint32Array;
  readonly #isFound: (sourceRow: number, col: number) => boolean;
  readonly #cols: number[];

  constructor(hot: Grid, query: FindQuery) {
    const { cols, rows, values } = hot.kit;
    const [first, last] = rowsAtHand(hot);
    const cellAt = cellLookup(hot);
    this.#hot = hot;
    this.#firstRow = first;
    this.#counts = new Uint32Array(last - first + 1);
    this.#cols = cols.shownBetween(0, cols.count - 1);
    this.isPartial = this.#counts.length < rows.count;
    const tests = new Map(this.#cols.map((col) => [col, testFor(query, hot.getColumnMeta(col))]));
    this.#isFound = (sourceRow, col) => {
      const sourceCol = cols.toSource(col);
      return tests.get(col)?.(values.computed(sourceRow, sourceCol), cellAt(sourceRow, sourceCol)) ?? false;
    };
  }

  *count(): Steps {
    const rowsPerStep = Math.ceil(CELLS_PER_STEP / this.#cols.length);
    for (let index = 0; index < this.#counts.length; index++) {
      this.recount(this.#firstRow + index);
      if (index % rowsPerStep === rowsPerStep - 1) yield;
    }
  }

  recount(row: number): void {
    const index = row - this.#firstRow;
    if (index < 0 || index >= this.#counts.length) return;
    const count = this.#colsIn(row).length;
    this.total += count - this.#counts[index];
    this.#counts[index] = count;
  }

  /** A cell that a merge covers shows nothing, and so is not found. */
  has(row: number, col: number): boolean {
    const { rows, spans } = this.#hot.kit;
    if (!rows.isListed(row) || !this.#isFound(rows.toSource(row), col)) return false;
    const span = spans.at(row, col);
    return !span || Boolean(span.repeats) || (anchorOf(span).row === row && anchorOf(span).col === col);
  }

  /** How many matches come before a cell. */
  countBefore({ row, col }: Place): number {
    const end = Math.min(row - this.#firstRow, this.#counts.length);
    let count = 0;
    for (let index = 0; index < end; index++) count += this.#counts[index];
    return count + (this.#counts[end] ? this.#colsIn(row).filter((other) => other < col).length : 0);
  }

  /** The match with an index from 0, which goes round past either end. */
  at(wanted: number): Place | undefined {
    let rest = (wanted + this.total) % this.total;
    for (let index = 0; index < this.#counts.length; index++) {
      const row = this.#firstRow + index;
      if (rest < this.#counts[index]) return { row, col: this.#colsIn(row)[rest] };
      rest -= this.#counts[index];
    }
    return undefined;
  }

  /** All matches as they are now, whether they have been counted or not. */
  *[Symbol.iterator](): Generator<Place> {
    for (let row = this.#firstRow; row < this.#firstRow + this.#counts.length; row++) {
      for (const col of this.#colsIn(row)) yield { row, col };
    }
  }

  #colsIn(row: number): number[] {
    return this.#cols.filter((col) => this.has(row, col));
  }
}
