export interface Pooled {
  readonly element: HTMLElement;
  /** The source index that it shows. */
  key: number;
}

export interface Pool<Item> {
  create(): Item;
  /** The item now stands for another key. */
  reassign(item: Item): void;
  release(item: Item): void;
  /** Moving an element takes focus away from what is in it. */
  mustStay(item: Item): boolean;
}

/** The positions in `order` of its heaviest rising run. A negative entry is in none. */
function heaviestRun(order: number[], weightOf: (position: number) => number): Set<number> {
  const totals: number[] = [];
  const previous: number[] = [];
  let best = -1;
  order.forEach((value, position) => {
    if (value < 0) return;
    let from = -1;
    for (let earlier = 0; earlier < position; earlier++) {
      if (order[earlier] >= 0 && order[earlier] < value && totals[earlier] > (totals[from] ?? 0)) from = earlier;
    }
    previous[position] = from;
    totals[position] = (totals[from] ?? 0) + weightOf(position);
    if (totals[position] > (totals[best] ?? 0)) best = position;
  });
  const run = new Set<number>();
  for (let position = best; position >= 0; position = previous[position]) run.add(position);
  return run;
}

function append<Item extends Pooled>(parent: HTMLElement, key: number, pool: Pool<Item>): Item {
  const item = pool.create();
  item.key = key;
  parent.appendChild(item.element);
  return item;
}

/**
 * Gives one item for each of `keys`, with their elements last in `parent` and in that order. An item that has a wanted
 * key keeps it, the others are reused for the missing keys, and as few elements as possible are moved.
 */
export function recycle<Item extends Pooled>(
  parent: HTMLElement,
  items: Item[],
  keys: number[],
  pool: Pool<Item>,
): Item[] {
  if (items.length === keys.length && items.every((item, index) => item.key === keys[index])) return items;
  if (!items.length) return keys.map((key) => append(parent, key, pool));

  const indexOf = new Map(items.map((item, index) => [item.key, index]));
  const order = keys.map((key) => indexOf.get(key) ?? -1);
  const kept = new Set(order);
  const free = [...items.keys()].filter((index) => !kept.has(index));

  const next = keys.map((key, position) => {
    if (order[position] >= 0) return items[order[position]];
    order[position] = free.shift() ?? -1;
    const item = items[order[position]] ?? pool.create();
    item.key = key;
    pool.reassign(item);
    return item;
  });
  for (const index of free) {
    pool.release(items[index]);
    items[index].element.remove();
  }

  const weightOf = (position: number): number =>
    pool.mustStay(next[position]) ? 1e6 : kept.has(order[position]) ? 1.5 : 1;
  const isInOrder = order.every((value, position) => value > (order[position - 1] ?? -1));
  if (isInOrder) return next;
  const staying = heaviestRun(order, weightOf);
  for (let position = next.length - 1; position >= 0; position--) {
    if (!staying.has(position)) parent.insertBefore(next[position].element, next[position + 1]?.element ?? null);
  }
  return next;
}
