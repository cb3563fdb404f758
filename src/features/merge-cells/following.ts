import type { AxisChange, Grid } from '../../kit/index.js';
import { restoreOnUndo } from '../removal-undo.js';
import { isInserted, isMerge, remapped, withGaps, type Merge, type Side } from './merge.js';
import type { MergeStore } from './merge-store.js';

/** Puts merges into the store, in place of whatever has any of their cells, or any of those of `gone`. */
export function exchange(store: MergeStore, gone: readonly Merge[], come: readonly Merge[]): void {
  for (const merge of [...gone, ...come]) for (const other of store.touching(merge)) store.delete(other);
  for (const merge of come) store.add(merge);
}

/**
 * Keeps merges with their records and columns. One grows by what is inserted inside it, and shrinks by what is removed.
 * `countBefore` is how many entries the data had. `onRestore` runs when an undo has brought merges back.
 */
export function follow(
  hot: Grid,
  store: MergeStore,
  side: Side,
  { kind, remap, countBefore }: Pick<AxisChange, 'kind' | 'remap' | 'countBefore'>,
  onRestore: () => void,
): void {
  const axis = hot.kit[side];
  const isInsertion = kind === 'splice' && axis.sourceCount > countBefore;
  const isNew = (visual: number): boolean => isInserted(axis.toSource(visual), remap, countBefore);
  const before = store.all;
  const after = before.map((merge) => {
    const moved = remapped(merge, side, remap);
    const members = isInsertion ? withGaps(moved[side], axis, isNew) : moved[side];
    return members === moved[side] ? moved : { ...moved, [side]: members };
  });
  if (after.every((merge, index) => merge === before[index])) return;
  store.reset(after.filter(isMerge));

  const cut = before.filter((merge, index) => after[index][side].length < merge[side].length);
  if (kind !== 'splice' || !cut.length) return;
  restoreOnUndo(hot, axis, () => {
    exchange(store, [], cut);
    onRestore();
  });
}
