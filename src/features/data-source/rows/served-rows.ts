import {
  isEqual,
  MOST_SOURCE_ROWS,
  type DataSource,
  type Grid,
  type QueryResult,
  type Remap,
} from '../../../kit/index.js';
import { askFor, checkResult, type Criteria } from './ask.js';
import { Fetcher, type Range } from './fetcher.js';
import type { Answer } from './requests.js';
import type { RowList } from './row-list.js';
import type { RowStore } from './row-store.js';

/** A copy or an export fetches no more rows than this. */
const MOST_LOADED = 100_000;
/** A feed has the rows fetched again no more often than once in this many milliseconds. */
const FEED_PAUSE = 1000;

interface Owner {
  /** Has the grid show what has changed. */
  changed(remap?: Remap): void;
  describe(columns: QueryResult['columns']): void;
}

/** The present query of a data source: its rows, its totals, and what is being fetched for it. */
export class ServedRows {
  /** It is not set until the first query. */
  criteria: Criteria | undefined;
  summary: QueryResult['summary'];
  /** How far a copy or an export has come, from 0 to 1. */
  progress: number | undefined;
  readonly fetcher: Fetcher;
  readonly #hot: Grid;
  readonly #source: DataSource;
  readonly #store: RowStore;
  readonly #owner: Owner;
  #summaryRequest = new AbortController();
  #loads = new AbortController();
  #isRenewalDue = false;
  #pause: Promise<void> | undefined;
  #isDescribed = false;
  #hasToldOfCut = false;

  constructor(hot: Grid, source: DataSource, store: RowStore, owner: Owner) {
    this.#hot = hot;
    this.#source = source;
    this.#store = store;
    this.#owner = owner;
    this.fetcher = new Fetcher(store, {
      idOf: (record) => hot.kit.records.idOf(record),
      ask: (stretch, signal) => askFor(stretch, source, this.criteria ?? {}, signal),
      receive: (answers) => this.#receive(answers),
      fail: (error) => {
        owner.changed();
        hot.kit.report(error);
      },
      frozenRanges: () => this.#frozenRanges(),
    });
  }

  /** Why some rows could not be fetched. */
  get failure(): unknown {
    for (const { failures } of this.#lists) if (failures.size) return [...failures.values()].at(-1);
    return undefined;
  }

  show(first: number, last: number): void {
    this.fetcher.show(first, last);
    if (this.criteria) this.fetcher.fetch();
  }

  /** Starts on another query, and drops all that was under way for the one before. */
  start(criteria: Criteria): void {
    const hot = this.#hot;
    const { sort: _sort, aggregates, ...selection } = criteria;
    const { sort: _sortBefore, aggregates: aggregatesBefore, ...selectionBefore } = this.criteria ?? {};
    const hasSameRecords = this.criteria !== undefined && isEqual(selection, selectionBefore);
    const keepsPlace = hasSameRecords && !criteria.groupBy;
    const isFirst = !this.criteria;
    this.#stop();
    this.criteria = criteria;
    this.#hasToldOfCut &&= hasSameRecords;
    if (!hasSameRecords || !isEqual(aggregates, aggregatesBefore)) this.summary = undefined;
    hot.batch(() => {
      const remap = this.#store.startOver(criteria.groupBy?.length ?? 0, keepsPlace);
      // The placeholders of the first query are on show already.
      if (!isFirst || !this.#store.anchors.isEmpty) this.#owner.changed(remap);
      if (!keepsPlace && !isFirst) hot.scrollViewportTo({ row: 0 });
    });
    this.fetcher.fetchNow();
  }

  /** Fetches the rows in view again, or only the groups and the totals. The old ones stay on show meanwhile. */
  renew(what: 'all' | 'totals'): void {
    if (!this.criteria) return;
    if (what === 'totals' && !this.#store.root.holdsGroups) return void this.#renewSummary();
    const lists = this.#lists.filter((list) => what === 'all' || list.holdsGroups);
    this.#summaryRequest.abort();
    this.fetcher.requests.abort(({ list }) => lists.includes(list));
    for (const list of lists) {
      list.failures.clear();
      for (const block of list.blocks.values()) block.isStale = true;
    }
    this.fetcher.fetchNow();
  }

  /** As `renew`, for a feed that may call faster than the source answers. */
  async renewWhenIdle(): Promise<void> {
    if (this.#isRenewalDue) return;
    this.#isRenewalDue = true;
    await this.#pause;
    await this.fetcher.requests.whenIdle();
    this.#isRenewalDue = false;
    this.#pause = new Promise((resolve) => setTimeout(resolve, FEED_PAUSE));
    this.renew('all');
  }

  /** Asks again for the blocks that failed. */
  retry(): void {
    for (const { failures } of this.#lists) failures.clear();
    if (this.criteria) this.fetcher.fetchNow();
  }

  async load(range: Range, signal: AbortSignal): Promise<void> {
    const { kit } = this.#hot;
    const cancel = this.#loads.signal;
    const showProgress = (nextRow: number): void => {
      cancel.throwIfAborted();
      const count = Math.min(range[1] + 1, this.#store.map.count) - range[0];
      if (count > MOST_LOADED) {
        const most = MOST_LOADED.toLocaleString(this.#hot.getSettings().locale);
        const reason = kit.phrase('No more than {most} rows can be fetched at once.', { most });
        throw new RangeError(`hot-grid: ${reason}`, { cause: 'missing rows' });
      }
      this.progress = (nextRow - range[0]) / count;
      this.#owner.changed();
    };
    try {
      await this.fetcher.load(range, AbortSignal.any([signal, cancel]), showProgress);
    } finally {
      this.progress = undefined;
      this.#owner.changed();
    }
  }

  /** Gives up the copies and exports that wait for rows. */
  cancelLoads(): void {
    this.#loads.abort(new DOMException('The rows are no longer being fetched.', 'AbortError'));
    this.#loads = new AbortController();
  }

  close(): void {
    this.#stop();
    this.criteria = undefined;
  }

  #stop(): void {
    this.cancelLoads();
    this.#summaryRequest.abort();
    this.fetcher.stop();
  }

  get #lists(): RowList[] {
    return [...this.#store.root.withDescendants()];
  }

  #frozenRanges(): Range[] {
    const { fixedRowsTop = 0, fixedRowsBottom = 0 } = this.#hot.getSettings();
    const { count } = this.#store.map;
    return [
      [0, fixedRowsTop - 1],
      [count - fixedRowsBottom, count - 1],
    ];
  }

  #receive(answers: Answer[]): void {
    for (const { list, result } of answers) if (!list.owner) this.summary = result.summary ?? this.summary;
    const first = answers.find(({ list, firstBlock }) => !list.owner && firstBlock === 0);
    const isNews = this.#store.root.isUnheardOf;
    this.#hot.batch(() => {
      if (first) this.#describe(first.result);
      this.#owner.changed(this.#store.take(answers));
    });
    if (isNews) this.#announceCount();
    this.#tellOfCut(answers);
    // A grid that is in no document is not drawn, and would not ask for the rows of a group that has opened.
    if (this.criteria) this.fetcher.fetch();
  }

  #tellOfCut(answers: Answer[]): void {
    const isCut = this.#store.map.isCut || answers.some(({ result }) => (result.total ?? 0) > MOST_SOURCE_ROWS);
    if (!isCut || this.#hasToldOfCut) return;
    this.#hasToldOfCut = true;
    const most = MOST_SOURCE_ROWS.toLocaleString('en-US');
    this.#hot.kit.report(
      new RangeError(`hot-grid: the dataSource has more than ${most} rows, and the rest are not shown.`),
    );
  }

  #announceCount(): void {
    const { kit } = this.#hot;
    const { root } = this.#store;
    const { filters, search } = this.criteria ?? {};
    if (!(filters || search) || !root.isComplete || root.holdsGroups) return;
    kit.announce(kit.phrase('Matches: {count}', { count: root.length }));
  }

  /** It is done once, or the columns would change under a person's hands. */
  #describe({ columns }: QueryResult): void {
    if (this.#isDescribed) return;
    this.#isDescribed = true;
    try {
      this.#owner.describe(columns);
    } catch (error) {
      this.#hot.kit.report(error);
    }
  }

  async #renewSummary(): Promise<void> {
    this.#summaryRequest.abort();
    const { signal } = (this.#summaryRequest = new AbortController());
    try {
      const result = await this.#source.getRows({ ...this.criteria, start: 0, end: 0, signal });
      if (signal.aborted) return;
      this.summary = checkResult(result, false).summary;
      this.#owner.changed();
    } catch (error) {
      if (!signal.aborted) this.#hot.kit.report(error);
    }
  }
}
