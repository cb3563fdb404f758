import { clamp } from '../../model/basics/values.js';
import { Sizes } from './sizes.js';

/** Frozen entries leave at least this many pixels for the others. */
const LEAST_ROOM = 20;

/** One axis of the table: a header, frozen entries at both ends, and the entries between them that scroll. */
export class Track {
  readonly sizes = new Sizes();
  /** The size of the header across this axis: the column headers' height, or the row headers' width. */
  header = 0;
  /** The height of the rows that are pinned under the table. */
  footer = 0;
  /** The entries that scroll are those from `first` up to, but not including, `end`. */
  first = 0;
  end = 0;

  get total(): number {
    return this.header + this.sizes.total + this.footer;
  }

  /** How much of the window's start is covered by the header and frozen entries. */
  get lead(): number {
    return this.header + this.sizes.offsetOf(this.first);
  }

  /** How much of the window's end is covered by frozen entries and the footer. */
  get trail(): number {
    return this.sizes.total - this.sizes.offsetOf(this.end) + this.footer;
  }

  /** Where an entry starts in the table. The header is -1. */
  positionOf(index: number): number {
    return index < 0 ? 0 : this.header + this.sizes.offsetOf(index);
  }

  sizeOf(index: number): number {
    return index < 0 ? this.header : this.sizes.sizeOf(index);
  }

  /** The entry under a point of a window that is scrolled by `scroll`, or the nearest one. */
  indexUnder(point: number, scroll: number, viewport: number): number {
    const isOnTrail = this.trail > 0 && point >= viewport - this.trail && this.total > viewport;
    if (isOnTrail) return this.sizes.indexAt(this.sizes.total + this.footer - (viewport - point));
    return this.sizes.indexAt(point - this.header + (point < this.lead && this.first > 0 ? 0 : scroll));
  }

  /**
   * The scroll position nearest to `scroll` that shows an entry, or that puts it at one edge. `covered` is how much more
   * than the lead it must keep clear of.
   */
  scrollToShow(index: number, scroll: number, viewport: number, snap?: 'start' | 'end', covered = 0): number {
    if (index < this.first || index >= this.end) return scroll;
    const atStart = this.positionOf(index) - this.lead - covered;
    const atEnd = this.positionOf(index + 1) - viewport + this.trail;
    if (snap) return snap === 'start' ? atStart : atEnd;
    // An entry larger than the window is left alone as long as it fills it.
    return clamp(scroll, Math.min(atStart, atEnd), Math.max(atStart, atEnd));
  }

  /** Whether the entries from `first` to `last` can all be in the window at once. */
  fits(first: number, last: number, viewport: number): boolean {
    const [from, to] = [Math.max(first, this.first), Math.min(last + 1, this.end)];
    return this.positionOf(to) - this.positionOf(from) <= viewport - this.lead - this.trail;
  }

  /** The part of a run of entries that is in one piece on screen: all of a short one, and of a long one those in view. */
  partInView(first: number, last: number, scroll: number, viewport: number): [first: number, last: number] {
    if (first < this.first && last >= this.first && scroll > 0) return [first, this.first - 1];
    if (first < this.end && last >= this.end && scroll < this.total - viewport - 1) return [this.end, last];
    if (this.fits(first, last, viewport)) return [first, last];
    const at = (point: number): number => clamp(this.sizes.indexAt(scroll + point - this.header), first, last);
    return [first < this.first ? first : at(this.lead), at(viewport - this.trail - 1)];
  }

  /**
   * Frozen entries are never more than would fill `most` pixels, so that a huge count cannot draw a huge table. Those
   * that would leave no room for the others in `viewport` scroll too.
   */
  freeze(atStart: number, atEnd: number, most: number, viewport: number): void {
    const { sizes } = this;
    this.first = Math.min(atStart, sizes.count, sizes.indexAt(most) + 1);
    this.end = clamp(Math.max(sizes.count - atEnd, sizes.indexAt(sizes.total - most)), this.first, sizes.count);
    while (viewport && this.total > viewport && this.lead + this.trail > viewport - LEAST_ROOM) {
      if (this.end < sizes.count) this.end++;
      else if (this.first) this.first--;
      else break;
    }
  }
}
