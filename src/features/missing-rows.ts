// For work on rows that a data source may not have given yet.
import type { Grid } from '../kit/index.js';

/** A source that works its rows out may lack none of a billion. */
const MOST_AT_HAND = 1_000_000;

/** A person who cancels, or who sorts in the meantime, needs no error. */
export function reportUnlessAborted(hot: Grid, work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    if (!hot.isDestroyed && (error as Error | undefined)?.name !== 'AbortError') hot.kit.report(error);
  });
}

/** Runs `work` now, or once the rows between two visual indexes have been fetched. */
export function whenRowsAreIn(hot: Grid, first: number, last: number, work: () => void): void {
  const { records } = hot.kit;
  if (records.hasRows(first, last)) work();
  else reportUnlessAborted(hot, records.withRows(first, last, work));
}

/** The first and last visual row of those that can be read without a fetch: all of an array, or those around the window. */
export function rowsAtHand(hot: Grid): [first: number, last: number] {
  const { records, rows } = hot.kit;
  if (records.isArray) return [0, rows.count - 1];
  const isIn = (row: number): boolean => rows.has(row) && !records.isMissing(row);
  let first = Math.max(hot.getFirstPartiallyVisibleRow(), 0);
  let last = first - 1;
  while (isIn(first - 1) && last - first < MOST_AT_HAND / 2) first--;
  while (isIn(last + 1) && last - first < MOST_AT_HAND) last++;
  return [first, last];
}
