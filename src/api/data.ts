/* eslint-disable @typescript-eslint/no-explicit-any -- A table holds whatever its owner puts in it. */

/** The value of one cell. */
export type CellValue = any;

/** One record: an array of values or an object. */
export type RowData = any;

/** Reads a value when called with a record, and writes one when also given a value. */
export type Accessor<Row = RowData> = (record: Row, value?: CellValue) => CellValue;

/** Where a column's value is in a record: an index, a key, a dotted path or an accessor. */
export type Prop = number | string | Accessor;

/** A `Prop` of a record of a known type: one of its keys, a dotted path that starts with one, an index or an accessor. */
export type PropOf<Row> = number | Accessor<Row> | KeyOf<Row> | `${KeyOf<Row>}.${string}`;
type KeyOf<Row> = keyof Row & string;

/** A change as hooks see it. `row` is visual, and -1 for a record that a filter hides. */
export type CellChange = [row: number, prop: Prop, oldValue: CellValue, newValue: CellValue];

/** What caused a change: `'edit'`, `'loadData'`, `'CopyPaste.paste'`, or any name that the caller gave. */
export type ChangeSource = string;

/** A value to write, addressed by source indexes. */
export interface CellWrite {
  sourceRow: number;
  /** -1 for a `prop` that no column shows. */
  sourceCol: number;
  prop?: Prop;
  value: CellValue;
  /** @internal The value is already one to store, so no `valueParser` runs. It is still validated. */
  isParsed?: boolean;
}

export interface WriteOptions {
  /** Leaves out read-only cells, as everything that a person does must. */
  skipReadOnly?: boolean;
  /** Stores the values as they are: no `valueParser` runs, and an invalid one is marked but not refused. */
  exact?: boolean;
}

/** Something that was done and can be taken back. Actions must be undone in reverse order. */
export interface Action {
  actionType: string;
  source?: ChangeSource;
  /** The cells that it changed, if that is what it did. */
  cells?: readonly { sourceRow: number; sourceCol: number }[];
  undo(source: ChangeSource): void;
  redo(source: ChangeSource): void;
  /**
   * @internal New data has moved the source rows. Gives the same map for the table as it is beyond this action, once
   * that has been undone or redone; or nothing, if the action is no longer possible.
   */
  followRows?(remap: (sourceRow: number) => number): ((sourceRow: number) => number) | undefined;
  /** @internal All the records that it was about are gone. */
  isVoid?: boolean;
}
