// Keeps the history of added and removed rows true when new data moves the rows around them.
// A block of rows divides two states of the table: one with it and one without. New data maps one of them, and these
// functions work out where the block is then, and the map for the other state.
import { remapAfterInsertion, remapAfterRemoval, type Remap } from '../axes/remap.js';
import { countWhile } from '../basics/splice.js';

export interface Followed {
  /** The block's source rows in the state that has it, ascending. */
  sources: number[];
  /** The map for the other state. */
  beyond: Remap;
}

const chain =
  (...remaps: Remap[]): Remap =>
  (source) =>
    remaps.reduce((index, remap) => (index < 0 ? -1 : remap(index)), source);

/** For a block that is in the table which `remap` maps. */
export function followPresent(old: number[], remap: Remap): Followed {
  const sources = old.map((source) => remap(source)).filter((source) => source >= 0);
  sources.sort((a, b) => a - b);
  return { sources, beyond: chain(remapAfterInsertion(old), remap, remapAfterRemoval(sources)) };
}

/** For a block that is out of it. Its rows will come back beside their old neighbours. */
export function followAbsent(old: number[], remap: Remap): Followed {
  let gap = 0;
  const sources = old.map((source, index) => {
    const isRunStart = index === 0 || old[index - 1] !== source - 1;
    // The rows keep their order, even if their neighbours did not.
    if (isRunStart) gap = Math.max(gap, newGap(source - index, remap));
    return gap + index;
  });
  const others = chain(remapAfterRemoval(old), remap, remapAfterInsertion(sources));
  const beyond: Remap = (source) => {
    const index = countWhile(old.length, (at) => old[at] < source);
    return old[index] === source ? sources[index] : others(source);
  };
  return { sources, beyond };
}

/** Where the gap in front of a source row is now. */
function newGap(gap: number, remap: Remap): number {
  for (let before = gap - 1; before >= 0; before--) {
    if (remap(before) >= 0) return remap(before) + 1;
  }
  return Math.max(remap(gap), 0);
}
