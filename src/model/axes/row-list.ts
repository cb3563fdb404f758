/** The source indexes of added rows start here, beyond those of any table. */
export const FIRST_ADDED = 2 ** 30;

export const isAddedSource = (source: number): boolean => source >= FIRST_ADDED;

export function allSources(count: number): Int32Array {
  const sources = new Int32Array(count);
  for (let source = 0; source < count; source++) sources[source] = source;
  return sources;
}

/** Source indexes in some order, and the way back from one of them to its place. */
export interface RowList {
  /** `null` stands for all entries in their own order, which takes no array. */
  readonly sources: Int32Array | null;
  /** Gives -1 for a source index that is not in the list. */
  indexOf(source: number): number;
}

/** A list among `count` entries. Its index is made when it is first asked. */
export function listOf(sources: Int32Array | null, count: number): RowList {
  if (!sources) return { sources, indexOf: (source) => (source < count ? source : -1) };
  let index: RowList['indexOf'] | undefined;
  return { sources, indexOf: (source) => (index ??= indexSources(sources, count))(source) };
}

function indexSources(sources: Int32Array, count: number): RowList['indexOf'] {
  const ofEntries = new Int32Array(count).fill(-1);
  const ofAdded = new Map<number, number>();
  for (let place = 0; place < sources.length; place++) {
    if (isAddedSource(sources[place])) ofAdded.set(sources[place], place);
    else ofEntries[sources[place]] = place;
  }
  return (source) => (isAddedSource(source) ? ofAdded.get(source) : ofEntries[source]) ?? -1;
}
