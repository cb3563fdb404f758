import type { CellValue, Prop, RowData } from './data.js';
import type { CellSettings } from './settings.js';

/** What a row is. Visual indexes count every kind. */
export interface RowInfo<Row = RowData> {
  /** A `loading` row stands in for records that have not come. */
  kind: 'record' | 'group' | 'detail' | 'loading';
  /** How many groups or ancestors it is under. */
  level: number;
  /** It is `undefined` for a row that cannot be opened. */
  expanded?: boolean;
  /** The row's record, or the one that a detail row is about. */
  record?: Row;
  /** `count` is that of the group's records which pass the filters. The key of the blanks is `null`. */
  group?: { prop: Prop; key: CellValue; count: number };
}

/** A row that is no record, such as a group's. It cannot be edited, and never reaches the data. */
export interface AddedRow {
  /** Tells it from the stage's other rows. With the same key it is the same row in the next run. */
  key: unknown;
  /** What `getRowInfo` tells of it. Without this it is a group at the top level. */
  info?(): RowInfo;
  /** What its cells hold. Without it they are empty. */
  value?(sourceCol: number): CellValue;
  /** Settings of its cells, over those of their columns. */
  settings?(sourceCol: number): CellSettings | undefined;
  /** It is one cell, as wide as the window and as tall as its content. `value` and `settings` are asked about column -1. */
  fullWidth?: boolean;
  /** The runs of visual columns that are drawn as one cell each, which shows the first of them. */
  colspans?(): readonly { col: number; lastCol: number }[];
}

/** One step on the way from the records to the rows on screen. */
export interface RowStage {
  /** Where it runs. The rows come to the first stage in the order that moving gave them. */
  place: 'filter' | 'sort' | 'outline';
  /**
   * Gets source indexes, and gives those that go on, in their new order. It must not change `rows`. `add` gives the source
   * index of a row that is no record, and `indexOf` finds a source index in `rows`.
   */
  run(
    rows: Int32Array,
    add: (row: AddedRow) => number,
    indexOf: (source: number) => number,
  ): Int32Array | readonly number[];
  /** Records have come, gone or been replaced, and it is about to run. `remap` gives -1 for one that is gone. */
  follow?(remap: (source: number) => number, count: number): void;
  /** @internal Where a source index is in what it last gave, or -1. Without it, an index of all rows is made after each run. */
  indexOf?(source: number): number;
  /** @internal What it gives need not be checked. */
  isTrusted?: boolean;
  /** @internal It only adds rows that go wherever their records go, so records can still be moved. */
  keepsOrder?: boolean;
  /** @internal It runs again when other rows are hidden. */
  readsHidden?: boolean;
}

/** Visual indexes from `start` up to, but not including, `end`. */
export type RowRange = [start: number, end: number];

/** The last step, which chooses the rows to draw. The others keep their visual indexes. */
export interface PageStage {
  place: 'page';
  /** Gets how many rows there are. */
  ranges(count: number): RowRange[];
}

/** A stage that is in the pipeline. It runs again when the rows that it gets change. */
export interface StageHandle {
  /** Runs it again, after something else that it depends on has changed. The selection stays on its rows. */
  refresh(): void;
  remove(): void;
}

/** A filter that remembers its verdicts, so that an edited or a new row stays until it is set again. */
export interface Mask {
  /** Filters out each source index whose entry is not zero. New data clears it, unless that only echoes edits. */
  set(excluded: Uint8Array | null): void;
  /** Tells of some source indexes whether each is filtered out. It changes the array that was set, if there is one. */
  update(verdicts: ReadonlyMap<number, boolean>): void;
  remove(): void;
}

/** Gives cells other values than their records hold. */
export interface ValueSupplier {
  /** Whether it has a say in a column. */
  covers(sourceCol: number): boolean;
  /** @internal Whether it computes all of a column from others. Records hold nothing for it, and writes to it are dropped. */
  replaces?(sourceCol: number): boolean;
  /** `value` is what the record holds, or what an earlier supplier made of that. */
  valueAt(sourceRow: number, sourceCol: number, value: CellValue): CellValue;
  /**
   * For one that keeps results. It hears that values have changed before anyone reads them: in these source rows, or in any.
   * Where the cells are known, `sourceCols` has the column of each.
   */
  inputsChanged?(sourceRows?: readonly number[], sourceCols?: readonly number[]): void;
  /** The other columns that a column is computed from. New data that differs in them is sorted and filtered again. */
  inputsOf?(sourceCol: number): readonly number[];
  /**
   * @internal Gives a formula as it is when copied by some source rows and columns. With this, text that starts with `=` is a formula:
   * it is stored as typed, and it is edited, filled and pasted in place of its result.
   */
  shiftFormula?(formula: string, rows: number, cols: number): string;
}

/** A supplier that is in use. */
export interface SupplyHandle {
  /** Says that its values have changed, in these source rows or in any. */
  changed(sourceRows?: readonly number[]): void;
  /** @internal Reads a column as the supplier gets it. It is good until the next `inputsChanged` that names no rows, or new settings. */
  inputs(sourceCol: number): (sourceRow: number) => CellValue;
  remove(): void;
}
