import { countWhile, weave } from './splice.js';
import { sequence } from './values.js';

/** Gives the new source index of what was at a source index, or -1 if it is gone. */
export type Remap = (source: number) => number;

export interface AxisChange {
  /** `arrange` covers order, filter and hiding; `splice` insertion and removal; `replace` new data. */
  kind: 'arrange' | 'splice' | 'replace';
  remap: Remap;
  /** The source index that a visual index had before. */
  sourceBefore(visual: number): number;
  countBefore: number;
  /** The new data only hands the grid's own edits back, so the sort and the filter have stayed. */
  isEcho?: boolean;
}

/** A sort lies over the order that a person made by moving, and that order comes back when the sort is cleared. */
export type OrderLayer = 'moved' | 'sorted';
const LAYERS: OrderLayer[] = ['moved', 'sorted'];

/** Where removed entries stood, which is what it takes to put them back. */
export interface Placement {
  /** Ascending. */
  sources: number[];
  orders: Partial<Record<OrderLayer, { positions: number[]; sources: number[] }>>;
  sizes?: [number, number][];
  hidden?: number[];
}

const unchanged: Remap = (source) => source;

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

/**
 * The rows or the columns: which source entry is shown where. It holds nothing per entry until it is sorted, moved
 * or filtered. Indexes past the end map to the entries that growing the table would add.
 */
export class Axis {
  #sourceCount = 0;
  #limit = Infinity;
  #orders: Record<OrderLayer, Int32Array | null> = { moved: null, sorted: null };
  #excluded: Uint8Array | null = null;
  #hidden: ReadonlySet<number> = new Set();
  #sizes = new Map<number, number>();
  /** Source indexes in visual order, or null while they are the same. */
  #shown: Int32Array | null = null;
  #visuals: Int32Array | null = null;
  readonly #listeners = new Set<(change: AxisChange) => void>();

  /** How many entries there are in the data. */
  get sourceCount(): number {
    return this.#sourceCount;
  }

  /** How many visual indexes there are. */
  get count(): number {
    return Math.min(this.#shown?.length ?? this.#sourceCount, this.#limit);
  }

  /** Source indexes that keep their visual index but are not drawn. */
  get hidden(): ReadonlySet<number> {
    return this.#hidden;
  }

  /** Sizes in pixels that a person chose, by source index. They win over all settings. */
  get sizes(): ReadonlyMap<number, number> {
    return this.#sizes;
  }

  toSource(visual: number): number {
    const shown = this.#shown;
    if (!shown || visual < 0) return visual;
    return visual < shown.length ? shown[visual] : this.#sourceCount + visual - shown.length;
  }

  /** Gives -1 for an entry that is filtered out. */
  toVisual(source: number): number {
    const shown = this.#shown;
    if (!shown || source < 0) return source;
    if (source >= this.#sourceCount) return shown.length + source - this.#sourceCount;
    if (!this.#visuals) {
      this.#visuals = new Int32Array(this.#sourceCount).fill(-1);
      for (let visual = 0; visual < shown.length; visual++) this.#visuals[shown[visual]] = visual;
    }
    return this.#visuals[source];
  }

  /** Whether a visual index exists. */
  has(visual: number): boolean {
    return Number.isInteger(visual) && visual >= 0 && visual < this.count;
  }

  isHidden(visual: number): boolean {
    return this.#hidden.size > 0 && this.#hidden.has(this.toSource(visual));
  }

  /** The first visual index from `visual` on, going by `step`, that is not hidden; or -1. */
  nearestShown(visual: number, step: 1 | -1): number {
    while (this.has(visual) && this.isHidden(visual)) visual += step;
    return this.has(visual) ? visual : -1;
  }

  /** The visual indexes from `first` to `last` that are not hidden. */
  shownBetween(first: number, last: number): number[] {
    const visuals = sequence(first, last - first + 1);
    return this.#hidden.size ? visuals.filter((visual) => !this.isHidden(visual)) : visuals;
  }

  /** Every source index in the layer's order, or null for none. It must not be changed. */
  getOrder(layer: OrderLayer): Int32Array | null {
    return this.#orders[layer];
  }

  setOrder(layer: OrderLayer, order: Int32Array | null): void {
    this.#checkLength(order);
    this.#change('arrange', unchanged, () => (this.#orders[layer] = order));
  }

  /** Filters out each source index whose entry in `excluded` is not zero. */
  setExcluded(excluded: Uint8Array | null): void {
    this.#checkLength(excluded);
    this.#change('arrange', unchanged, () => (this.#excluded = excluded));
  }

  setHidden(sources: Iterable<number>): void {
    this.#change('arrange', unchanged, () => (this.#hidden = new Set(sources)));
  }

  /** Sets or clears a chosen size. `kit.resize()` shows it. */
  setSize(source: number, size: number | undefined): void {
    if (size === undefined) this.#sizes.delete(source);
    else this.#sizes.set(source, size);
  }

  /** Calls `listener` after every change. Whatever is kept by source index must go through its `remap`. */
  onChange(listener: (change: AxisChange) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** @internal */
  setLimit(limit: number): void {
    if (limit !== this.#limit) this.#change('arrange', unchanged, () => (this.#limit = limit));
  }

  /** @internal Where `amount` new entries go to be shown beside `visual`, or last if there is no such entry. */
  placeBeside(visual: number, amount: number, side: 'before' | 'after'): Placement {
    const neighbour = this.has(visual) ? this.toSource(visual) : -1;
    const beside = (index: number): number[] =>
      sequence(neighbour < 0 ? this.#sourceCount : index + Number(side === 'after'), amount);
    const placement: Placement = { sources: beside(neighbour), orders: {} };
    for (const layer of LAYERS) {
      const order = this.#orders[layer];
      if (order) placement.orders[layer] = { positions: beside(order.indexOf(neighbour)), sources: placement.sources };
    }
    return placement;
  }

  /** @internal */
  insert({ sources, orders, sizes, hidden }: Placement): void {
    const remap = remapAfterInsertion(sources);
    this.#change('splice', remap, () => {
      const count = (this.#sourceCount += sources.length);
      for (const layer of LAYERS) {
        const old = this.#orders[layer];
        if (!old) continue;
        // They left before there was such an order. The moves made since have been undone, and a sort has not.
        const positions = layer === 'moved' ? sources : sequence(old.length, sources.length);
        const place = orders[layer] ?? { positions, sources };
        // New data may have made the table shorter since.
        const within = place.positions.map((position, index) => Math.min(position, old.length + index));
        weave((this.#orders[layer] = new Int32Array(count)), old.map(remap), within, place.sources);
      }
      const excluded = this.#excluded;
      if (excluded) weave((this.#excluded = new Uint8Array(count)), excluded, sources, new Uint8Array(sources.length));
      this.#remapMarks(remap, sizes, hidden);
    });
  }

  /** @internal `sources` are ascending. */
  remove(sources: number[]): Placement {
    const remap = remapAfterRemoval(sources);
    const placement: Placement = {
      sources,
      orders: {},
      sizes: [...this.#sizes].filter(([source]) => remap(source) < 0),
      hidden: [...this.#hidden].filter((source) => remap(source) < 0),
    };
    this.#change('splice', remap, () => {
      this.#sourceCount -= sources.length;
      for (const layer of LAYERS) {
        const old = this.#orders[layer];
        if (!old) continue;
        const order = old.map(remap);
        const positions = sequence(0, old.length).filter((position) => order[position] < 0);
        placement.orders[layer] = { positions, sources: positions.map((position) => old[position]) };
        this.#orders[layer] = order.filter((source) => source >= 0);
      }
      this.#excluded &&= this.#excluded.filter((_, source) => remap(source) >= 0);
      this.#remapMarks(remap);
    });
    return placement;
  }

  /** @internal Takes new data. A sort and a filter are dropped, and their owners apply them again. */
  replace(sourceCount: number, remap: Remap): void {
    this.#change('replace', remap, () => {
      this.#sourceCount = sourceCount;
      const kept = this.#orders.moved?.map(remap).filter((source) => source >= 0);
      const moved = kept?.length ? Int32Array.from(new Set([...kept, ...sequence(0, sourceCount)])) : null;
      this.#orders = { moved, sorted: null };
      this.#excluded = null;
      this.#remapMarks(remap);
    });
  }

  /** @internal Takes new data that has the same entries, and shows each where it was. */
  echo(remap: Remap): void {
    const apply = (): void => {
      for (const layer of LAYERS) this.#orders[layer] &&= this.#orders[layer].map(remap);
      const old = this.#excluded;
      const excluded = (this.#excluded = old && new Uint8Array(old.length));
      if (excluded) old?.forEach((mark, source) => (excluded[remap(source)] = mark));
      this.#remapMarks(remap);
    };
    this.#change('replace', remap, apply, true);
  }

  #remapMarks(remap: Remap, sizes: [number, number][] = [], hidden: number[] = []): void {
    this.#sizes = new Map([...remapKeys(this.#sizes, remap), ...sizes]);
    this.#hidden = new Set([...[...this.#hidden].map(remap).filter((source) => source >= 0), ...hidden]);
  }

  #checkLength(list: ArrayLike<number> | null): void {
    if (list && list.length !== this.#sourceCount) {
      throw new RangeError(`hot-grid: an order or filter needs ${this.#sourceCount} entries, not ${list.length}.`);
    }
  }

  #change(kind: AxisChange['kind'], remap: Remap, apply: () => void, isEcho = false): void {
    const [shownBefore, countBefore] = [this.#shown, this.count];
    apply();
    this.#shown = withoutExcluded(this.#orders.sorted ?? this.#orders.moved, this.#excluded);
    this.#visuals = null;
    const sourceBefore = (visual: number): number => shownBefore?.[visual] ?? visual;
    const change = { kind, remap, countBefore, sourceBefore, isEcho };
    for (const listener of [...this.#listeners]) listener(change);
  }
}

function withoutExcluded(order: Int32Array | null, excluded: Uint8Array | null): Int32Array | null {
  if (!excluded) return order;
  const shown = new Int32Array(excluded.length);
  let count = 0;
  for (let position = 0; position < excluded.length; position++) {
    const source = order ? order[position] : position;
    if (!excluded[source]) shown[count++] = source;
  }
  return shown.slice(0, count);
}

/** A copy of a map by source index, with its keys moved and without the entries that are gone. */
export function remapKeys<Value>(map: ReadonlyMap<number, Value>, remap: Remap): Map<number, Value> {
  const moved = new Map<number, Value>();
  for (const [source, value] of map) moved.set(remap(source), value);
  moved.delete(-1);
  return moved;
}
