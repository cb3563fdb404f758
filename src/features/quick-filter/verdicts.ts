import type { Grid, Remap } from '../../kit/index.js';
import { freeRows } from '../arranging.js';
import { CELLS_PER_STEP, type Steps } from '../slices.js';
import { wordsIn, wordTest } from './word-test.js';

const UNKNOWN = 0;
const PASSES = 1;
const FAILS = 2;
/** A row that a person has edited or inserted stays in view, whatever it says, until the next search. */
const KEPT = 3;

/** Which records have the words of a text, as far as that is known. */
export class Verdicts {
  readonly text: string;
  readonly #hot: Grid;
  readonly #words: string[];
  /** By source row. */
  #verdicts: Uint8Array;
  /** No verdict before this source row is unknown. */
  #next = 0;
  #test: ((sourceRow: number) => boolean) | undefined;

  constructor(hot: Grid, text: string) {
    this.text = text;
    this.#hot = hot;
    this.#words = wordsIn(text);
    this.#verdicts = new Uint8Array(hot.kit.rows.sourceCount);
  }

  /** Typing on can only take rows away, so those that failed a shorter text need no second look. */
  narrow(earlier: Verdicts): void {
    if (!earlier.#words.every((part) => this.#words.some((word) => word.includes(part)))) return;
    this.#verdicts = earlier.#verdicts.map((verdict) => (verdict === FAILS ? FAILS : UNKNOWN));
  }

  /** Works out those that are unknown, also the ones that become so meanwhile. */
  *judgeAll(): Steps {
    for (let cells = 0; this.#next < this.#verdicts.length;) {
      const sourceRow = this.#next++;
      if (this.#verdicts[sourceRow] !== UNKNOWN) continue;
      this.judge(sourceRow);
      cells += this.#hot.kit.cols.count;
      if (cells < CELLS_PER_STEP) continue;
      cells = 0;
      yield;
    }
    this.#test = undefined;
  }

  /** Gives whether the row fails. */
  judge(sourceRow: number): boolean {
    this.#test ??= wordTest(this.#hot, this.#words);
    this.#verdicts[sourceRow] = this.#test(sourceRow) ? PASSES : FAILS;
    return this.#verdicts[sourceRow] === FAILS;
  }

  keep(sourceRow: number): void {
    // A spare row, or a parent of what was found, is in view although it fails.
    const isInView = this.#verdicts[sourceRow] !== FAILS || this.#hot.kit.rows.toVisual(sourceRow) >= 0;
    if (isInView) this.#verdicts[sourceRow] = KEPT;
  }

  /** Makes the verdicts on these rows, or on all, unknown again. */
  forget(sourceRows?: Iterable<number>): void {
    const verdicts = this.#verdicts;
    this.#test = undefined;
    const forgetRow = (sourceRow: number): void => {
      if (verdicts[sourceRow] === KEPT) return;
      verdicts[sourceRow] = UNKNOWN;
      this.#next = Math.min(this.#next, sourceRow);
    };
    if (sourceRows) for (const sourceRow of sourceRows) forgetRow(sourceRow);
    else for (let sourceRow = 0; sourceRow < verdicts.length; sourceRow++) forgetRow(sourceRow);
  }

  follow(remap: Remap, keepsNewRows: boolean): void {
    const old = this.#verdicts;
    this.#verdicts = new Uint8Array(this.#hot.kit.rows.sourceCount).fill(keepsNewRows ? KEPT : UNKNOWN);
    for (let sourceRow = 0; sourceRow < old.length; sourceRow++) {
      const next = remap(sourceRow);
      if (next >= 0) this.#verdicts[next] = old[sourceRow];
    }
    this.#next = 0;
    this.#test = undefined;
  }

  /** Gives 1 for each source row to leave out. Frozen and spare rows stay, as under any filter. */
  toMask(): Uint8Array {
    const { order, start, end } = freeRows(this.#hot);
    const excluded = new Uint8Array(order.length);
    for (let place = start; place < end; place++) {
      if (this.#verdicts[order[place]] === FAILS) excluded[order[place]] = 1;
    }
    return excluded;
  }
}
