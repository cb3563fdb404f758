import type { RowData } from './data.js';

/** Stands between data of another shape, such as nested records, and the flat list that the grid works on. */
export interface DataShape {
  /** The app's data as it now stands. */
  readonly data: RowData[];
  /** The records in `data`. It gives `present` if those are the same as before, and a list that it made as it is. */
  flatten(data: readonly RowData[], present: readonly RowData[]): readonly RowData[];
  /** Such a list is now the grid's. `remap` finds the records of the last one in it. */
  take(records: readonly RowData[], remap: (sourceRow: number) => number): void;
  // The grid has changed its list.
  insert(sourceRows: number[], records: RowData[]): void;
  remove(sourceRows: number[]): void;
  replace(sourceRow: number, record: RowData): void;
  /** Brings the app's data up to date with those changes. Records that it has to copy go into `records` too. */
  publish(records: RowData[]): void;
}

/** A shape that is in use. */
export interface ShapeHandle {
  /** Has `publish` called, after a change that the shape itself has made. */
  publish(): void;
  remove(): void;
}
