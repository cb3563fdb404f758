import { clamp } from '../../model/basics/values.js';

/** Browsers stop being exact at a few million pixels. */
const TALLEST = 3_000_000;
/** This close to either end, the scrollbar and the content move together, so both ends are reached without a jump. */
const EDGE = 20_000;

/** Relates the browser's scroll position (`native`) to a position in content that may be far taller (`offset`). */
export class ScrollMap {
  offset = 0;
  native = 0;
  #total = 0;
  #viewport = 0;

  /** The height to give the scrolled element. */
  get height(): number {
    return Math.min(this.#total, TALLEST);
  }

  get maxOffset(): number {
    return Math.max(0, this.#total - this.#viewport);
  }

  /** What to take off an offset to get its place in the scrolled element. */
  get shift(): number {
    return this.offset - this.native;
  }

  get #excess(): number {
    return this.#total - this.height;
  }

  get #maxNative(): number {
    return this.maxOffset - this.#excess;
  }

  resize(total: number, viewport: number): void {
    this.#total = total;
    this.#viewport = viewport;
  }

  /** Goes to an offset. The browser must then be scrolled to `native`. */
  jumpTo(offset: number): void {
    this.offset = offset;
    const share = clamp((offset - EDGE) / (this.maxOffset - 2 * EDGE), 0, 1);
    this.native = this.#excess ? offset - Math.round(share * this.#excess) : offset;
  }

  /** Follows the browser. Returns true if it must now be scrolled to `native`, to leave room to reach an end. */
  follow(native: number): boolean {
    const moved = native - this.native;
    this.native = native;
    // One pixel of the scrollbar's thumb is a longer way than any turn of the wheel.
    const longestStep = clamp((0.9 * TALLEST) / this.#viewport, this.#viewport, 4 * this.#viewport);
    if (!this.#excess || Math.abs(moved) > longestStep) {
      const share = clamp((native - EDGE) / (this.#maxNative - 2 * EDGE), 0, 1);
      this.offset = this.#excess ? native + Math.round(share * this.#excess) : native;
      return false;
    }

    this.offset += moved;
    const roomAbove = Math.min(native, this.offset);
    const roomBelow = Math.min(this.#maxNative - native, this.maxOffset - this.offset);
    const isOutOfStep =
      (roomAbove < EDGE / 2 && this.shift !== 0) || (roomBelow < EDGE / 2 && this.shift !== this.#excess);
    if (isOutOfStep) this.jumpTo(clamp(this.offset, 0, this.maxOffset));
    return isOutOfStep;
  }
}
