import type { Axis, Grid, Remap } from '../kit/index.js';

/** Whether any of `count` rows or columns is still there. */
export function keepsAny(remap: Remap, count: number): boolean {
  for (let source = 0; source < count; source++) if (remap(source) >= 0) return true;
  return false;
}

/**
 * Calls `apply` after data has come in that has no row or column of `axis` in common with the old, as when it comes in
 * late. Whatever a setting said about the old ones is gone by then. The result ends that.
 */
export function onFreshData(hot: Grid, axis: Axis, apply: () => void): () => void {
  let isFresh = false;
  let count = axis.sourceCount;
  const stopWatching = axis.onChange(({ kind, remap }) => {
    // Those that were filtered out or folded away count too.
    const countBefore = count;
    count = axis.sourceCount;
    if (kind !== 'replace') return;
    // A row source may have a billion rows, and keeps its places while blocks of them come and go.
    const mayWalk = axis === hot.kit.cols || hot.kit.records.isArray;
    isFresh = mayWalk ? !keepsAny(remap, countBefore) : countBefore === 0;
  });
  const onData = (): void => {
    if (!isFresh) return;
    isFresh = false;
    try {
      apply();
    } catch (error) {
      hot.kit.report(error);
    }
  };
  const hooks = ['afterLoadData', 'afterUpdateData'] as const;
  for (const name of hooks) hot.addHook(name, onData);
  return () => {
    stopWatching();
    for (const name of hooks) hot.removeHook(name, onData);
  };
}
