import {
  addClasses,
  BasePlugin,
  foldCase,
  searchTexts,
  stringify,
  type CellProperties,
  type CellValue,
  type Grid,
} from '../../kit/index.js';
import { cellLookup, remembering, type CellTest } from '../cell-lookup.js';
import styles from './search.css?inline';

/** Says whether a cell matches. */
export type QueryMethod = (query: string, value: CellValue, cellProperties: CellProperties) => boolean;
/** Hears of every cell that a query tests. */
export type SearchCallback = (hot: Grid, row: number, col: number, value: CellValue, isMatch: boolean) => void;

export interface SearchSettings {
  /** The class of a matching cell. @default 'htSearchResult' */
  searchResultClass?: string;
  /** @default whether the cell's shown or stored text contains the query, in any case */
  queryMethod?: QueryMethod;
  /** A cell whose `isSearchResult` it sets is highlighted by that, and not by the query. */
  callback?: SearchCallback;
}

export interface SearchResult {
  row: number;
  col: number;
  data: CellValue;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Highlights the cells that `getPlugin('search').query(text)` finds. @default false */
    search?: boolean | SearchSettings;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    search: Search;
  }
}

/** The default test. It folds the query again only when the locale changes. */
function containing(query: string): CellTest {
  let locale: string | undefined;
  let wanted = foldCase(query);
  return (value, cell) => {
    if (cell.CELL_TYPE === 'password') return false;
    if (cell.locale !== locale) {
      locale = cell.locale;
      wanted = foldCase(query, locale);
    }
    return searchTexts(value, cell).some((text) => text.includes(wanted));
  };
}

const containsQuery: QueryMethod = (query, value, cell) => containing(query)(value, cell);

/** Finds cells. It keeps only the query, and tests a cell as it is drawn, so highlights follow edits and sorts. */
export class Search extends BasePlugin {
  static readonly PLUGIN_KEY = 'search';
  static override PLUGIN_PRIORITY = 170;
  #matches: CellTest | undefined;
  #overrides: SearchSettings = {};

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    hot.kit.addStyles(styles);
    this.addHook('afterRenderer', (td, row, col, _prop, _formatted, cell) => {
      if (hot.kit.rows.isAdded(row)) return;
      if (cell.isSearchResult ?? this.#matches?.(hot.getDataAtCell(row, col), cell)) {
        addClasses(td, this.getSearchResultClass());
      }
    });
    this.onDisable(() => (this.#matches = undefined));
  }

  override updatePlugin(): void {
    this.#overrides = {};
  }

  /** Highlights and lists the matching cells of the rows and columns on show. Empty text clears the highlights. */
  query(text: string, callback = this.getCallback(), method = this.getQueryMethod()): SearchResult[] {
    const { hot } = this;
    const { kit } = hot;
    const query = stringify(text);
    const isPlain = method === containsQuery;
    const contains = containing(query);
    const matches: CellTest = (value, cell) =>
      isPlain ? query !== '' && contains(value, cell) : method(query, value, cell);
    const columns = Array.from({ length: hot.countCols() }, (_, col) => {
      const sourceCol = kit.cols.toSource(col);
      const column = kit.columnProperties(sourceCol);
      const isFormatted = isPlain && (column.renderFormat || column.numericFormat);
      return {
        col,
        sourceCol,
        read: kit.values.column(sourceCol),
        test: isFormatted ? remembering(matches, column) : matches,
      };
    }).filter(({ col }) => !kit.cols.isHidden(col));

    const cellAt = cellLookup(hot);
    const results: SearchResult[] = [];
    hot.batch(() => {
      for (let row = 0; row < kit.rows.count; row++) {
        if (!kit.rows.isListed(row)) continue;
        const sourceRow = kit.rows.toSource(row);
        for (const { col, sourceCol, read, test } of columns) {
          const value = read(sourceRow) ?? null;
          const cell = isPlain ? cellAt(sourceRow, sourceCol) : kit.cellProperties(sourceRow, sourceCol);
          const isMatch = test(value, cell);
          if (isMatch) results.push({ row, col, data: value });
          callback?.(hot, row, col, value, isMatch);
        }
      }
      this.#matches = matches;
      hot.render();
    });
    if (query) kit.announce(kit.phrase('Matches: {count}', { count: results.length }));
    return results;
  }

  /** The callback of a query that is given none. */
  getCallback(): SearchCallback | undefined {
    return this.#settings.callback;
  }

  /** Replaces the `callback` setting. */
  setCallback(callback: SearchCallback): void {
    this.#overrides.callback = callback;
  }

  /** The method of a query that is given none. */
  getQueryMethod(): QueryMethod {
    return this.#settings.queryMethod ?? containsQuery;
  }

  /** Replaces the `queryMethod` setting. */
  setQueryMethod(method: QueryMethod): void {
    this.#overrides.queryMethod = method;
  }

  /** The class of a matching cell. */
  getSearchResultClass(): string {
    return this.#settings.searchResultClass ?? 'htSearchResult';
  }

  /** Replaces the `searchResultClass` setting, from the next draw on. */
  setSearchResultClass(className: string): void {
    this.#overrides.searchResultClass = className;
  }

  get #settings(): SearchSettings {
    return Object.assign({}, this.hot.getSettings().search, this.#overrides);
  }
}
