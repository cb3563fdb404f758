// The panel around a page's grid: its status line, and the loading of its data.
import 'hot-grid';
import type { GridSettings, HotGrid, RowData } from 'hot-grid';
import cellStyles from '../cells/cells.css?inline';

export const grid = document.querySelector('.panel hot-grid') as HotGrid;

export const formatCount = new Intl.NumberFormat('en-US').format;

export function showStatus(text: string, about: HotGrid = grid): void {
  const status = about.closest('.panel')?.querySelector('[role=status]') as HTMLElement;
  status.textContent = text;
}

/** Fetches a file. A failure is shown in the status line as well as thrown. */
export async function download(url: string): Promise<Response> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response;
  } catch (error) {
    showStatus(`The data did not load: ${(error as Error).message}`);
    throw error;
  }
}

/** Shows the records and returns the milliseconds that took, the browser's layout included. */
export function mount(data: RowData[], settings: GridSettings): number {
  grid.hot.kit.addStyles(cellStyles);
  const start = performance.now();
  grid.settings = settings;
  grid.data = data;
  grid.hot.rootElement.getBoundingClientRect();
  return performance.now() - start;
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
