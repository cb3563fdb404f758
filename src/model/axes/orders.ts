import { sequence } from '../basics/values.js';
import { KeptOrder, type Standing } from './order.js';
import type { Pipeline } from './pipeline.js';
import type { Remap } from './remap.js';

/** Where some entries stand in each order that there is. */
export interface Standings {
  moved?: Standing;
  sorted?: Standing;
}

/**
 * The two orders of an axis. The pipeline starts from the one that a person made by moving, and the sort is a stage in
 * it. So the first comes back when the sort is cleared.
 */
export class Orders {
  readonly #pipeline: Pipeline;
  #moved: KeptOrder | undefined;
  #sorted: KeptOrder | undefined;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  get(madeBy: keyof Standings): Int32Array | null {
    return (madeBy === 'moved' ? this.#moved : this.#sorted)?.sources ?? null;
  }

  set(madeBy: keyof Standings, sources: Int32Array | null): void {
    const order = sources ? new KeptOrder(sources) : undefined;
    if (madeBy === 'moved') {
      this.#moved = order;
      this.#pipeline.invalidate();
    } else {
      this.#pipeline.remove(this.#sorted);
      this.#sorted = order;
      if (order) this.#pipeline.add(order, true);
    }
  }

  /** Where new entries are to stand. `positionsBeside` gets the position of `neighbour` in an order. */
  beside(neighbour: number, sources: number[], positionsBeside: (position: number) => number[]): Standings {
    return this.#ofEach((order) => ({ positions: positionsBeside(order.sources.indexOf(neighbour)), sources }));
  }

  /** Takes in the entries at `sources`, among `count` others. */
  insert(sources: number[], standings: Standings, remap: Remap, count: number): void {
    // They may have left before there was such an order. The moves made since have been undone, and a sort has not.
    this.#moved?.insert(standings.moved ?? { positions: sources, sources }, remap);
    this.#sorted?.insert(standings.sorted ?? { positions: sequence(count, sources.length), sources }, remap);
  }

  /** Drops the entries that `remap` loses, and tells where they stood. */
  remove(remap: Remap): Standings {
    return this.#ofEach((order) => order.remove(remap));
  }

  /** For new data of `count` entries. The moved order keeps those that stay, with the new ones last. The sort goes. */
  replace(count: number, remap: Remap): void {
    const kept = this.#moved?.sources.map(remap).filter((source) => source >= 0);
    this.set('moved', kept?.length ? Int32Array.from(new Set([...kept, ...sequence(0, count)])) : null);
    this.set('sorted', null);
  }

  /** For the same entries at other source indexes. */
  renumber(remap: Remap): void {
    for (const order of [this.#moved, this.#sorted]) if (order) order.sources = order.sources.map(remap);
  }

  #ofEach(standingIn: (order: KeptOrder) => Standing): Standings {
    const standings: Standings = {};
    if (this.#moved) standings.moved = standingIn(this.#moved);
    if (this.#sorted) standings.sorted = standingIn(this.#sorted);
    return standings;
  }
}
