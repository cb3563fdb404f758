import type { RowRange } from '../../api/rows.js';
import { countWhile } from '../basics/splice.js';

function rangesOutside(ranges: readonly RowRange[], count: number): RowRange[] {
  const outside: RowRange[] = [];
  let from = 0;
  for (const [start, end] of [...ranges.toSorted((a, b) => a[0] - b[0]), [count, count]]) {
    if (from < Math.min(start, count)) outside.push([from, Math.min(start, count)]);
    from = Math.max(from, end);
  }
  return outside;
}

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

  /** The gaps are the `indexes`, which ascend, and all that is below `count` and in none of the `drawn` ranges. */
  constructor(indexes: Iterable<number>, drawn: readonly RowRange[] = [[0, Infinity]], count = 0) {
    const offPage = rangesOutside(drawn, count);
    let next = 0;
    for (const index of indexes) {
      while (next < offPage.length && offPage[next][0] <= index) this.#append(...offPage[next++]);
      this.#append(index, index + 1);
    }
    while (next < offPage.length) this.#append(...offPage[next++]);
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

  /** No run that came before starts after `start`. */
  #append(start: number, end: number): void {
    let run = this.#starts.length - 1;
    if (run < 0 || start > this.#ends[run]) this.#starts[++run] = start;
    this.#ends[run] = Math.max(end, this.#ends[run] ?? 0);
    this.#totals[run + 1] = this.#totals[run] + this.#ends[run] - this.#starts[run];
  }

  /** The last run that starts at or before `index`, or -1. */
  #runAt(index: number): number {
    return countWhile(this.#starts.length, (run) => this.#starts[run] <= index) - 1;
  }
}
