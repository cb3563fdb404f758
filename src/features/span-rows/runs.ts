import { isEmpty, isEqual, type Area, type Grid, type Span, type SpanProvider } from '../../kit/index.js';

/** A run of this many rows is remembered, so that scrolling through it does not find its ends again at each draw. */
const LONG_RUN = 50;
const MOST_REMEMBERED = 64;
/** Of a data source's rows, a taller area has few that are there, and it could take minutes to pass the others. */
const MOST_REMOTE_ROWS = 100_000;

/** Finds runs of equal values by looking outwards from the rows that are asked about. It keeps nothing for each row. */
export class Runs implements SpanProvider {
  readonly #hot: Grid;
  #long: Span[] = [];

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  /** Call it when values, rows or columns have changed. */
  forget(): void {
    this.#long = [];
  }

  within(area: Area): Span[] {
    const { kit } = this.#hot;
    const lastRow = Math.min(area.lastRow, kit.rows.count - 1);
    if (!kit.records.isArray && lastRow - area.row > MOST_REMOTE_ROWS) return [];
    const found: Span[] = [];
    for (let col = area.col; col <= area.lastCol; col++) {
      if (!kit.cols.has(col) || !kit.columnProperties(kit.cols.toSource(col)).spanRows) continue;
      const joins = this.#joinerOf(col);
      for (let row = area.row; row <= lastRow;) {
        const run = this.#runAt(row, col, joins);
        if (run.lastRow > run.row) found.push(run);
        row = run.lastRow + 1;
      }
    }
    return found;
  }

  #runAt(row: number, col: number, joins: (row: number) => boolean): Span {
    const known = this.#long.find((run) => run.col === col && run.row <= row && row <= run.lastRow);
    if (known) return known;
    let [first, last] = [row, row];
    while (joins(first - 1)) first--;
    while (joins(last)) last++;
    const run = { row: first, col, lastRow: last, lastCol: col, repeats: true };
    if (last - first >= LONG_RUN) this.#long = [run, ...this.#long].slice(0, MOST_REMEMBERED);
    return run;
  }

  /** Gives a function that tells whether the cell of a visual row is one with the cell below it. */
  #joinerOf(col: number): (row: number) => boolean {
    const { kit } = this.#hot;
    const { rows } = kit;
    const sourceCol = kit.cols.toSource(col);
    const { spanRows } = kit.columnProperties(sourceCol);
    const valueAt = kit.values.column(sourceCol);
    return (row) => {
      if (row < 0 || row + 1 >= rows.count || rows.isAdded(row) || rows.isAdded(row + 1)) return false;
      const [above, below] = [rows.toSource(row), rows.toSource(row + 1)];
      const value: unknown = valueAt(above);
      if (isEmpty(value) || !isEqual(value, valueAt(below))) return false;
      return typeof spanRows !== 'function' || spanRows(kit.records.at(above), kit.records.at(below));
    };
  }
}
