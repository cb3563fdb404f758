// For work on rows that a data source may not have given yet.
import type { Grid } from '../kit/index.js';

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
