import { CLICK_SLACK, createElement, isOnControl, pathWithin, type Grid, type Shortcut } from '../../kit/index.js';
import type { MenuItem } from '../menus/types.js';
import type { ColumnSorting } from './column-sorting.js';
import type { ColumnSortingSettings, SortConfig } from './settings.js';
import styles from './sorting.css?inline';

type SettingsOf = (sourceCol: number) => ColumnSortingSettings;

const ORDER_NAMES = { asc: 'ascending', desc: 'descending' };

/** A sort in words, for a screen reader. */
export function describeSort({ kit }: Grid, config: SortConfig[]): string {
  const parts = config.map(({ column, sortOrder }) =>
    kit.phrase(sortOrder === 'asc' ? '{column}, ascending' : '{column}, descending', {
      column: kit.describeColumn(column),
    }),
  );
  return kit.phrase(parts.length ? 'Sorted by {columns}' : 'Not sorted', { columns: parts.join('; ') });
}

/** Whether a click missed all that others put in a header: controls in the title, and handles beside it. */
function isOnTitle(event: Event, th: HTMLElement): boolean {
  return !isOnControl(event, th) && (pathWithin(event, th).at(-1)?.matches('.relative') ?? true);
}

/** How a person sees and changes a sort: arrows in the headers, clicks, keys and menu items. */
export class SortControls {
  readonly #sorting: ColumnSorting;
  readonly #isMulti: boolean;
  readonly #settingsOf: SettingsOf;
  #pressX = 0;

  constructor(sorting: ColumnSorting, isMulti: boolean, settingsOf: SettingsOf, signal: AbortSignal) {
    this.#sorting = sorting;
    this.#isMulti = isMulti;
    this.#settingsOf = settingsOf;
    const { kit } = sorting.hot;
    kit.addStyles(styles);
    kit.frame.addEventListener('mousedown', (event) => (this.#pressX = event.clientX), { signal, capture: true });
    kit.frame.addEventListener('click', (event) => this.#onClick(event), { signal });
  }

  shortcuts(): Shortcut[] {
    const { hot } = this.#sorting;
    const active = (): { row: number; col: number } => hot.getSelectedRangeLast()?.highlight ?? { row: 0, col: -1 };
    const movesRows = (event: KeyboardEvent): boolean =>
      event.altKey && event.shiftKey && hot.getPlugin('manualRowMove')?.enabled;
    const shortcut = (keys: string[], needsHeader: boolean): Shortcut => ({
      keys: [keys, ['Shift', ...keys]],
      runOnlyIf: (event) =>
        !movesRows(event) && this.#isSortable(active().col) && (!needsHeader || active().row === -1),
      callback: ({ shiftKey }) => {
        this.#cycle(active().col, shiftKey && this.#isMulti);
        return false;
      },
    });
    return [shortcut(['Enter'], true), shortcut(['Alt', 'ArrowUp'], false)];
  }

  menuItems(): MenuItem[] {
    const sorting = this.#sorting;
    const { hot } = sorting;
    const { column } = hot.getPlugin('dropdownMenu');
    const items = (['asc', 'desc'] as const).map((sortOrder) => ({
      key: `sort_${ORDER_NAMES[sortOrder]}`,
      name: hot.kit.phrase(sortOrder === 'asc' ? 'Sort ascending' : 'Sort descending'),
      hidden: !this.#isSortable(column),
      callback: () => sorting.sort({ column, sortOrder }),
    }));
    const clear = { key: 'sort_clear', name: hot.kit.phrase('Clear sort'), callback: () => sorting.clearSort() };
    return [...items, { ...clear, hidden: !sorting.isSorted() }, { name: '---------' }];
  }

  markHeader(col: number, th: HTMLTableCellElement): void {
    if (col < 0) return;
    const { hot } = this.#sorting;
    const config = this.#sorting.getSortConfig();
    const { headerAction = true, indicator = true } = this.#settingsOf(hot.kit.cols.toSource(col));
    const place = config.findIndex(({ column }) => column === col);
    const order = ORDER_NAMES[config[place]?.sortOrder];
    const label = th.querySelector('.colHeader');
    // ARIA lets only one header have `aria-sort`.
    if (order) th.setAttribute(place ? 'aria-description' : 'aria-sort', place ? describeSort(hot, config) : order);
    if (headerAction) label?.classList.add('sortAction');
    if (!indicator || !(order || headerAction)) return;
    // An unsorted header keeps room for the arrow, so that sorting cuts no title short.
    const arrow = createElement(th, 'span', 'ht-sort-arrow');
    arrow.ariaHidden = 'true';
    arrow.part.add('sort-indicator');
    if (order) arrow.dataset.order = order;
    if (this.#isMulti) arrow.dataset.place = order && config.length > 1 ? String(place + 1) : '';
    label?.after(arrow);
  }

  #isSortable(col: number): boolean {
    return col >= 0 && this.#settingsOf(this.#sorting.hot.kit.cols.toSource(col)).headerAction !== false;
  }

  #onClick(event: MouseEvent): void {
    const { kit } = this.#sorting.hot;
    const cell = kit.cellOf(event);
    if (cell?.row !== -1 || !this.#isSortable(cell.col) || kit.isEditing) return;
    const adds = event.shiftKey || event.ctrlKey || event.metaKey;
    const isDrag = event.isTrusted && Math.abs(event.clientX - this.#pressX) > CLICK_SLACK;
    if (!isDrag && isOnTitle(event, cell.element) && (this.#isMulti || !adds)) this.#cycle(cell.col, adds);
  }

  /** Goes from ascending to descending to unsorted. `adds` keeps the other sorted columns. */
  #cycle(column: number, adds: boolean): void {
    const sorting = this.#sorting;
    const present = sorting.getSortConfig(column)?.sortOrder;
    const next: SortConfig[] = present === 'desc' ? [] : [{ column, sortOrder: present ? 'desc' : 'asc' }];
    const others = adds ? sorting.getSortConfig() : [];
    const place = others.findIndex((entry) => entry.column === column);
    others.splice(place < 0 ? others.length : place, 1, ...next);
    sorting.sort(others);
  }
}
