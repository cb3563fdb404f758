import type { CellValue, Renderer, RowData } from '../../kit/index.js';

/** A function gets the values that are not blank, and their records. */
export type Aggregate<Row = RowData> =
  'sum' | 'avg' | 'min' | 'max' | 'count' | ((values: CellValue[], records: Row[]) => CellValue);

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Pins the totals of the columns that have an `aggregate` under the table. @default false */
    summaryRow?: boolean;
    /** Draws the totals of every column that has no `summaryRenderer` of its own. */
    summaryRenderer?: Renderer;
  }
  interface ColumnSettings<Row> {
    /** The total that group rows and the summary row show for this column. */
    aggregate?: Aggregate<Row>;
    /** Draws this column's totals. It gets the formatted total as its value, and `rawValue` in `rendererProps`. */
    summaryRenderer?: Renderer;
  }
}
