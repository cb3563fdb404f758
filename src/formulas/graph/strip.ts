import type { KeyOf } from '../values/compare.js';
import { Totals } from '../values/totals.js';
import type { Result } from '../values/value.js';

/** Totals are kept after every so many values. */
const STRIDE = 32;

interface Index {
  /** How many values it has seen. */
  length: number;
  positions: Map<unknown, number[]>;
}

/**
 * The values of a column from one row down, as far as anyone has read them. All ranges that start at that cell share it,
 * so a running sum only adds to the one above it, and lookups in one table have one index.
 */
export class Strip {
  readonly top: number;
  readonly values: Result[] = [];
  readonly #checkpoints = [new Totals()];
  readonly #indexes = new Map<KeyOf, Index>();

  constructor(top: number) {
    this.top = top;
  }

  /** Forgets what it knows from a row of the sheet down. */
  cutAt(row: number): void {
    const length = row - this.top;
    if (length < 0 || length >= this.values.length) return;
    this.values.length = length;
    this.#checkpoints.splice(Math.floor(length / STRIDE) + 1);
    this.#indexes.clear();
  }

  /** The totals of the first values. They are added in order, so the sum is the same to the last bit however it is reached. */
  totals(length: number): Totals {
    const checkpoints = this.#checkpoints;
    const nearest = Math.min(Math.floor(length / STRIDE), checkpoints.length - 1);
    const totals = new Totals().merge(checkpoints[nearest]);
    for (let index = nearest * STRIDE; index < length; index++) {
      totals.add(this.values[index]);
      if (index + 1 === checkpoints.length * STRIDE) checkpoints.push(new Totals().merge(totals));
    }
    return totals;
  }

  /** Where the values with a key are, in ascending order. The list may go past the end of the range that asks. */
  positionsOf(key: unknown, keyOf: KeyOf): readonly number[] {
    let index = this.#indexes.get(keyOf);
    if (!index) this.#indexes.set(keyOf, (index = { length: 0, positions: new Map() }));
    for (; index.length < this.values.length; index.length++) {
      const next = keyOf(this.values[index.length]);
      const positions = index.positions.get(next);
      if (positions) positions.push(index.length);
      else index.positions.set(next, [index.length]);
    }
    return index.positions.get(key) ?? [];
  }
}
