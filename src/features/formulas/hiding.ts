import type { Hiding } from '../../formulas/graph/source.js';
import type { Axis } from '../../kit/index.js';

/** The rows that are hidden or filtered out, for `SUBTOTAL`. Those on other pages and in closed groups are neither. */
export class RowHiding {
  hidden: ReadonlySet<number>;
  readonly #rows: Axis;
  #passing: Int32Array | null;
  /** It is made when it is first needed. */
  #passingSet: Set<number> | undefined;
  #wasAsked = false;

  constructor(rows: Axis) {
    this.#rows = rows;
    this.hidden = rows.hidden;
    this.#passing = rows.passing;
  }

  of(sourceRow: number): Hiding {
    this.#wasAsked = true;
    if (this.#passing && !(this.#passingSet ??= new Set(this.#passing)).has(sourceRow)) return 'filtered';
    return this.hidden.has(sourceRow) ? 'hidden' : undefined;
  }

  /** Catches up with the rows. Returns whether a result may depend on what has changed. */
  update(): boolean {
    const { hidden, passing } = this.#rows;
    if (hidden === this.hidden && passing === this.#passing) return false;
    const wasAsked = this.#wasAsked;
    this.hidden = hidden;
    this.#passing = passing;
    this.#passingSet = undefined;
    this.#wasAsked = false;
    return wasAsked;
  }
}
