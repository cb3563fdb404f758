import { sequence, type Action, type Axis } from '../../kit/index.js';

/** How many entries stay before those at `indexes`, once the first is at `finalIndex`. Detail rows do not count. */
export function countBefore(axis: Axis, indexes: readonly number[], finalIndex: number): number {
  const moving = new Set(indexes);
  let count = 0;
  for (let index = 0, passed = 0; passed < finalIndex; index++) {
    if (moving.has(index)) continue;
    passed++;
    if (!axis.isAdded(index)) count++;
  }
  return count;
}

/** Whether the entries at `indexes` stand side by side already, with `count` others before them. Detail rows do not count. */
export function areInPlace(axis: Axis, indexes: readonly number[], count: number): boolean {
  let place = 0;
  for (let index = 0; place < count + indexes.length; index++) {
    if (axis.isAdded(index)) continue;
    if (place >= count && indexes[place - count] !== index) return false;
    place++;
  }
  return true;
}

/**
 * The action that puts the entries at `indexes` side by side, with the first at `finalIndex`. It keeps only their own
 * positions, and those count the entries that a filter hides, so it holds under any later filter.
 */
export function moveAction(
  axis: Axis,
  indexes: number[],
  finalIndex: number,
): Pick<Action, 'undo' | 'redo' | 'followRows'> {
  // A move under a sort changes that sort, and lasts as long as it does.
  const layer = axis.getOrder('sorted') ? 'sorted' : 'moved';
  const present = (): Int32Array => axis.getOrder(layer) ?? new Int32Array(axis.sourceCount).map((_, index) => index);
  let moving = new Set(indexes.map((index) => axis.toSource(index)));
  let sources = [...moving];
  const without = (order: Int32Array): Int32Array => order.filter((source) => !moving.has(source));

  const positions = new Map<number, number>();
  present().forEach((source, position) => moving.has(source) && positions.set(source, position));
  const before = sources.map((source) => positions.get(source) as number);
  const rest = without(present());
  const shown = rest.filter((source) => axis.has(axis.toVisual(source)));
  const first = finalIndex < shown.length ? rest.indexOf(shown[finalIndex]) : rest.indexOf(shown[finalIndex - 1]) + 1;
  const after = sequence(first, sources.length);

  const carry = (from: number[], to: number[]) => (): void => {
    const old = present();
    const isStale = layer === 'sorted' && (!axis.getOrder(layer) || sources.some((one, at) => old[from[at]] !== one));
    // New data may have taken one of the rows away, or their places.
    if (isStale || moving.has(-1) || to.some((position) => position >= old.length)) return;
    const others = without(old);
    const order = new Int32Array(old.length).fill(-1);
    sources.forEach((source, at) => (order[to[at]] = source));
    let next = 0;
    axis.setOrder(
      layer,
      order.map((source) => (source < 0 ? others[next++] : source)),
    );
  };
  const followRows: Action['followRows'] = (remap) => {
    sources = sources.map((source) => (source < 0 ? source : remap(source)));
    moving = new Set(sources);
    return remap;
  };
  return { redo: carry(before, after), undo: carry(after, before), followRows };
}
