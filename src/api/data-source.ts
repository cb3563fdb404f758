import type { CellValue, RowData } from './data.js';

/** Where the rows of a grid live, if not in an array. Sorting, filtering, grouping and totals are its work. */
export interface DataSource<Row = RowData> {
  getRows(query: Query): Promise<QueryResult<Row>>;
  /** The different values of a column, for the filter's list. */
  getValues?(query: ValuesQuery): Promise<unknown[]>;
  /** Writes all of the changes or none. Without it the grid is read-only. */
  save?(changes: SourceChanges<Row>): Promise<SaveResult<Row> | void>;
}

export interface QuerySort {
  prop: string;
  order: 'asc' | 'desc';
}

/** The conditions of one column, with the names and operations of the `filters` plugin. A day is `yyyy-MM-dd`. */
export interface QueryFilter {
  prop: string;
  /** `'conjunction'` if it is left out. */
  operation?: string;
  conditions: { name: string; args: unknown[] }[];
}

export interface QueryAggregate {
  prop: string;
  /** `sum`, `avg`, `min`, `max` or `count`. */
  name: string;
}

/** Asks for a block of rows. */
export interface Query {
  start: number;
  /** The first row that is not wanted. */
  end: number;
  sort?: QuerySort[];
  filters?: QueryFilter[];
  /** Words that must each be in some column of a row. */
  search?: string;
  groupBy?: string[];
  /** The keys of the open groups above the rows. With fewer of them than `groupBy`, the rows are `QueryGroup`s. */
  groupKeys?: unknown[];
  aggregates?: QueryAggregate[];
  /** The `lastKey` of the block that ends at `start`. It spares a database the rows before, and may be ignored. */
  after?: unknown;
  /** The `firstKey` of the block that starts at `end`, for the same use when scrolling up. */
  before?: unknown;
  signal?: AbortSignal;
}

/** A row of an answer that stands for a group. */
export interface QueryGroup {
  /** `null` for the blanks. */
  key: CellValue;
  /** How many records are in it. */
  count: number;
  /** Its aggregates, by prop. */
  values: Record<string, CellValue>;
}

export interface QueryResult<Row = RowData> {
  rows: (Row | QueryGroup)[];
  /** How many rows the query has in all. A source may leave it out, and `summary` too, after `after` or `before`. */
  total?: number;
  /** The aggregates of all records that the query selects, by prop. */
  summary?: Record<string, CellValue>;
  /** Where the first row stands in this order. It is any JSON, and comes back as `before`. */
  firstKey?: unknown;
  /** Where the last row stands in this order. It is any JSON, and comes back as `after`. */
  lastKey?: unknown;
  /** In the answer that starts at 0, what a grid that has no columns of its own is to show. */
  columns?: { prop: string; type?: string; readOnly?: boolean }[];
}

export interface ValuesQuery {
  prop: string;
  /** Text that the values must contain. */
  search?: string;
  filters?: QueryFilter[];
  signal?: AbortSignal;
}

export interface RowUpdate<Row = RowData> {
  id: CellValue;
  values: Partial<Row>;
  /** What the same props held when the row was read. */
  previous: Partial<Row>;
}

/** One step of editing. */
export interface SourceChanges<Row = RowData> {
  add?: Partial<Row>[];
  update?: RowUpdate<Row>[];
  /** The ids of the rows to remove. */
  remove?: unknown[];
  /** Random, and the same when the same changes are sent again, so that a save whose answer was lost is not done twice. */
  saveId?: string;
}

export interface SaveResult<Row = RowData> {
  /** The rows as they are now stored: first the added ones, in their order, and then the updated ones. */
  rows?: Row[];
}

/** What a source rejects with. Any `Error` will do, and its message is shown. */
export interface SourceFailure<Row = RowData> extends Error {
  /** As in HTTP: 400 is a bad request, and 409 a conflict. Without a status, a save may or may not have been done. */
  status?: number;
  /** In a conflict, the rows that someone else has changed. `row` is as it is now stored, or `null` if it is gone. */
  conflicts?: { id: CellValue; row: Row | null }[];
}
