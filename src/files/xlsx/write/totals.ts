// The cells of a group's row, and of the grand totals.
import type { CellProperties, CellValue } from '../../../kit/index.js';
import { rangeOf } from '../address.js';
import type { StoredFormula } from './formulas.js';
import type { SheetView } from './sheet-view.js';
import { BLANK, type Content, type Contents } from './values.js';
import type { Group } from './view-rows.js';

export interface TotalCell {
  content: Content;
  formula?: StoredFormula;
}

/** SUBTOTAL passes over other subtotals, so one range serves however the groups are nested. */
const SUBTOTAL_KINDS = new Map<unknown, number>([
  ['avg', 1],
  ['max', 4],
  ['min', 5],
  ['sum', 9],
]);

export class TotalRows {
  readonly #columns: CellProperties[];

  constructor(
    private readonly view: SheetView,
    private readonly contents: Contents,
  ) {
    this.#columns = view.sourceCols.map((sourceCol) => view.hot.kit.columnProperties(sourceCol));
  }

  /** Its key stands in the column that it is of, where that is written. */
  ofGroup({ prop, key, totals, size }: Group, row: number): TotalCell[] {
    const cells = this.#totals(totals, row + 1, size);
    const own = this.#columns.findIndex((column) => column.prop === prop && !column.aggregate);
    const column = this.#columns.find((one) => one.prop === prop);
    return this.#labelled(cells, this.contents.of(key, column ?? ({} as CellProperties)), own);
  }

  ofAll(totals: CellValue[]): TotalCell[] {
    const { hot, top, rows } = this.view;
    return this.#labelled(this.#totals(totals, top, rows.sources.length), { value: hot.kit.phrase('Total') }, -1);
  }

  #labelled(cells: TotalCell[], content: Content, wantedCol: number): TotalCell[] {
    const col = wantedCol < 0 ? this.#columns.findIndex(({ aggregate }) => !aggregate) : wantedCol;
    return col < 0 ? cells : cells.with(col, { content });
  }

  /** `totals` are by source column, and cover `rowspan` rows from `row`. */
  #totals(totals: CellValue[], row: number, rowspan: number): TotalCell[] {
    return this.#columns.map((column, col) => {
      const total: CellValue = totals[this.view.sourceCols[col]];
      if (total == null || column.copyable === false) return { content: BLANK };
      const isNumeric = column.CELL_TYPE === 'numeric';
      // A count is no amount of money, and a sum of ticks no tick.
      const isPlain = column.aggregate === 'count' || (typeof total === 'number' && !isNumeric);
      const content = isPlain ? { value: total } : this.contents.of(total, column);
      const kind = isNumeric && rowspan && this.view.rows.matchTotals && SUBTOTAL_KINDS.get(column.aggregate);
      return {
        content,
        formula: kind ? { text: `SUBTOTAL(${kind},${rangeOf({ row, col, rowspan, colspan: 1 })})` } : undefined,
      };
    });
  }
}
