import { badValue, BasePlugin, createElement, type CellValue, type TransactionEffect } from '../../kit/index.js';
import { announcePassing, sourceColumn } from '../arranging.js';
import {
  checkConditions,
  excludedRows,
  judgeRows,
  type ColumnConditions,
  type ConditionName,
  type Operation,
} from './conditions.js';
import styles from './filters.css?inline';
import { loadForm, menuItems } from './menu-items.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Hides the rows that fail conditions. With `dropdownMenu`, people set them in a header's menu. @default false */
    filters?: boolean;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** The rows are about to be filtered. `false` keeps the conditions and hides no row, for a server to filter. */
    beforeFilter: (conditions: ColumnConditions[], previous: ColumnConditions[]) => Veto;
    /** The rows were filtered. */
    afterFilter: (conditions: ColumnConditions[]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    filters: Filters;
  }
}

/** A copy, with other column indexes. Entries whose column is gone are left out. */
const withColumns = (stack: ColumnConditions[], toColumn: (column: number) => number): ColumnConditions[] =>
  stack
    .map(({ column, operation, conditions }) => ({
      column: toColumn(column),
      operation,
      conditions: conditions.map(({ name, args }) => ({ name, args: [...args] })),
    }))
    .filter(({ column, conditions }) => column >= 0 && conditions.length);

/** Hides the rows that fail conditions. Changes to the conditions take effect on `filter()`. */
export class Filters extends BasePlugin {
  static readonly PLUGIN_KEY = 'filters';
  static override PLUGIN_PRIORITY = 160;
  static override SETTING_KEYS = ['dropdownMenu'];
  // Both are by source column. They are replaced and never changed.
  #stack: ColumnConditions[] = [];
  #applied: ColumnConditions[] = [];
  #hasLostColumn = false;
  readonly #mask = this.hot.kit.rows.createMask();

  override isEnabled(): boolean {
    const { filters, filterRow } = this.hot.getSettings();
    return Boolean(filters || filterRow);
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    hot.kit.addStyles(styles);
    this.addHook('afterGetColHeader', (col, th) => this.#markHeader(col, th));
    this.addHook('afterDropdownMenuDefaultOptions', ({ items }) => void items.push(...menuItems(hot)));
    this.updatePlugin();
    this.#filterNewData();
    this.onDisable(hot.kit.transactions.onApply((effect) => this.#followTransaction(effect)));
    for (const name of ['afterRemoveCol', 'afterUpdateSettings'] as const) {
      this.addHook(name, () => void (this.#hasLostColumn && this.#apply(this.#applied)));
    }
    this.onDisable(
      hot.kit.cols.onChange(({ remap }) => {
        this.#hasLostColumn ||= this.#applied.some(({ column }) => remap(column) < 0);
        this.#stack = withColumns(this.#stack, remap);
        this.#applied = withColumns(this.#applied, remap);
      }),
    );
    this.onDisable(() => hot.isDestroyed || this.#apply((this.#stack = [])));
  }

  override updatePlugin(): void {
    if (this.hot.getSettings().dropdownMenu) void loadForm(this.hot);
  }

  /** @internal The conditions that are in force, by source column. */
  get applied(): readonly ColumnConditions[] {
    return this.#applied;
  }

  /** Adds a condition to a column. All conditions of one column are joined by the same operation. */
  addCondition(col: number, name: ConditionName, args: CellValue[] = [], operation?: Operation): void {
    const column = sourceColumn(this.hot, col, 'the column to filter');
    const present = this.#stack.find((entry) => entry.column === column);
    operation ??= present?.operation ?? 'conjunction';
    if (present && present.operation !== operation) {
      throw badValue('the operation', operation, `"${present.operation}", as for the column's other conditions`);
    }
    const entry = { column, operation, conditions: [...(present?.conditions ?? []), { name, args }] };
    checkConditions(entry);
    this.#stack = present ? this.#stack.map((other) => (other === present ? entry : other)) : [...this.#stack, entry];
  }

  /** Removes the conditions of a column. */
  removeConditions(col: number): void {
    this.#stack = this.#stack.filter(({ column }) => column !== this.hot.kit.cols.toSource(col));
  }

  /** Removes the conditions of a column, or of all. */
  clearConditions(col?: number): void {
    if (col === undefined) this.#stack = [];
    else this.removeConditions(col);
  }

  /** A copy of the conditions. Its columns are source indexes, so it stays right when columns are moved. */
  exportConditions(): ColumnConditions[] {
    return withColumns(this.#stack, Number);
  }

  /** Replaces all conditions with exported ones. */
  importConditions(stack: ColumnConditions[]): void {
    if (!Array.isArray(stack)) throw badValue('the conditions', stack, 'an array');
    for (const entry of stack) {
      sourceColumn(this.hot, entry?.column, 'the column to filter');
      checkConditions(entry);
    }
    this.#stack = withColumns(stack, Number);
  }

  /** Shows only the rows that meet the conditions. */
  filter(): void {
    const { hot } = this;
    const { kit } = hot;
    if (!this.enabled) throw badValue('filters', false, 'turned on to filter');
    if (!hot.hooksAllow('beforeFilter', this.exportConditions(), withColumns(this.#applied, Number))) {
      return kit.redrawRows([-1]);
    }
    this.#apply(this.#stack);
    announcePassing(hot);
    hot.runHooks('afterFilter', this.exportConditions());
  }

  /** New data drops the filter, unless it is an echo of the grid's own edits. */
  #filterNewData(): void {
    const { kit } = this.hot;
    let isDropped = false;
    const filteredCols = (): number[] => this.#applied.map(({ column }) => column);
    this.onDisable(kit.arrangeBy(filteredCols, () => this.#apply(this.#applied)));
    this.onDisable(kit.rows.onChange(({ kind, isEcho }) => (isDropped ||= kind === 'replace' && !isEcho)));
    for (const name of ['afterLoadData', 'afterUpdateData'] as const) {
      this.addHook(name, () => {
        if ((isDropped && this.#applied.length) || this.#hasLostColumn) this.#apply(this.#applied);
        isDropped = false;
      });
    }
  }

  #followTransaction(effect: TransactionEffect): void {
    if (!this.#applied.length || !this.hot.kit.records.isArray) return;
    const sourceRows = effect.rowsToArrange(this.#applied.map(({ column }) => column));
    if (!sourceRows) this.#apply(this.#applied);
    else if (sourceRows.length) this.#mask.update(judgeRows(this.hot, this.#applied, sourceRows));
  }

  #apply(stack: ColumnConditions[]): void {
    const { hot } = this;
    const excluded = stack.length && !hot.kit.rows.outside ? excludedRows(hot, stack) : null;
    this.#applied = stack;
    this.#hasLostColumn = false;
    hot.batch(() => {
      this.#mask.set(excluded);
      hot.kit.redrawRows([-1]);
    });
  }

  #markHeader(col: number, th: HTMLTableCellElement): void {
    const { kit } = this.hot;
    if (!this.#stack.some(({ column }) => column === kit.cols.toSource(col))) return;
    const mark = createElement(th, 'span', 'ht-filter-mark', 'img');
    mark.ariaLabel = kit.phrase('Filtered');
    mark.part.add('filter-indicator');
    th.classList.add('htFiltersActive');
    th.querySelector('.colHeader')?.after(mark);
  }
}
