import type { AxisChange } from '../../model/axes/remap.js';
import type { Sheet } from '../../model/sheet.js';
import type { Track } from '../layout/track.js';

interface Seen {
  sourceRow: number;
  /** How far it was from the first row that scrolls. */
  offset: number;
  height: number;
}

/** The records that were in view when new data came, by which the view finds its place again. */
export class ScrollAnchor {
  readonly #sheet: Sheet;
  readonly #track: Track;
  #seen: Seen[] | undefined;
  /** Whether the rows have changed since the track was last worked out. */
  #isTrackStale = false;

  /** `rowsToKeep` gives the visual rows in view, or none if the view should stay at its scroll position. */
  constructor(sheet: Sheet, track: Track, rowsToKeep: () => number[]) {
    this.#sheet = sheet;
    this.#track = track;
    sheet.rows.onChange((change) => {
      const isNewData = sheet.rows.isLive || (change.kind === 'replace' && sheet.settings.rowId != null);
      if (isNewData && !this.#isTrackStale) this.#note(rowsToKeep(), change);
      this.#isTrackStale = true;
      for (const row of this.#seen ?? []) if (row.sourceRow >= 0) row.sourceRow = change.remap(row.sourceRow);
    });
  }

  /**
   * Call it once the track has the new rows. Gives how far the records have moved down, or `undefined` if there is
   * nothing to follow. With `keepsHeights`, they are taken to be as tall as they were.
   */
  release(keepsHeights: boolean): number | undefined {
    const { rows } = this.#sheet;
    const seen = this.#seen ?? [];
    this.#seen = undefined;
    this.#isTrackStale = false;
    const left = seen
      .map((one) => ({ ...one, row: rows.toVisual(one.sourceRow) }))
      .filter(({ row }) => rows.has(row) && !rows.isHidden(row));
    // A record that has gone far from its neighbours, as to its new place in a sort, must not take the view along.
    const anchor = left.find(({ row }, index) => {
      const distance = left[index + 1]?.row - row;
      return left.length === 1 || (distance > 0 && distance <= seen.length);
    });
    if (!anchor) return undefined;
    if (keepsHeights) for (const { row, height } of left) this.#track.sizes.set(row, height);
    return this.#offsetOf(anchor.row) - anchor.offset;
  }

  #note(visible: number[], { sourceBefore }: AxisChange): void {
    this.#seen = visible
      .map((row) => ({ sourceRow: sourceBefore(row), offset: this.#offsetOf(row), height: this.#track.sizeOf(row) }))
      .filter(({ height }) => height > 0);
  }

  #offsetOf(row: number): number {
    const { sizes, first } = this.#track;
    return sizes.offsetOf(row) - sizes.offsetOf(first);
  }
}
