import type { Grid } from '../../kit/index.js';
import { rowsAtHand } from '../missing-rows.js';

/** The rows to look through, in reading order. */
export interface SearchedRows {
  readonly count: number;
  /** Whether a data source has rows that are not among them. */
  readonly isPartial: boolean;
  sourceAt(index: number): number;
  /** For a row that is not among them, it is below 0 or from `count` on. */
  indexOf(sourceRow: number): number;
}

/** All rows of an array, with those that are folded away, or those that a data source has given. */
export function searchedRows(hot: Grid): SearchedRows {
  const { rows, records } = hot.kit;
  const hierarchy = hot.getPlugin('outline')?.hierarchy;
  if (hierarchy) {
    const { order } = hierarchy;
    const indexOf = (sourceRow: number): number => hierarchy.indexOf(sourceRow);
    return { count: order.length, isPartial: false, sourceAt: (index) => order[index], indexOf };
  }
  const [first, last] = rowsAtHand(hot);
  const count = last - first + 1;
  let isPartial = count < rows.count;
  for (let row = first; !records.isArray && !isPartial && row <= last; row++) {
    isPartial = rows.isAdded(row) && hot.getRowInfo(row)?.expanded === false;
  }
  return {
    count,
    isPartial,
    sourceAt: (index) => rows.toSource(first + index),
    indexOf: (sourceRow) => rows.toVisual(sourceRow) - first,
  };
}
