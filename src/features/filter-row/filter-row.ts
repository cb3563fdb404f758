import { render } from 'lit';
import { BasePlugin, createElement, isEqual, type CellProperties } from '../../kit/index.js';
import type { Condition } from '../filters/conditions.js';
import { leaveEditorFor } from '../leave-editor.js';
import { conditionsIn, filterField } from './field.js';
import styles from './filter-row.css?inline';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Puts a field under each column's header, which filters it by text such as `tea`, `>5` or `1..9`. @default false */
    filterRow?: boolean;
  }
  interface ColumnSettings {
    /** `false` leaves this column without a field in the filter row. */
    filterRow?: boolean;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    filterRow: FilterRow;
  }
}

/** The pause in typing after which the rows are filtered. */
const PAUSE_MS = 200;

let titles = 0;

const hasField = (column: CellProperties): boolean => Boolean(column.filterRow) && column.CELL_TYPE !== 'password';
const isOfList = ({ name }: Condition): boolean => name === 'by_value';

/** A field under each header. It sets the conditions of `filters`, and leaves a list of ticked values as it is. */
export class FilterRow extends BasePlugin {
  static readonly PLUGIN_KEY = 'filterRow';
  static override PLUGIN_PRIORITY = 250;
  /** By source column, the text as it was typed, and the conditions that the column had after it. */
  readonly #drafts = new Map<number, { text: string; conditions: Condition[] }>();
  /** The source columns whose text has not been acted on yet. */
  readonly #due = new Set<number>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const { kit } = hot;
    kit.addStyles(styles);
    kit.frame.classList.add('ht-has-filter-row');
    this.addHook('afterGetColHeader', (col, th) => this.#drawIn(th, col));
    this.addShortcuts([
      {
        keys: [['Control/Meta', 'Shift', 'f']],
        withoutSelection: true,
        callback: () => void this.focus(hot.getSelectedRangeLast()?.highlight.col),
      },
    ]);
    this.onDisable(kit.cols.onChange(({ kind }) => kind === 'arrange' || this.#dropDrafts()));
    this.onDisable(() => {
      this.#dropDrafts();
      kit.frame.classList.remove('ht-has-filter-row');
      for (const holder of kit.frame.querySelectorAll('.ht-filter-field')) holder.remove();
    });
    kit.redrawRows([-1]);
  }

  /** Moves focus to a column's field, or to the next that there is. Returns whether there was one. */
  focus(col = 0): boolean {
    return this.#focusFrom(Math.max(col, 0), 1) || this.#focusFrom(col, -1);
  }

  #focusFrom(start: number, step: 1 | -1): boolean {
    const { hot } = this;
    const { cols } = hot.kit;
    let col = cols.nearestShown(start, step);
    while (col >= 0 && !hasField(hot.getColumnMeta(col))) col = cols.nearestShown(col + step, step);
    if (col < 0) return false;
    hot.scrollViewportTo({ col });
    const field = hot.getCell(-1, col)?.querySelector<HTMLInputElement>('.ht-filter-field > *');
    field?.focus({ preventScroll: true });
    field?.select?.();
    return Boolean(field);
  }

  #dropDrafts(): void {
    clearTimeout(this.#timer);
    this.#drafts.clear();
    this.#due.clear();
  }

  #conditionsOf(sourceCol: number): Condition[] {
    return this.hot.getPlugin('filters').applied.find(({ column }) => column === sourceCol)?.conditions ?? [];
  }

  #ownConditions(sourceCol: number): Condition[] {
    return this.#conditionsOf(sourceCol).filter((condition) => !isOfList(condition));
  }

  /** A filter that was changed in any other way shows in the field, in place of what was typed. */
  #typedIn(sourceCol: number): string | undefined {
    const draft = this.#drafts.get(sourceCol);
    const isCurrent = this.#due.has(sourceCol) || isEqual(draft?.conditions, this.#ownConditions(sourceCol));
    return isCurrent ? draft?.text : undefined;
  }

  #drawIn(th: HTMLTableCellElement, col: number): void {
    const { kit } = this.hot;
    const sourceCol = kit.cols.toSource(col);
    const column = col < 0 ? undefined : kit.columnProperties(sourceCol);
    const present = th.querySelector<HTMLElement>('.ht-filter-field');
    if (!column || !hasField(column)) return present?.remove();
    // Else the field's text would be read out with every cell of the column.
    const title = th.querySelector('.colHeader');
    if (title) th.setAttribute('aria-labelledby', (title.id ||= `ht-filtered-${++titles}`));
    const field = filterField({
      column,
      title: kit.describeColumn(col),
      conditions: this.#ownConditions(sourceCol),
      typed: this.#typedIn(sourceCol),
      onInput: (text) => this.#take(sourceCol, text),
    });
    render(field, present ?? th.appendChild(this.#createHolder(th)));
  }

  #createHolder(th: HTMLElement): HTMLElement {
    const holder = createElement(th, 'div', 'ht-filter-field ht-lasting');
    // A press is the field's alone: it must not select the column, nor open the grid's menu.
    for (const type of ['mousedown', 'contextmenu']) holder.addEventListener(type, (event) => event.stopPropagation());
    leaveEditorFor(holder, this.hot);
    holder.addEventListener('keydown', (event) => this.#onKey(event));
    return holder;
  }

  #take(sourceCol: number, text: string): void {
    this.#drafts.set(sourceCol, { text, conditions: [] });
    this.#due.add(sourceCol);
    clearTimeout(this.#timer);
    const isChoice = this.hot.kit.columnProperties(sourceCol).CELL_TYPE === 'checkbox';
    if (isChoice) this.#filter();
    else this.#timer = setTimeout(() => this.#filter(), PAUSE_MS);
  }

  /** Text that cannot be read leaves its column's filter as it was. */
  #filter(): void {
    const { hot } = this;
    const filters = hot.getPlugin('filters');
    clearTimeout(this.#timer);
    if (!this.#due.size) return;
    for (const [sourceCol, draft] of this.#drafts) {
      if (!this.#due.delete(sourceCol)) continue;
      const col = hot.kit.cols.toVisual(sourceCol);
      const conditions = conditionsIn(draft.text, hot.kit.columnProperties(sourceCol));
      draft.conditions = conditions ?? this.#ownConditions(sourceCol);
      if (!conditions) continue;
      const lists = this.#conditionsOf(sourceCol).filter(isOfList);
      filters.removeConditions(col);
      for (const { name, args } of [...conditions, ...lists]) filters.addCondition(col, name, args);
    }
    filters.filter();
  }

  #onKey(event: KeyboardEvent): void {
    const { hot } = this;
    const { key, shiftKey, target } = event;
    const col = hot.kit.cellOf(event)?.col;
    if (col === undefined || event.isComposing) return;
    const step = shiftKey ? -1 : 1;
    const goesDown = key === 'Enter' || (key === 'ArrowDown' && (target as Element).localName === 'input');
    if (key !== 'Tab' && !goesDown) return;
    event.preventDefault();
    this.#filter();
    if (key === 'Tab' && this.#focusFrom(col + step, step)) return;
    const row = hot.kit.rows.nearestShown(0, 1);
    if (row >= 0) hot.selectCell(row, col);
    else if (key === 'Tab') hot.listen();
  }
}
