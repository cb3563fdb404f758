import type { CellValue, Prop, RowData } from './data.js';
import type { AddedRow } from './rows.js';
import type { CellSettings } from './settings.js';
import type { Transaction } from './transaction.js';

/** One value of a record. */
export interface RecordField {
  readonly prop: Prop;
  read(record: RowData): CellValue;
  /** Changes the record itself. */
  write(record: RowData, value: CellValue): void;
  /** Gives a copy of the record with the new value, which shares everything that is not on the way to it. */
  replace(record: RowData, value: CellValue): RowData;
}

/** Where a grid's records come from. The `data` array is one such source, and a plugin can put another in its place. */
export interface RowSource {
  /** How many rows there are, up to a billion. While that is not known, as many as there is to be room for. */
  readonly count: number;
  /** `false` while there may be more rows than `count`. */
  readonly isCountKnown?: boolean;
  /** The record, or `undefined` while it is missing. One past `count` is out of view, as if it were filtered out. */
  recordAt(sourceRow: number): RowData | undefined;
  /** The source row of each record, or -1. `removeRecords` needs it. */
  rowsOf?(records: readonly RowData[]): number[];
  /** Describes a row that is no record, such as a group's. */
  addedRowAt?(sourceRow: number): AddedRow | undefined;
  /** The settings of the cells that stand in for a missing record. They are empty and read-only in any case. */
  placeholderAt?(sourceRow: number, sourceCol: number): CellSettings | undefined;
  /** Hears of the rows in view, after every draw. */
  show?(first: number, last: number): void;
  /** Fetches the missing rows of a range, for a copy or a paste, and keeps them until `signal` aborts. */
  load?(first: number, last: number, signal: AbortSignal): Promise<void>;
  /** Takes a value that has passed the hooks and the validator. Without it, every cell is read-only. */
  write?(sourceRow: number, field: RecordField, value: CellValue): void;
  /** Takes new records, which end up at `sourceRows` (ascending). */
  insert?(sourceRows: number[], records: RowData[]): void;
  /** Takes the records at `sourceRows` (ascending) out, and returns them. */
  remove?(sourceRows: number[]): RowData[];
  /** @internal Shows the changes of `applyTransaction`, which are not to be saved. */
  takeTransaction?(transaction: Transaction): void;
  /** A step of writing, inserting and removing has ended. A failure is reported, and the values stay as they are. */
  save?(): void | Promise<void>;
}

/** A row source that is in use. */
export interface RowSourceHandle {
  /**
   * Says that records have come or changed, or that `count` has. If rows have moved, `remap` gives the new source index
   * of each, or -1, so that the selection, an open edit and the history stay with their records.
   */
  changed(remap?: (sourceRow: number) => number): void;
  /** Brings the `data` array back. */
  remove(): void;
}
