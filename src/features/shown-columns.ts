import type { Grid } from '../kit/index.js';

/** The source indexes of the columns that are not hidden, in the order in which they are shown. */
export function shownColumns({ kit: { cols } }: Grid): number[] {
  return cols.shownBetween(0, cols.count - 1).map((col) => cols.toSource(col));
}
