import { badValue, BasePlugin, clamp, litBars, type Bar, type StageHandle } from '../../kit/index.js';
import { pager } from './pager.js';
import { Pages } from './pages.js';
import styles from './pagination.css?inline';

export interface PaginationSettings {
  /** How many rows a page has. @default 10 */
  pageSize?: number;
  /** The sizes that people can choose from. @default [10, 20, 50, 100] */
  pageSizeList?: readonly number[];
  /** The page to start on, from 1. @default 1 */
  initialPage?: number;
}

export interface PaginationData {
  /** From 1. */
  currentPage: number;
  totalPages: number;
  pageSize: number;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Draws one page of the rows at a time, with a bar to turn pages. Rows keep their indexes. @default false */
    pagination?: boolean | PaginationSettings;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** A page was turned. Pages count from 1. */
    afterPageChange: (oldPage: number, newPage: number) => void;
    /** The pages were given another size. */
    afterPageSizeChange: (oldSize: number, newSize: number) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    pagination: Pagination;
  }
}

const DEFAULTS = { pageSize: 10, pageSizeList: [10, 20, 50, 100], initialPage: 1 };

function checkCount(name: string, count: unknown): void {
  if (!Number.isInteger(count) || (count as number) < 1) throw badValue(name, count, 'a whole number from 1');
}

/** Shows the rows a page at a time. */
export class Pagination extends BasePlugin {
  static readonly PLUGIN_KEY = 'pagination';
  static override PLUGIN_PRIORITY = 230;
  static override SETTING_KEYS = ['pagination', 'fixedRowsTop', 'fixedRowsBottom'];
  #settings: Required<PaginationSettings> = DEFAULTS;
  /** It may lie past the last page, while the data is on its way. */
  #page = 1;
  #size = DEFAULTS.pageSize;
  #knownPages: Pages | undefined;
  #stage: StageHandle | undefined;
  #bar: Bar | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const { kit } = hot;
    kit.addStyles(styles);
    const ranges = (): ReturnType<Pages['drawnOn']> => {
      this.#knownPages = undefined;
      return this.#pages.drawnOn(this.#currentPage);
    };
    const stage = (this.#stage = kit.rows.addStage({ place: 'page', ranges }));
    const sizes = (): number[] => [...new Set([...this.#settings.pageSizeList, this.#size])].sort((a, b) => a - b);
    const bar = (this.#bar = litBars(kit).add({
      name: 'pagination',
      place: 'bottom',
      render: () => pager(this, sizes()),
    }));
    this.onDisable(kit.rows.onChange(() => (this.#knownPages = undefined)));
    // A filter that leaves fewer pages turns to the last of them for good.
    this.addHook('afterRender', () => {
      if (this.rowCount && kit.records.isCountKnown) this.#page = this.#currentPage;
    });
    this.addHook('afterSelection', () => this.#turnToSelection());
    this.addShortcuts([
      { keys: [['PageDown']], callback: () => this.#turnAtEdge(1), preventDefault: false },
      { keys: [['PageUp']], callback: () => this.#turnAtEdge(-1), preventDefault: false },
    ]);
    this.onDisable(() => {
      this.#settings = DEFAULTS;
      this.#size = DEFAULTS.pageSize;
      this.#page = 1;
      this.#stage = this.#bar = undefined;
      bar.remove();
      if (!hot.isDestroyed) stage.remove();
    });
    this.updatePlugin();
  }

  /** What a person has chosen stays, unless that very setting has changed. */
  override updatePlugin(): void {
    const given = this.hot.getSettings().pagination;
    const {
      pageSize = DEFAULTS.pageSize,
      pageSizeList = DEFAULTS.pageSizeList,
      initialPage = 1,
    } = typeof given === 'object' ? given : {};
    checkCount('pagination.pageSize', pageSize);
    checkCount('pagination.initialPage', initialPage);
    if (!Array.isArray(pageSizeList)) throw badValue('pagination.pageSizeList', pageSizeList, 'an array');
    for (const size of pageSizeList) checkCount('each of pagination.pageSizeList', size);
    if (pageSize !== this.#settings.pageSize) this.#size = pageSize;
    if (initialPage !== this.#settings.initialPage) this.#page = initialPage;
    this.#settings = { pageSize, pageSizeList, initialPage };
    this.#stage?.refresh();
  }

  /** Turns to a page, counted from 1, or to the nearest that there is. */
  setPage(page: number): void {
    if (!Number.isInteger(page)) throw badValue('the page', page, 'a whole number');
    const before = this.#currentPage;
    const next = clamp(page, 1, this.#pages.pageCount);
    if (!this.enabled || next === before) return;
    this.#show(next);
    this.hot.runHooks('afterPageChange', before, next);
  }

  /** Turns to the next page, if there is one. */
  nextPage(): void {
    this.setPage(this.#currentPage + 1);
  }

  /** Turns to the page before, if there is one. */
  prevPage(): void {
    this.setPage(this.#currentPage - 1);
  }

  /** Gives the pages another size, and turns to the one that has the first row of the present page. */
  setPageSize(size: number): void {
    checkCount('the page size', size);
    const [sizeBefore, pageBefore] = [this.#size, this.#currentPage];
    if (!this.enabled || size === sizeBefore) return;
    const page = Math.floor(((pageBefore - 1) * sizeBefore) / size) + 1;
    this.#size = size;
    this.#show(page);
    this.hot.runHooks('afterPageSizeChange', sizeBefore, size);
    if (page !== pageBefore) this.hot.runHooks('afterPageChange', pageBefore, page);
  }

  /** The present page, how many there are, and their size. */
  getPaginationData(): PaginationData {
    return { currentPage: this.#currentPage, totalPages: this.#pages.pageCount, pageSize: this.#size };
  }

  /** @internal The page for a saved state. It may lie past the last one, while the data is on its way. */
  get place(): { number: number; size: number } {
    return { number: this.rowCount ? this.#currentPage : this.#page, size: this.#size };
  }

  /** @internal Turns to the page of a saved state. */
  set place({ number, size }: { number: number; size: number }) {
    this.setPageSize(size);
    if (this.rowCount) this.setPage(number);
    else this.#page = number;
  }

  /** @internal How many rows the pages have together. */
  get rowCount(): number {
    return this.#pages.rowCount;
  }

  /** @internal */
  describePage(): string {
    const { locale } = this.hot.getSettings();
    const [page, pages] = [this.#currentPage, this.#pages.pageCount].map((number) => number.toLocaleString(locale));
    return this.hot.kit.phrase('Page {page} of {pages}', { page, pages });
  }

  get #pages(): Pages {
    return (this.#knownPages ??= new Pages(this.hot, this.#size));
  }

  get #currentPage(): number {
    return Math.min(this.#page, this.#pages.pageCount);
  }

  /** The view starts at the top of the page, and so does a selection that was on another. */
  #show(page: number): void {
    const { hot } = this;
    const active = hot.getSelectedRangeLast()?.highlight;
    if (hot.kit.isEditing) hot.kit.finishEditing();
    this.#page = page;
    hot.batch(() => {
      this.#stage?.refresh();
      const [first] = this.#pages.rangeOf(page);
      if (active?.isCell() && (this.#pages.pageOf(active.row) ?? page) !== page) {
        hot.selectCell(first, active.col, undefined, undefined, false, false);
      }
      hot.scrollViewportTo({ row: first, verticalSnap: 'top' });
    });
    this.#bar?.update();
    hot.kit.announce(this.describePage());
  }

  /** From a page's last or first row, the key has nowhere to go but the next page or the one before. */
  #turnAtEdge(step: 1 | -1): false | undefined {
    const { hot } = this;
    const row = hot.getSelectedRangeLast()?.highlight.row ?? -1;
    const page = this.#currentPage;
    if (this.#pages.pageOf(hot.kit.rows.nearestShown(row + step, step)) === page) return undefined;
    this.setPage(page + step);
    return this.#currentPage === page ? undefined : false;
  }

  /** An undo, a search or `selectCell` may lead to a row on another page. */
  #turnToSelection(): void {
    const { hot } = this;
    const active = hot.getSelectedRangeLast()?.highlight;
    // A merged cell that begins on an earlier page shows on this one too.
    const span = active && hot.kit.spans.at(active.row, active.col);
    const [first, end] = this.#pages.rangeOf(this.#currentPage);
    if (span && span.row < end && span.lastRow >= first) return;
    const page = active && this.#pages.pageOf(active.row);
    if (page) this.setPage(page);
  }
}
