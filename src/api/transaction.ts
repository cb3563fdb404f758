import type { CellValue, RowData } from './data.js';

/** Changes that were made elsewhere, as a live feed tells of them. Records are found by `rowId`. */
export interface Transaction<Row = RowData> {
  /** One whose id is in the table already updates that record. */
  add?: readonly Row[];
  /** Each has an id, and the keys that have changed. */
  update?: readonly Partial<Row>[];
  /** Each needs only its id. */
  remove?: readonly Partial<Row>[];
}

/** What a transaction has done, by source indexes, for the plugins that arrange or mark rows. */
export interface TransactionEffect {
  addedRows: readonly number[];
  /** The cells of updated records that have another value. */
  cells: readonly { sourceRow: number; sourceCol: number; oldValue: CellValue; newValue: CellValue }[];
  /**
   * The rows that may belong elsewhere, for whoever arranges by these columns or by all: the new ones, and those that may
   * have another value there. It gives `undefined` for every row. A row that is being edited is named by a later transaction.
   */
  rowsToArrange(sourceCols?: readonly number[]): number[] | undefined;
}
