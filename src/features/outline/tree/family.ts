import type { RowData } from '../../../kit/index.js';

/** Who is whose child, as the data tells it: by a parent's id, or by nesting. Indexes are source rows. */
export interface Family {
  /** Each record's parent, or -1 for one at the top. No record is its own ancestor. */
  findParents(): Int32Array;
  /** Whether a change to a record has made `parents` wrong. */
  isOutdatedBy(sourceRow: number, parents: Int32Array): boolean;
  /** Gives new records a parent. */
  adopt(sourceRows: number[], parent: number): void;
  /** Adds records that were fetched to the data. */
  addChildren(parent: number, children: RowData[]): void;
}
