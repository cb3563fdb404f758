import type { PinnedRow } from '../../api/spans.js';
import { sequence } from '../../model/basics/values.js';
import type { Sheet } from '../../model/sheet.js';
import type { Viewport } from '../scrolling/viewport.js';
import type { Line } from '../table/drawn.js';
import type { Columns, Table } from '../table/table.js';
import type { Dimensions } from './dimensions.js';
import { SpanLayout } from './span-layout.js';
import type { TallContent } from './tall-content.js';

/** The `z-index` of the outermost stuck row. It and those within it are above all cells. */
const TOP_STUCK_LAYER = 100;

/** The visual rows of one draw. */
export interface ChosenRows {
  top: number[];
  scrolling: number[];
  bottom: number[];
  /** Those of the scrolling ones that stay in view, outermost first, each with its distance from the window's top. */
  stuck: Map<number, number>;
  pinned: readonly PinnedRow[];
}

interface Parts {
  sheet: Sheet;
  table: Table;
  dimensions: Dimensions;
  viewport: Viewport;
  tallContent: TallContent;
}

/** Works out the box and the cells of each chosen row, and has the table draw its sections. */
export function drawSections(
  { sheet, table, dimensions, viewport, tallContent }: Parts,
  chosen: ChosenRows,
  columns: Columns,
): void {
  const { rows: axis, spans } = sheet;
  const { rows } = dimensions;
  const { top, scrolling, bottom, stuck, pinned } = chosen;
  const head = sequence(-spans.headerRows, spans.headerRows);
  const drawn = {
    rows: [...head, ...top, ...scrolling, ...bottom],
    columns,
    focused: table.focused,
    wraps: table.rowsGrow,
  };
  const { slots, joined } = new SpanLayout(sheet, dimensions, viewport, drawn);

  const lineOf = (row: number, origin: number): Line => {
    const isFullWidth = spans.isFullWidth(row);
    const mayGrow = row >= 0 && (table.rowsGrow || isFullWidth);
    const stuckTop = stuck.get(row);
    return {
      row,
      top: stuckTop === undefined ? rows.positionOf(row) - origin : stuckTop + viewport.pageInsets[0],
      height: mayGrow ? Math.max(dimensions.heightOf(row), tallContent.least.get(row) ?? 0) : rows.sizeOf(row),
      grows: mayGrow && !axis.sizes.has(axis.toSource(row)),
      slots: slots.get(row),
      isFullWidth,
      isJoined: joined.has(row),
      stuckAt: stuckTop === undefined ? undefined : TOP_STUCK_LAYER - [...stuck.keys()].indexOf(row),
    };
  };
  const lines = (list: number[], origin: number): Line[] => list.map((row) => lineOf(row, origin));
  const foot = pinned.map((row, index) => ({ row: axis.count + index, top: 0, height: 0, pinned: row }));
  table.draw('head', lines(head, 0), columns);
  table.draw('frozenTop', lines(top, rows.header), columns);
  table.draw('body', lines(scrolling, rows.lead + viewport.map.shift), columns);
  table.draw('frozenBottom', lines(bottom, rows.positionOf(rows.end)), columns);
  table.draw('foot', foot, columns);
}
