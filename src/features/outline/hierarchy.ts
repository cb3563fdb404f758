import type { RowInfo, RowStage } from '../../kit/index.js';

/**
 * Groups or a tree, as a stage. It lists every row, open or not, with each branch right before all that is under it.
 * A row's index in that list is its place. `Fold` then leaves out what is under the closed branches, so that opening one
 * runs only that stage.
 */
export interface Hierarchy extends RowStage {
  /** What it last gave. */
  readonly order: Int32Array;
  /** By place: 1 for a branch that is closed. */
  readonly closed: Uint8Array;
  /** The place of a row, or -1. */
  indexOf(source: number): number;
  /** The first place after all that is under a branch. */
  endOf(place: number): number;
  /** Fills in what it knows of a record's row. */
  describe(source: number, info: RowInfo): void;
  setExpanded(source: number, expanded: boolean): void;
  setAllExpanded(expanded: boolean): void;
  /** The branches that a row is under, outermost first. */
  headsOf(source: number): number[];
  /** Values have changed in these source rows, or in any. Returns whether it must run again. */
  noteChange(sourceRows?: readonly number[]): boolean;
  /** Makes new records the siblings of the row at `neighbour`. */
  adopt(sourceRows: number[], neighbour: number): void;
}
