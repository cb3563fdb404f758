import { countWhile } from '../basics/splice.js';

/**
 * The visual indexes that are not drawn, as runs. Each question takes a binary search, so a million hidden rows cost a
 * draw no more than one does.
 */
export class Gaps {
  static readonly NONE = new Gaps([]);

  /** Each run is from its start up to, but not including, its end. They ascend, and no two touch. */
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  /** How many indexes are in the runs before each one. */
  readonly #totals: number[] = [0];

  /** `indexes` ascend. */
  constructor(indexes: Iterable<number>) {
    let run = -1;
    for (const index of indexes) {
      if (index !== this.#ends[run]) {
        run++;
        this.#starts[run] = index;
      }
      this.#ends[run] = index + 1;
      this.#totals[run + 1] = this.#totals[run] + this.#ends[run] - this.#starts[run];
    }
  }

  get isEmpty(): boolean {
    return this.#starts.length === 0;
  }

  has(index: number): boolean {
    return index < this.#ends[this.#runAt(index)];
  }

  /** How many indexes below `index` are in a gap. */
  countBelow(index: number): number {
    const run = this.#runAt(index);
    return run < 0 ? 0 : this.#totals[run] + Math.min(index, this.#ends[run]) - this.#starts[run];
  }

  /** `index`, or if that is in a gap the first one outside it, going by `step`. */
  skip(index: number, step: 1 | -1): number {
    const run = this.#runAt(index);
    if (!(index < this.#ends[run])) return index;
    return step > 0 ? this.#ends[run] : this.#starts[run] - 1;
  }

  /** The last run that starts at or before `index`, or -1. */
  #runAt(index: number): number {
    return countWhile(this.#starts.length, (run) => this.#starts[run] <= index) - 1;
  }
}
