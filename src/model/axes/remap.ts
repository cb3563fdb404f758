// How whatever is kept by source index follows its entry, when others come and go.
import { countWhile } from '../basics/splice.js';
import { isAddedSource } from './row-list.js';

/** Gives the new source index of what was at a source index, or -1 if it is gone. */
export type Remap = (source: number) => number;

/** What the listeners of an axis hear. */
export interface AxisChange {
  /** `arrange` covers order, filter and hiding; `splice` insertion and removal; `replace` new data. */
  kind: 'arrange' | 'splice' | 'replace';
  remap: Remap;
  /** The source index that a visual index had before. */
  sourceBefore(visual: number): number;
  countBefore: number;
  /** @internal The new data only hands the grid's own edits back, so the sort and the filter have stayed. */
  isEcho?: boolean;
  /** @internal A stage was run again, and the selection goes with its rows. */
  isRefresh?: boolean;
  /** @internal Plugins' stages are waiting for new data to be sorted and filtered, and another change will follow. */
  isProvisional?: boolean;
}

export const unchanged: Remap = (source) => source;

/** An added row has no place among the entries, and keeps its source index whatever happens to them. */
export function keepingAdded(remap: Remap): Remap {
  return remap === unchanged ? remap : (source) => (isAddedSource(source) ? source : remap(source));
}

/** For new entries that end up at `sources` (ascending). */
export function remapAfterInsertion(sources: readonly number[]): Remap {
  return (source) => source + countWhile(sources.length, (index) => sources[index] - index <= source);
}

/** For the removal of the entries at `sources` (ascending). */
export function remapAfterRemoval(sources: readonly number[]): Remap {
  return (source) => {
    const before = countWhile(sources.length, (index) => sources[index] < source);
    return sources[before] === source ? -1 : source - before;
  };
}

/** A copy of a map by source index, with its keys moved and without the entries that are gone. */
export function remapKeys<Value>(map: ReadonlyMap<number, Value>, remap: Remap): Map<number, Value> {
  const moved = new Map<number, Value>();
  for (const [source, value] of map) moved.set(remap(source), value);
  moved.delete(-1);
  return moved;
}
