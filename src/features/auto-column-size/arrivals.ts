import { sequence, stringify, type Grid } from '../../kit/index.js';

/** Rows this near to the window may just have come. */
const REACH = 150;

/** Finds longer values among the rows that a data source gives, of which the first could not be a fair sample. */
export class Arrivals {
  readonly #hot: Grid;
  /** The length of the longest value so far, by source column. */
  readonly #lengths = new Map<number, number>();

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  forget(): void {
    this.#lengths.clear();
  }

  /** For each of these columns that has a longer value near the window than it ever had, the row of that value. */
  findLonger(sourceCols: Iterable<number>): Map<number, number[]> {
    const hot = this.#hot;
    const { rows, cols, records, values } = hot.kit;
    const first = Math.max(hot.getFirstPartiallyVisibleRow() - REACH, 0);
    const near = sequence(first, hot.countVisibleRows() + 2 * REACH).filter((row) => rows.has(row) && records.at(row));
    const found = new Map<number, number[]>();
    for (const sourceCol of sourceCols) {
      for (const row of near) {
        const { length } = stringify(values.computed(row, sourceCol));
        if (length <= (this.#lengths.get(sourceCol) ?? 0)) continue;
        this.#lengths.set(sourceCol, length);
        found.set(cols.toVisual(sourceCol), [row]);
      }
    }
    return found;
  }
}
