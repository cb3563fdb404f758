// Which rows and columns to draw.
import type { Axis } from '../../model/axes/axis.js';
import { clamp } from '../../model/basics/values.js';
import type { Slot } from '../table/drawn.js';
import type { Reach } from './frame.js';
import type { Columns } from '../table/table.js';
import type { Track } from './track.js';

/** The run of scrolling entries that is drawn along one axis. */
export class DrawnRange {
  first = 0;
  last = -1;
  readonly #track: Track;
  readonly #ahead: number;
  #scroll = 0;

  /** `ahead` entries are drawn beyond the window, on the side that it last moved towards. */
  constructor(track: Track, ahead: number) {
    this.#track = track;
    this.#ahead = ahead;
  }

  /** The first and last scrolling entries that show in the window, at least in part. */
  visible(scroll: number, viewport: number): [first: number, last: number] {
    const track = this.#track;
    if (track.end <= track.first) return [track.first, track.first - 1];
    const at = (point: number): number =>
      clamp(track.sizes.indexAt(scroll + point - track.header), track.first, track.end - 1);
    return [at(track.lead), at(Math.max(viewport - track.trail - 0.5, track.lead))];
  }

  update(scroll: number, viewport: number): void {
    const track = this.#track;
    const direction = Math.sign(scroll - this.#scroll);
    // Entries ahead are not worth drawing for steps that they would not even half cover.
    const isJump = Math.abs(scroll - this.#scroll) > 2 * this.#ahead * track.sizes.standard;
    const lengthBefore = this.last - this.first;
    this.#scroll = scroll;

    const [first, last] = this.visible(scroll, viewport);
    const needed = last - first + (isJump || !direction ? 0 : this.#ahead);
    // Keeping the length as it was, while it is near enough, means that scrolling never makes or drops an element.
    const length = Math.min(
      lengthBefore > needed + this.#ahead + 1 ? needed : Math.max(needed, lengthBefore),
      track.end - 1 - track.first,
    );
    const wanted = direction ? (direction > 0 ? first : last - length) : clamp(this.first, last - length, first);
    this.first = clamp(wanted, track.first, track.end - 1 - length);
    this.last = this.first + length;
  }

  /** The entries to draw: these, and those that must stay although they are out of view. */
  entries(axis: Axis, pinned: number[]): number[] {
    const track = this.#track;
    const extra = pinned.filter(
      (one) => one >= track.first && one < track.end && (one < this.first || one > this.last),
    );
    const entries = axis.shownBetween(this.first, this.last);
    return extra.length ? [...new Set([...entries, ...extra])].sort((a, b) => a - b) : entries;
  }

  /** `shift` is what lies between a position in the table and the browser's scroll position. */
  reach(viewport: number, shift = 0): Reach {
    const track = this.#track;
    return [
      this.first > track.first ? track.positionOf(this.first) - track.lead - shift : undefined,
      this.last < track.end - 1 ? track.positionOf(this.last + 1) - viewport + track.trail - shift : undefined,
    ];
  }
}

/** Lays out the columns `scrolling`, between the frozen ones. */
export function layOutColumns(axis: Axis, track: Track, scrolling: number[]): Columns {
  const [leading, trailing] = [axis.shownBetween(0, track.first - 1), axis.shownBetween(track.end, axis.count - 1)];
  const firstAriaIndex = track.header ? 2 : 1;
  let filled = track.header;

  const slots = [...leading, ...scrolling, ...trailing].map((col): Slot => {
    const [position, width] = [track.positionOf(col), track.sizeOf(col)];
    const slot = {
      key: axis.toSource(col),
      col,
      ariaIndex: col + firstAriaIndex,
      width,
      gap: position - filled,
      gapAfter: 0,
      isLast: position + width >= track.total,
    };
    filled = position + width;
    if (col < track.first) return { ...slot, start: position, frozen: col === leading.at(-1) ? 'edge' : '' };
    if (col >= track.end)
      return { ...slot, gap: 0, end: track.total - filled, frozen: col === trailing[0] ? 'end-edge' : '' };
    // A margin would keep a frozen cell from moving towards the start, so the cell before it takes that gap.
    return col === scrolling.at(-1) && trailing.length
      ? { ...slot, gapAfter: track.positionOf(track.end) - filled }
      : slot;
  });
  const header: Slot = {
    key: -1,
    col: -1,
    ariaIndex: 1,
    width: track.header,
    gap: 0,
    gapAfter: 0,
    start: 0,
    frozen: '',
  };
  return { header: track.header ? header : undefined, slots };
}
