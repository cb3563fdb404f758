import type { PinnedRow } from '../../api/spans.js';
import { createElement } from '../../dom/elements.js';
import type { Sheet } from '../../model/sheet.js';
import { DrawnCell, DrawnRow } from './drawn.js';
import type { Table } from './table.js';

/** Cells drawn out of sight at their natural width, by their real renderers. */
export interface Probe {
  /** One for each cell that was asked for, in that order. */
  readonly elements: HTMLTableCellElement[];
  /** Draws nothing more. It must be called. */
  release(): void;
}

/** `cells` are visual; row -1 is the column header, and `pinnedRows` come after the last row. */
export function createProbe(
  sheet: Sheet,
  table: Table,
  frame: HTMLElement,
  cells: { row: number; col: number }[],
  pinnedRows: readonly PinnedRow[],
): Probe {
  const holder = createElement(frame, 'table', 'ht-probe');
  holder.inert = true;
  const drawn = cells.map(({ row, col }) => {
    const pinned = pinnedRows[row - sheet.rows.count];
    const line = Object.assign(new DrawnRow(frame), { row, key: sheet.rows.toSource(row), pinned });
    // A group's row is set in bolder type, and indented.
    if (sheet.rows.isAdded(row)) table.describe(line);
    const cell = new DrawnCell(line, row < 0 ? 'columnheader' : 'gridcell');
    cell.key = sheet.cols.toSource(col);
    cell.slot = { ...cell.slot, col };
    // Styles tell a pinned row by its section.
    const section = pinned ? holder.appendChild(createElement(frame, 'tfoot', 'ht-foot')) : holder;
    section.appendChild(line.element).append(cell.element);
    return cell;
  });
  frame.append(holder);
  for (const cell of drawn) table.painter.paint(cell);
  sheet.hooks.run('beforeMeasureCells', 'widths');

  return {
    elements: drawn.map(({ element }) => element),
    release() {
      for (const cell of drawn) table.painter.releaseCell(cell);
      holder.remove();
    },
  };
}
