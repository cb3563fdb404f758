import { sequence, type Grid } from '../../kit/index.js';

/** What a state knows each source column by. Of columns that would share a name, the second is `name#2`. */
export function columnIds(hot: Grid): string[] {
  const { kit } = hot;
  const uses = new Map<string, number>();
  function claim(name: string): string {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    // Another column may be called `name#2` in its own right.
    return count === 1 ? name : claim(`${name}#${count}`);
  }
  return sequence(0, kit.cols.sourceCount).map((sourceCol) => {
    const { id, prop } = kit.columnProperties(sourceCol);
    // A column inherits all settings of the grid, whose `id` is not the column's.
    const ownId = id === hot.getSettings().id ? undefined : id;
    const name = String(ownId ?? (typeof prop === 'function' ? `#${sourceCol}` : prop));
    return claim(name);
  });
}
