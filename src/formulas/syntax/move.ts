import { referenceText, type Rewording } from './template.js';

/** Where each of some rows or columns has gone. */
type Destinations = ReadonlyMap<number, number>;

/** Cells that were cut in one place of a sheet, and pasted in another. */
export interface Move {
  rows: Destinations;
  cols: Destinations;
}

/** Gives how far the indexes from `first` to `last` have gone, if all have gone together. A sort may have parted them. */
function distancesOf(destinations: Destinations): (first: number | null, last?: number | null) => number | undefined {
  /** For each index, the first of the neighbours that it has gone with. */
  const leaders = new Map<number, number>();
  for (const [from, to] of [...destinations].sort(([a], [b]) => a - b)) {
    leaders.set(from, destinations.get(from - 1) === to - 1 ? (leaders.get(from - 1) as number) : from);
  }
  return (first, last = first) => {
    if (first === null || last === null || leaders.get(first) !== leaders.get(last)) return undefined;
    const to = destinations.get(first);
    return to === undefined ? undefined : to - first;
  };
}

/** As in Excel, a reference follows if all its cells have moved, with or without a `$`. */
export function afterMove({ rows, cols }: Move): Rewording {
  const [rowDistance, colDistance] = [distancesOf(rows), distancesOf(cols)];
  return (reference) => {
    const { range } = reference;
    const { top, left, bottom = top, right = left } = range;
    const [down, across] = [rowDistance(top, bottom), colDistance(left, right)];
    if (down === undefined || across === undefined) return reference.text;
    const by = (index: number | null, distance: number): number => (index as number) + distance;
    const moved = { top: by(top, down), bottom: by(bottom, down), left: by(left, across), right: by(right, across) };
    return referenceText({ ...reference, range: { ...range, ...moved } });
  };
}
