// Insertion and removal of many items in one pass. Nothing is spread into arguments, so any amount works.

interface List<Item> {
  [index: number]: Item;
  readonly length: number;
}

/** Fills `target`, which may be `source` made longer, so that `items` land at `indexes` (ascending). */
export function weave<Item>(
  target: List<Item>,
  source: List<Item>,
  indexes: ArrayLike<number>,
  items: ArrayLike<Item>,
): void {
  let left = indexes.length;
  for (let index = target.length - 1; index >= 0 && (left > 0 || target !== source); index--) {
    target[index] = index === indexes[left - 1] ? items[--left] : source[index - left];
  }
}

/** Puts `items` into `list` so that they end up at `indexes` (ascending). */
export function insertAt<Item>(list: Item[], indexes: ArrayLike<number>, items: ArrayLike<Item>): void {
  for (let index = 0; index < items.length; index++) list.push(items[index]);
  weave(list, list, indexes, items);
}

/** Takes the items at `indexes` (ascending) out of `list`, and returns them. */
export function removeAt<Item>(list: Item[], indexes: readonly number[]): Item[] {
  const removed: Item[] = [];
  for (let index = indexes[0]; index < list.length; index++) {
    if (index === indexes[removed.length]) removed.push(list[index]);
    else list[index - removed.length] = list[index];
  }
  list.length -= removed.length;
  return removed;
}

/** How many items from the start of a list of `length` pass `test`, given that those which pass come first. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
