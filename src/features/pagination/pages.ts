import { clamp, countWhile, type Grid, type RowRange } from '../../kit/index.js';

/** The visual rows as pages. Frozen rows are on every page, and hidden rows and details take no place on any. */
export class Pages {
  /** How many rows the pages have together. */
  readonly rowCount: number;
  readonly pageCount: number;
  readonly #size: number;
  readonly #count: number;
  readonly #start: number;
  readonly #end: number;
  /** The rows between those two that take no place, ascending. */
  readonly #skipped: number[];

  constructor(hot: Grid, size: number) {
    const { rows } = hot.kit;
    const { fixedRowsTop = 0, fixedRowsBottom = 0 } = hot.getSettings();
    const hidden = Array.from(rows.hidden, (sourceRow) => rows.toVisual(sourceRow));
    const details = hot.getPlugin('outline')?.detailRows ?? [];
    this.#size = size;
    this.#count = rows.count;
    this.#start = Math.min(fixedRowsTop, rows.count);
    this.#end = Math.max(rows.count - fixedRowsBottom, this.#start);
    this.#skipped = [...hidden, ...details]
      .filter((row) => row >= this.#start && row < this.#end)
      .sort((a, b) => a - b);
    this.rowCount = this.#end - this.#start - this.#skipped.length;
    this.pageCount = Math.max(Math.ceil(this.rowCount / size), 1);
  }

  /** The rows that a page has, other than the frozen ones. Pages count from 1. */
  rangeOf(page: number): RowRange {
    return [this.#rowAt((page - 1) * this.#size), this.#rowAt(page * this.#size)];
  }

  drawnOn(page: number): RowRange[] {
    return [[0, this.#start], this.rangeOf(page), [this.#end, this.#count]];
  }

  /** It is `undefined` for a frozen row. */
  pageOf(row: number): number | undefined {
    if (row < this.#start || row >= this.#end) return undefined;
    const skipped = this.#skipped;
    const place = row - this.#start - countWhile(skipped.length, (index) => skipped[index] <= row);
    return clamp(Math.floor(place / this.#size) + 1, 1, this.pageCount);
  }

  /** The row that has so many before it on the pages. */
  #rowAt(place: number): number {
    const skipped = this.#skipped;
    const row = this.#start + place;
    return Math.min(row + countWhile(skipped.length, (index) => skipped[index] - index <= row), this.#end);
  }
}
