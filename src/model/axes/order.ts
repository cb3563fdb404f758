import type { RowStage } from '../../api/rows.js';
import { weave } from '../basics/splice.js';
import { sequence } from '../basics/values.js';
import type { Remap } from './remap.js';
import { isAddedSource } from './row-list.js';

/** Where some entries stand in an order. `positions` ascend. */
export interface Standing {
  positions: number[];
  sources: number[];
}

/**
 * An order of all entries, which is kept and not worked out again: an edited row stays where it is, and a new one beside
 * its neighbour. The order that moving made is one, and the sort is another, which is a stage.
 */
export class KeptOrder implements RowStage {
  readonly place = 'sort';
  readonly isTrusted = true;
  /** Every source index once. It is replaced and never changed. */
  sources: Int32Array;

  constructor(sources: Int32Array) {
    this.sources = sources;
  }

  run(rows: Int32Array): Int32Array {
    const { sources } = this;
    const isGiven = new Uint8Array(sources.length);
    const ordered = new Int32Array(rows.length);
    let count = 0;
    for (let position = 0; position < rows.length; position++) {
      if (isAddedSource(rows[position])) ordered[count++] = rows[position];
      else isGiven[rows[position]] = 1;
    }
    for (let position = 0; position < sources.length; position++) {
      if (isGiven[sources[position]]) ordered[count++] = sources[position];
    }
    return ordered;
  }

  /** `remap` makes room for the new entries. */
  insert({ positions, sources }: Standing, remap: Remap): void {
    const old = this.sources;
    // New data may have made the table shorter since they left.
    const within = positions.map((position, index) => Math.min(position, old.length + index));
    this.sources = new Int32Array(old.length + sources.length);
    weave(this.sources, old.map(remap), within, sources);
  }

  /** Drops the entries that `remap` loses, and tells where they stood. */
  remove(remap: Remap): Standing {
    const old = this.sources;
    const order = old.map(remap);
    const positions = sequence(0, old.length).filter((position) => order[position] < 0);
    this.sources = order.filter((source) => source >= 0);
    return { positions, sources: positions.map((position) => old[position]) };
  }
}
