import type { Axis } from '../../model/axes/axis.js';
import type { Track } from './track.js';

/** The visual rows that head the groups that a row is in, outermost first. */
export type HeadsOf = (row: number) => readonly number[];

/** Stuck rows leave at least this share of the window to the others. */
const FREE_SHARE = 0.5;

/** Which rows stay at the top of the window while their groups are scrolled through. */
export class StuckRows {
  headsOf: HeadsOf | undefined;
  readonly #axis: Axis;
  readonly #track: Track;

  constructor(axis: Axis, track: Track) {
    this.#axis = axis;
    this.#track = track;
  }

  /** Each stuck row, outermost first, and its distance from the window's top. The end of its group pushes a row out. */
  place(scroll: number, viewport: number): Map<number, number> {
    const track = this.#track;
    const stuck = new Map<number, number>();
    if (!this.headsOf || scroll <= 0) return stuck;
    const rowAt = (point: number): number => track.sizes.indexAt(scroll + point - track.header);
    let top = track.lead;
    for (let level = 0; ; level++) {
      const heads = this.#headsFrom(rowAt(top));
      const head = heads[level];
      if (head === undefined || (level > 0 && !stuck.has(heads[level - 1]))) return stuck;
      const height = track.sizeOf(head);
      if (top + height - track.lead > this.#room(viewport)) return stuck;
      const beneath = this.#axis.shownBetween(rowAt(top), rowAt(top + height));
      const outsider = beneath.find((row) => this.#headsFrom(row)[level] !== head);
      if (outsider !== undefined) top = Math.min(top, track.positionOf(outsider) - scroll - height);
      stuck.set(head, top);
      top += height;
    }
  }

  /** How much of the window's top is covered by stuck rows when `row` is just below them. */
  heightAbove(row: number, viewport: number): number {
    let height = 0;
    for (const head of row < 0 ? [] : this.#scrollingHeads(row)) {
      if (height + this.#track.sizeOf(head) > this.#room(viewport)) break;
      height += this.#track.sizeOf(head);
    }
    return height;
  }

  #room(viewport: number): number {
    return (viewport - this.#track.lead - this.#track.trail) * (1 - FREE_SHARE);
  }

  /** A row's heads, and the row itself if it heads the next one. */
  #headsFrom(row: number): readonly number[] {
    const next = this.#axis.nearestShown(row + 1, 1);
    const ofNext = next < 0 ? [] : this.#scrollingHeads(next);
    return ofNext.at(-1) === row ? ofNext : this.#scrollingHeads(row);
  }

  #scrollingHeads(row: number): readonly number[] {
    return this.headsOf?.(row).filter((head) => head >= this.#track.first && !this.#axis.isHidden(head)) ?? [];
  }
}
