import { badValue, BasePlugin, createElement, isElement, isEqual, type Shortcut } from '../../kit/index.js';
import { activeColumn, columnName, sourceColumn } from '../arranging.js';
import type { MenuItem } from '../menus/types.js';
import type { ColumnSortingSettings, SortConfig } from './settings.js';
import { sortRows, type SortLevel } from './sort-rows.js';
import styles from './sorting.css?inline';

export type {} from './settings.js';

declare module '../../grid/plugin.js' {
  interface Plugins {
    columnSorting: ColumnSorting;
    multiColumnSorting: MultiColumnSorting;
  }
}

const ORDER_NAMES = { asc: 'ascending', desc: 'descending' };
/** A press that moves further than this many pixels is a drag. */
const CLICK_SLACK = 4;

/** Sorts the rows by one column. */
export class ColumnSorting extends BasePlugin {
  static readonly PLUGIN_KEY: string = 'columnSorting';
  #levels: SortLevel[] = [];
  /** False after `setSortConfig`, which leaves the order to whoever supplies the data. */
  #ordersRows = true;
  #usedInitialConfig: unknown;

  override isEnabled(): boolean {
    return super.isEnabled() && (this.#isMulti || !this.hot.getSettings().multiColumnSorting);
  }

  override enablePlugin(): void {
    const { hot } = this;
    // Both plugins own the same order, so the one that goes must clear it first.
    if (!this.#isMulti) hot.getPlugin('multiColumnSorting')?.disablePlugin();
    super.enablePlugin();
    hot.kit.addStyles(styles);
    this.addHook('afterGetColHeader', (col, th) => this.#markHeader(col, th));
    for (const name of ['afterLoadData', 'afterUpdateData', 'afterUpdateSettings', 'afterRemoveCol'] as const) {
      this.addHook(name, () => this.#catchUp());
    }
    this.onDisable(
      hot.kit.cols.onChange(({ remap }) => {
        this.#levels = this.#levels
          .map((level) => ({ ...level, sourceCol: remap(level.sourceCol) }))
          .filter(({ sourceCol }) => sourceCol >= 0);
      }),
    );
    this.onDisable(() => {
      this.#usedInitialConfig = undefined;
      if (!hot.isDestroyed) this.#apply([]);
    });
    this.addHook('afterDropdownMenuDefaultOptions', ({ items }) => void items.unshift(...this.#menuItems()));
    this.#listen();
    this.#catchUp();
  }

  override updatePlugin(): void {
    if (!this.#useInitialConfig() && this.#ordersRows) this.#apply(this.#levels);
  }

  /** Sorts by these columns, in place of any earlier sort. With none, it clears the sort. */
  sort(config: SortConfig | SortConfig[] = []): void {
    const { hot } = this;
    const levels = this.#levelsOf(config);
    const [current, next] = [this.getSortConfig(), this.#configOf(levels)];
    if (!hot.hooksAllow('beforeColumnSort', current, next)) return;
    this.#apply(levels);
    hot.kit.announce(this.#describe());
    hot.runHooks('afterColumnSort', current, next);
  }

  /** Brings back the order that the rows had before they were sorted. */
  clearSort(): void {
    this.sort();
  }

  /** Whether any column is sorted. */
  isSorted(): boolean {
    return this.#levels.length > 0;
  }

  /** The sorted columns, the one that counts most first; or the entry of one column. */
  getSortConfig(): SortConfig[];
  getSortConfig(column: number): SortConfig | undefined;
  getSortConfig(col?: number): SortConfig[] | SortConfig | undefined {
    const config = this.#configOf(this.#levels);
    return col === undefined ? config : config.find(({ column }) => column === col);
  }

  /** Marks the headers as sorted and moves no row, for data that a server sorts. */
  setSortConfig(config: SortConfig | SortConfig[] = []): void {
    this.#levels = this.#levelsOf(config);
    this.#ordersRows = false;
    this.hot.kit.redrawRows([-1]);
  }

  get #isMulti(): boolean {
    return this.pluginName === MultiColumnSorting.PLUGIN_KEY;
  }

  #settingsOf(sourceCol: number): ColumnSortingSettings {
    const grid = this.hot.getSettings();
    const column = this.hot.kit.columnProperties(sourceCol);
    const own = ['columnSorting', this.pluginName].filter((key) => column[key] !== grid[key]).map((key) => column[key]);
    return Object.assign({}, grid[this.pluginName], ...own, own.includes(false) && { headerAction: false });
  }

  #isSortable(col: number): boolean {
    return col >= 0 && this.#settingsOf(this.hot.kit.cols.toSource(col)).headerAction !== false;
  }

  #levelsOf(config: SortConfig | SortConfig[]): SortLevel[] {
    if (!this.enabled) throw badValue(this.pluginName, false, 'turned on to sort');
    const levels = [config].flat().map((entry) => {
      const sourceCol = sourceColumn(this.hot, entry?.column, 'the column to sort');
      const { sortOrder } = entry;
      if (sortOrder !== 'asc' && sortOrder !== 'desc') throw badValue('sortOrder', sortOrder, '"asc" or "desc"');
      return { sourceCol, sortOrder };
    });
    return this.#isMulti ? levels : levels.slice(0, 1);
  }

  #configOf(levels: SortLevel[]): SortConfig[] {
    return levels.map(({ sourceCol, sortOrder }) => ({ column: this.hot.kit.cols.toVisual(sourceCol), sortOrder }));
  }

  #describe(): string {
    const { hot } = this;
    const parts = this.getSortConfig().map(({ column, sortOrder }) =>
      hot.kit.phrase(sortOrder === 'asc' ? '{column}, ascending' : '{column}, descending', {
        column: columnName(hot, column),
      }),
    );
    return hot.kit.phrase(parts.length ? 'Sorted by {columns}' : 'Not sorted', { columns: parts.join('; ') });
  }

  #apply(levels: SortLevel[]): void {
    const { hot } = this;
    // It comes first, so that a comparer that throws changes nothing.
    const order = levels.length ? sortRows(hot, levels, (sourceCol) => this.#settingsOf(sourceCol)) : null;
    this.#levels = levels;
    this.#ordersRows = true;
    hot.batch(() => {
      hot.kit.rows.setOrder('sorted', order);
      hot.kit.redrawRows([-1]);
    });
  }

  /** New data drops the order, and a sorted column may be gone. */
  #catchUp(): void {
    const hasOrder = this.hot.kit.rows.getOrder('sorted') !== null;
    if (!this.#useInitialConfig() && this.#ordersRows && hasOrder !== this.isSorted()) this.#apply(this.#levels);
  }

  /** It waits for columns, which may come later with the data. Returns whether it sorted. */
  #useInitialConfig(): boolean {
    const { initialConfig } = this.hot.getSettings()[this.pluginName];
    if (!initialConfig || !this.hot.countCols() || isEqual(initialConfig, this.#usedInitialConfig)) return false;
    this.sort((this.#usedInitialConfig = initialConfig));
    return true;
  }

  /** Goes from ascending to descending to unsorted. `adds` keeps the other sorted columns. */
  #cycle(column: number, adds: boolean): void {
    const present = this.getSortConfig(column)?.sortOrder;
    const next: SortConfig[] = present === 'desc' ? [] : [{ column, sortOrder: present ? 'desc' : 'asc' }];
    const others = adds ? this.getSortConfig() : [];
    const place = others.findIndex((entry) => entry.column === column);
    others.splice(place < 0 ? others.length : place, 1, ...next);
    this.sort(others);
  }

  #listen(): void {
    const { hot, signal } = this;
    const { frame } = hot.kit;
    let pressX = 0;
    frame.addEventListener('mousedown', (event) => (pressX = event.clientX), { signal, capture: true });
    const onClick = (event: MouseEvent): void => {
      const cell = hot.kit.cellOf(event);
      if (cell?.row !== -1 || !this.#isSortable(cell.col) || hot.kit.isEditing) return;
      const adds = event.shiftKey || event.ctrlKey || event.metaKey;
      const isDrag = event.isTrusted && Math.abs(event.clientX - pressX) > CLICK_SLACK;
      if (!isDrag && isOnTitle(event, cell.element) && (this.#isMulti || !adds)) this.#cycle(cell.col, adds);
    };
    frame.addEventListener('click', onClick, { signal });

    const shortcut = (keys: string[], needsHeader: boolean): Shortcut => ({
      keys: [keys, ['Shift', ...keys]],
      runOnlyIf: () =>
        this.#isSortable(activeColumn(hot)) && (!needsHeader || hot.getSelectedRangeLast()?.highlight.row === -1),
      callback: ({ shiftKey }: KeyboardEvent) => {
        this.#cycle(activeColumn(hot), shiftKey && this.#isMulti);
        return false;
      },
    });
    this.addShortcuts([shortcut(['Enter'], true), shortcut(['Alt', 'ArrowUp'], false)]);
  }

  #menuItems(): MenuItem[] {
    const { hot } = this;
    const { column } = hot.getPlugin('dropdownMenu');
    const items = (['asc', 'desc'] as const).map((sortOrder) => ({
      key: `sort_${ORDER_NAMES[sortOrder]}`,
      name: hot.kit.phrase(sortOrder === 'asc' ? 'Sort ascending' : 'Sort descending'),
      hidden: !this.#isSortable(column),
      callback: () => this.sort({ column, sortOrder }),
    }));
    const clear = { key: 'sort_clear', name: hot.kit.phrase('Clear sort'), callback: () => this.clearSort() };
    return [...items, { ...clear, hidden: !this.isSorted() }, { name: '---------' }];
  }

  #markHeader(col: number, th: HTMLTableCellElement): void {
    if (col < 0) return;
    const sourceCol = this.hot.kit.cols.toSource(col);
    const { headerAction = true, indicator = true } = this.#settingsOf(sourceCol);
    const place = this.#levels.findIndex((level) => level.sourceCol === sourceCol);
    const order = ORDER_NAMES[this.#levels[place]?.sortOrder];
    const label = th.querySelector('.colHeader');
    // ARIA lets only one header have `aria-sort`.
    if (order) th.setAttribute(place ? 'aria-description' : 'aria-sort', place ? this.#describe() : order);
    if (headerAction) label?.classList.add('sortAction');
    if (!indicator || !(order || headerAction)) return;
    // An unsorted header keeps room for the arrow, so that sorting cuts no title short.
    const arrow = createElement(th, 'span', 'ht-sort-arrow');
    arrow.ariaHidden = 'true';
    arrow.part.add('sort-indicator');
    if (order) arrow.dataset.order = order;
    if (this.#isMulti) arrow.dataset.place = order && this.#levels.length > 1 ? String(place + 1) : '';
    label?.after(arrow);
  }
}

/** Sorts the rows by several columns. */
export class MultiColumnSorting extends ColumnSorting {
  static override readonly PLUGIN_KEY: string = 'multiColumnSorting';
}

/** Whether a click missed all that others put in a header: controls in the title, and handles beside it. */
function isOnTitle(event: Event, th: HTMLElement): boolean {
  const path = event.composedPath();
  const within = path.slice(0, path.indexOf(th)).filter(isElement);
  const isOnControl = within.some((element) => element.matches('a[href],button,input,select,label,[tabindex]'));
  return !isOnControl && (within.at(-1)?.matches('.relative') ?? true);
}
