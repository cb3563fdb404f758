import type { Grid } from '../../kit/index.js';
import { SlicedJob } from '../slices.js';
import { Matches, type Place } from './matches.js';
import type { FindQuery } from './query.js';

/** Past this many changed rows, all are counted again, in slices. */
const MOST_RECOUNTED = 500;

/** Keeps the matches of a query up to date, and steps through them. */
export class Finder {
  query: FindQuery = { text: '' };
  /** The match that was last stepped to. */
  current: Place | undefined;
  readonly #hot: Grid;
  readonly #job: SlicedJob;
  readonly #onCounted: () => void;
  #matches: Matches | undefined;
  #isStale = false;

  constructor(hot: Grid, onCounted: () => void) {
    this.#hot = hot;
    this.#onCounted = onCounted;
    this.#job = new SlicedJob((error) => hot.kit.report(error));
  }

  /** The matches, once they have been counted. */
  get counted(): Matches | undefined {
    return this.#isStale || this.#job.isRunning ? undefined : this.#matches;
  }

  isMatch(row: number, col: number): boolean {
    return this.#matches?.has({ sourceRow: this.#hot.kit.rows.toSource(row), col }) ?? false;
  }

  /** The match that was stepped to, or else the active cell if that is one. */
  get selectedMatch(): Place | undefined {
    const { rows } = this.#hot.kit;
    const active = this.#hot.getSelectedRangeLast()?.highlight;
    const place = this.current ?? (active?.isCell() && { sourceRow: rows.toSource(active.row), col: active.col });
    return place && this.#matches?.has(place) ? place : undefined;
  }

  setQuery(query: FindQuery): void {
    this.query = query;
    this.current = undefined;
    this.invalidate();
    this.refresh();
  }

  /** Says that the matches may be others. `refresh` finds them. */
  invalidate(): void {
    this.#isStale = true;
    this.#job.stop();
  }

  followValues(sourceRows: readonly number[] | undefined): void {
    if (this.#isStale || !sourceRows || sourceRows.length > MOST_RECOUNTED) return this.invalidate();
    for (const sourceRow of sourceRows) this.#matches?.recount(sourceRow);
  }

  refresh(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    this.#matches = this.query.text ? new Matches(this.#hot, this.query) : undefined;
    if (!this.#matches) return;
    this.#job.start(this.#matches.count());
    if (this.#job.isRunning) void this.#job.whenIdle().then(this.#onCounted);
  }

  async whenCounted(): Promise<Matches | undefined> {
    do {
      this.refresh();
      await this.#job.whenIdle();
    } while (this.#isStale);
    return this.#matches;
  }

  /** Selects the match after or before the active cell. With 0, that cell will do too. */
  async step(step: -1 | 0 | 1): Promise<void> {
    const { query } = this;
    const matches = this.counted ?? (await this.whenCounted());
    if (!matches?.total || query !== this.query) return;
    const hot = this.#hot;
    const from = this.current ?? this.#activePlace();
    const before = matches.countBefore({ ...from, col: step > 0 ? from.col + 1 : from.col });
    const place = matches.at(step < 0 ? before - 1 : before) as Place;
    const { rows } = hot.kit;
    if (rows.toVisual(place.sourceRow) < 0) hot.getPlugin('outline').reveal(place.sourceRow);
    hot.selectCell(rows.toVisual(place.sourceRow), place.col, undefined, undefined, true, false);
    this.current = place;
  }

  /** With no active cell, it is the start of the first row in view. A detail row counts as the end of its record's. */
  #activePlace(): Place {
    const hot = this.#hot;
    const { row, col } = hot.getSelectedRangeLast()?.highlight ?? { row: hot.getFirstPartiallyVisibleRow(), col: -1 };
    const { rows } = hot.kit;
    if (row < 0) return { sourceRow: rows.toSource(0), col: -1 };
    if (hot.getRowInfo(row)?.kind === 'detail') return { sourceRow: rows.toSource(row - 1), col: Infinity };
    return { sourceRow: rows.toSource(row), col };
  }
}
