import { badValue, BasePlugin, isEqual, type TransactionEffect } from '../../kit/index.js';
import { sourceColumn } from '../arranging.js';
import { rowComparer } from './compare-rows.js';
import { describeSort, SortControls } from './controls.js';
import { LiveOrder } from './live-order.js';
import type { ColumnSortingSettings, SortConfig } from './settings.js';
import { sortRows, type SortLevel } from './sort-rows.js';

export type {} from './settings.js';

declare module '../../api/plugins.js' {
  interface Plugins {
    columnSorting: ColumnSorting;
    multiColumnSorting: MultiColumnSorting;
  }
}

/** A setting, with each function as its source. */
const comparable = (setting: object): unknown =>
  Object.entries(setting).map(([key, value]) => [key, typeof value === 'function' ? String(value) : value]);

/** Sorts the rows by one column. */
export class ColumnSorting extends BasePlugin {
  static readonly PLUGIN_KEY: string = 'columnSorting';
  static override PLUGIN_PRIORITY = 140;
  /** @internal Returns true for a sort that it has answered itself, so that nothing more is done about it. */
  takesOver = (_config: SortConfig[]): boolean => false;
  #levels: SortLevel[] = [];
  /** False after `setSortConfig`, which leaves the order to whoever supplies the data. */
  #ordersRows = true;
  #usedInitialConfig: unknown;
  #lastSetting: unknown;
  #liveOrder: LiveOrder | undefined;

  override isEnabled(): boolean {
    return super.isEnabled() && (this.#isMulti || !this.hot.getSettings().multiColumnSorting);
  }

  override enablePlugin(): void {
    const { hot } = this;
    super.enablePlugin();
    this.#lastSetting = comparable(hot.getSettings()[this.pluginName]);
    const controls = new SortControls(this, this.#isMulti, (sourceCol) => this.#settingsOf(sourceCol), this.signal);
    this.addHook('afterGetColHeader', (col, th) => controls.markHeader(col, th));
    this.addHook('afterDropdownMenuDefaultOptions', ({ items }) => void items.unshift(...controls.menuItems()));
    this.addShortcuts(controls.shortcuts());
    for (const name of ['afterLoadData', 'afterUpdateData', 'afterUpdateSettings', 'afterRemoveCol'] as const) {
      this.addHook(name, () => this.#catchUp());
    }
    this.#liveOrder = new LiveOrder(hot, this.signal);
    this.onDisable(hot.kit.transactions.onApply((effect) => this.#followTransaction(effect)));
    const sortedCols = (): number[] => this.#levels.map(({ sourceCol }) => sourceCol);
    this.onDisable(hot.kit.arrangeBy(sortedCols, () => this.#ordersRows && this.#apply(this.#levels)));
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
    this.#catchUp();
  }

  override updatePlugin(): void {
    // A component that renders again for an edit gives its inline comparer anew, and that must move no row.
    const before = this.#lastSetting;
    this.#lastSetting = comparable(this.hot.getSettings()[this.pluginName]);
    if (isEqual(before, this.#lastSetting) && this.hot.kit.wasJustEdited) return;
    if (!this.#useInitialConfig() && this.#ordersRows) this.#apply(this.#levels);
  }

  /** Sorts by these columns, in place of any earlier sort. With none, it clears the sort. */
  sort(config: SortConfig | SortConfig[] = []): void {
    const { hot } = this;
    if (this.takesOver([config].flat())) return;
    const levels = this.#levelsOf(config);
    const [current, next] = [this.getSortConfig(), this.#configOf(levels)];
    if (!hot.hooksAllow('beforeColumnSort', current, next)) return;
    this.#apply(levels);
    hot.kit.announce(describeSort(hot, this.getSortConfig()));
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

  #apply(levels: SortLevel[]): void {
    const { hot } = this;
    // It comes first, so that a comparer that throws changes nothing.
    const order =
      levels.length && !hot.kit.rows.outside ? sortRows(hot, levels, (sourceCol) => this.#settingsOf(sourceCol)) : null;
    this.#levels = levels;
    this.#ordersRows = true;
    this.#liveOrder?.reset(order);
    hot.batch(() => {
      hot.kit.rows.setOrder('sorted', order);
      hot.kit.redrawRows([-1]);
    });
  }

  #followTransaction(effect: TransactionEffect): void {
    if (!this.#ordersRows || !this.hot.kit.rows.getOrder('sorted')) return;
    const sourceRows = effect.rowsToArrange(this.#levels.map(({ sourceCol }) => sourceCol));
    if (sourceRows?.length === 0) return;
    const compare = rowComparer(this.hot, this.#levels, (sourceCol) => this.#settingsOf(sourceCol));
    if (!sourceRows || !this.#liveOrder?.place(sourceRows, compare)) this.#apply(this.#levels);
  }

  /** New data drops the order, and a sorted column may be gone. */
  #catchUp(): void {
    const { rows } = this.hot.kit;
    const isBehind = !rows.outside && (rows.getOrder('sorted') !== null) !== this.isSorted();
    if (!this.#useInitialConfig() && this.#ordersRows && isBehind) this.#apply(this.#levels);
  }

  /** It waits for columns, which may come later with the data. Returns whether it sorted. */
  #useInitialConfig(): boolean {
    const { initialConfig } = this.hot.getSettings()[this.pluginName];
    if (!initialConfig || !this.hot.countCols() || isEqual(initialConfig, this.#usedInitialConfig)) return false;
    this.sort((this.#usedInitialConfig = initialConfig));
    return true;
  }
}

/** Sorts the rows by several columns. */
export class MultiColumnSorting extends ColumnSorting {
  static override readonly PLUGIN_KEY: string = 'multiColumnSorting';
  static override PLUGIN_PRIORITY = 150;
}
