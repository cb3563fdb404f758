import type { AxisChange, Grid } from '../../kit/index.js';
import { keepsAny } from '../fresh-data.js';
import { restoreOnUndo } from '../removal-undo.js';
import { isInserted, isMerge, remapped, withGaps, type Merge, type Side } from './merge.js';
import type { MergeStore } from './merge-store.js';

/** Puts merges into the store, in place of whatever has any of their cells, or any of those of `gone`. */
export function exchange(store: MergeStore, gone: readonly Merge[], come: readonly Merge[]): void {
  for (const merge of [...gone, ...come]) for (const other of store.touching(merge)) store.delete(other);
  for (const merge of come) store.add(merge);
}

/** Keeps merges with their records and columns. One grows by what is inserted inside it, and shrinks by what is removed. */
export class Follower {
  readonly #hot: Grid;
  readonly #store: MergeStore;
  readonly #onChange: () => void;
  readonly #stops: (() => void)[];
  readonly #counts: Record<Side, number>;
  #hadArray: boolean;
  #isFresh = false;

  constructor(hot: Grid, store: MergeStore, onChange: () => void) {
    const { kit } = hot;
    this.#hot = hot;
    this.#store = store;
    this.#onChange = onChange;
    this.#counts = { rows: kit.rows.sourceCount, cols: kit.cols.sourceCount };
    this.#hadArray = kit.records.isArray;
    this.#stops = (['rows', 'cols'] as const).map((side) => kit[side].onChange((change) => this.#hear(side, change)));
  }

  stop(): void {
    for (const stop of this.#stops) stop();
  }

  /** Whether all rows or all columns have been replaced since it was last asked. */
  takeFreshStart(): boolean {
    const isFresh = this.#isFresh;
    this.#isFresh = false;
    return isFresh;
  }

  #hear(side: Side, change: AxisChange): void {
    const { kit } = this.#hot;
    const { isArray } = kit.records;
    const countBefore = this.#counts[side];
    this.#counts[side] = kit[side].sourceCount;
    this.#store.forgetPlaces();
    if (isArray !== this.#hadArray) {
      this.#hadArray = isArray;
      this.#isFresh = true;
      this.#store.reset();
    } else if (isArray && change.kind !== 'arrange') {
      this.#isFresh ||= change.kind === 'replace' && !keepsAny(change.remap, countBefore);
      this.#remap(side, change, countBefore);
    }
    this.#onChange();
  }

  #remap(side: Side, { kind, remap }: AxisChange, countBefore: number): void {
    const store = this.#store;
    const axis = this.#hot.kit[side];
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
    restoreOnUndo(this.#hot, axis, () => {
      exchange(store, [], cut);
      this.#onChange();
    });
  }
}
