/** Where the source rows or columns of a grid are in the sheet that is written. */
export class Positions {
  /** -1 for one that is not written. */
  readonly #bySource: Int32Array;
  /** Counts up wherever one does not follow the one before it, so that a range is checked in one step. */
  readonly #runs: Int32Array;
  /** Whether all are written, and nothing else among them. */
  readonly #isBlock: boolean;

  /** `sources` are in the sheet's order from `first` on, with -1 for what is no record. */
  constructor(
    sources: readonly number[],
    private readonly sourceCount: number,
    private readonly first: number,
  ) {
    this.#bySource = new Int32Array(sourceCount).fill(-1);
    sources.forEach((source, index) => source >= 0 && (this.#bySource[source] = first + index));
    this.#runs = new Int32Array(sourceCount);
    for (let source = 1; source < sourceCount; source++) {
      const follows = this.#bySource[source - 1] >= 0 && this.#bySource[source] === this.#bySource[source - 1] + 1;
      this.#runs[source] = this.#runs[source - 1] + Number(!follows);
    }
    this.#isBlock = sources.length === sourceCount && !this.#bySource.includes(-1);
  }

  of(source: number): number {
    return this.#bySource[source] ?? -1;
  }

  /** Whether each is where it is in the data, but for a header above them all. */
  get isUnmoved(): boolean {
    return this.#isBlock && !this.#runs.at(-1);
  }

  /**
   * Where a range of source indexes is, or `undefined` if the view has parted it. `inAnyOrder` accepts all of them
   * sorted. `hasRoomAfter` says that the sheet is as empty past the last one as the grid is.
   */
  ofRange(from: number, to: number, inAnyOrder: boolean, hasRoomAfter: boolean): [number, number] | undefined {
    if (this.isUnmoved && hasRoomAfter) return [from + this.first, to + this.first];
    const last = Math.min(to, this.sourceCount - 1);
    if (from > last || this.#bySource[from] < 0) return undefined;
    if (this.#runs[from] === this.#runs[last]) return [this.#bySource[from], this.#bySource[last]];
    const isWhole = from === 0 && last === this.sourceCount - 1;
    return isWhole && inAnyOrder && this.#isBlock ? [this.first, this.first + last] : undefined;
  }
}
