import type { ColumnSettings, HotGrid } from 'hot-grid';
import { formatCount, showStatus } from '../shell/panel.js';
import headerStyles from './headers.css?inline';

/** `kind` is written under the title, where the name of the type does not say enough. */
export type Column = ColumnSettings & { kind?: string };

/** Fills the grid of the panel with this id. `noun` is what its records are. */
export function showSection(id: string, noun: string, data: object[], columns: Column[]): void {
  const grid = document.querySelector(`#${id} hot-grid`) as HotGrid;
  grid.hot.kit.addStyles(headerStyles);
  grid.settings = {
    data,
    columns,
    colHeaders: true,
    stretchH: 'all',
    afterGetColHeader(col, th) {
      if (col >= 0) th.dataset.kind = columns[col].kind ?? String(columns[col].type ?? 'text');
    },
  };
  showStatus(`${formatCount(data.length)} ${noun}`, grid);
}
