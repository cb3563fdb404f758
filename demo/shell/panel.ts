// The panel around a page's grid: its status line, and the mounting of its data.
import 'hot-grid';
import type { GridSettings, HotGrid, RowData } from 'hot-grid';
import cellStyles from '../cells/cells.css?inline';

export const grid = document.querySelector('.panel hot-grid') as HotGrid;

export const formatCount = new Intl.NumberFormat('en-US').format;

export function showStatus(text: string, about: HotGrid = grid): void {
  const status = about.closest('.panel')?.querySelector('[role=status]') as HTMLElement;
  status.textContent = text;
}

/** "200 flights", or "12 of 200 flights" under a filter. */
export function countOf(noun: string): string {
  const [shown, all] = [grid.hot.countRows(), grid.hot.countSourceRows()];
  return `${shown < all ? `${formatCount(shown)} of ` : ''}${formatCount(all)} ${noun}`;
}

export function onCountChange(listener: () => void): void {
  for (const hook of ['afterFilter', 'afterCreateRow', 'afterRemoveRow'] as const) grid.hot.addHook(hook, listener);
}

/** Selects a cell without scrolling to it or taking the focus, so that a formula bar does not start empty. */
export function preselect(row: number, col: number): void {
  grid.hot.selectCell(row, col, row, col, false, false);
}

export function mount(data: RowData[], settings: GridSettings): void {
  grid.hot.kit.addStyles(cellStyles);
  grid.settings = settings;
  grid.data = data;
}

for (const each of document.querySelectorAll<HotGrid>('.panel hot-grid')) {
  each.addEventListener('hot-change', ({ detail: { changes } }) => {
    if (changes.length !== 1) return showStatus(`${formatCount(changes.length)} cells changed`, each);
    const [{ row, col, oldValue, newValue }] = changes;
    const cell = each.hot.getCellMeta(row, col);
    const describe = (value: unknown): string => (cell.valueToText?.(value, cell) ?? String(value ?? '')) || 'empty';
    const change = cell.type === 'password' ? 'changed' : `${describe(oldValue)} → ${describe(newValue)}`;
    showStatus(`Row ${formatCount(row + 1)}, ${cell.title}: ${change}`, each);
  });
}
