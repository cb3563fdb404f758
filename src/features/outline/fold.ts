import { countWhile, type RowStage } from '../../kit/index.js';
import type { Hierarchy } from './hierarchy.js';

/** Copying by hand is quicker up to about this many rows. */
const SHORT_RUN = 32;

/** Copies `rows` from `start` up to `end` into `target` at `at`, and gives the index after them. */
export function copyRun(rows: Int32Array, start: number, end: number, target: Int32Array, at: number): number {
  if (end - start > SHORT_RUN) target.set(rows.subarray(start, end), at);
  else for (let place = start; place < end; place++) target[at + place - start] = rows[place];
  return at + end - start;
}

/** The stage that leaves out all that is under a closed branch. It reads no record, and copies whole runs of rows. */
export class Fold implements RowStage {
  readonly place = 'outline';
  readonly isTrusted = true;
  readonly #hierarchy: Hierarchy;
  #shown: Int32Array = new Int32Array(0);

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy;
  }

  run(rows: Int32Array): Int32Array {
    this.#shown = rows;
    // The hierarchy has failed, and was passed over.
    if (rows !== this.#hierarchy.order) return rows;
    let count = 0;
    this.#forEachOpenRun((start, end) => (count += end - start));
    if (count === rows.length) return rows;

    const shown = (this.#shown = new Int32Array(count));
    let at = 0;
    this.#forEachOpenRun((start, end) => (at = copyRun(rows, start, end, shown, at)));
    return shown;
  }

  /** The rows that are left are still in the order of their places. */
  indexOf(source: number): number {
    const hierarchy = this.#hierarchy;
    const shown = this.#shown;
    const place = hierarchy.indexOf(source);
    const index = countWhile(shown.length, (other) => hierarchy.indexOf(shown[other]) < place);
    return shown[index] === source ? index : -1;
  }

  #forEachOpenRun(visit: (start: number, end: number) => void): void {
    const hierarchy = this.#hierarchy;
    const { closed } = hierarchy;
    let start = 0;
    for (let branch = closed.indexOf(1); branch >= 0; branch = closed.indexOf(1, start)) {
      visit(start, branch + 1);
      start = hierarchy.endOf(branch);
    }
    visit(start, closed.length);
  }
}
