// Where a key takes the active cell.
import type { Area } from '../../api/spans.js';
import type { Step } from '../../api/step.js';
import type { Axis } from '../axes/axis.js';
import { CellCoords, type CellRange } from './range.js';
import { hasRowHeaders } from '../settings/defaults.js';
import type { Sheet } from '../sheet.js';
import { clamp } from '../basics/values.js';

/** `by` shown entries on from `visual`, as far as there are any; `undefined` if not even one. `least` may be a header. */
function advance(axis: Axis, visual: number, by: number, least: number): number | undefined {
  if (!by) return visual;
  if (visual < 0 && visual + by < 0) return visual + by >= least ? visual + by : undefined;
  const step = by < 0 ? -1 : 1;
  const next = axis.nearestShown(clamp(visual + by, 0, axis.count - 1), step);
  if (next >= 0 && (next - visual) * step > 0) return next;
  const edge = step > 0 ? axis.nearestShown(axis.count - 1, -1) : axis.nearestShown(0, 1);
  if (edge >= 0 && (edge - visual) * step > 0) return edge;
  return step < 0 && least < 0 && visual >= 0 ? -1 : undefined;
}

/** The first or the last shown entry. */
export function edgeOf(axis: Axis, direction: number): number {
  return Math.max(0, direction < 0 ? axis.nearestShown(0, 1) : axis.nearestShown(axis.count - 1, -1));
}

export interface MoveOptions {
  /** Follows `autoWrapRow` and `autoWrapCol`. */
  wrap?: boolean;
  /** Wrapping goes on from the last cell to the first. */
  loop?: boolean;
  /** Follows `navigableHeaders`. */
  headers?: boolean;
}

/** Where a step from `at` leaves an area around it. */
export function exitOf(area: Area, at: CellCoords, by: Step): CellCoords {
  const side = (step: number, first: number, last: number): number => (step < 0 ? first : last);
  return new CellCoords(
    by.row ? side(by.row, area.row, area.lastRow) : at.row,
    by.col ? side(by.col, area.col, area.lastCol) : at.col,
  );
}

/** The place one step away from a cell or its span, or `undefined` at the edge. */
export function neighbour(sheet: Sheet, from: CellCoords, by: Step, options: MoveOptions = {}): CellCoords | undefined {
  const { rows, cols, settings, spans } = sheet;
  const at = exitOf(spans.areaAt(from.row, from.col), from, by);
  const headers = options.headers && settings.navigableHeaders;
  const row = advance(rows, at.row, by.row, headers ? -spans.headerRows : 0);
  const col = advance(cols, at.col, by.col, headers && hasRowHeaders(settings) ? -1 : 0);
  if (row !== undefined && col !== undefined) return new CellCoords(row, col);
  if (!options.wrap) return undefined;

  const next = (axis: Axis, visual: number, direction: number): number | undefined =>
    advance(axis, visual, Math.sign(direction), 0) ?? (options.loop ? edgeOf(axis, -direction) : undefined);
  const wrapped =
    col === undefined
      ? settings.autoWrapRow && [next(rows, at.row, by.col), edgeOf(cols, -by.col)]
      : settings.autoWrapCol && [edgeOf(rows, -by.row), next(cols, at.col, by.row)];
  return wrapped && !wrapped.includes(undefined) ? new CellCoords(...(wrapped as [number, number])) : undefined;
}

/** The next cell inside a range: along the step, then on to the next line, and from the end back to the start. */
export function neighbourWithin(sheet: Sheet, range: CellRange, by: Step): CellCoords {
  const { rows, cols, spans } = sheet;
  const start = range.getTopStartCorner();
  const walk = range.clone();
  // A span is visited once, at the first of its cells that shows in the range.
  for (let left = range.getCellsCount(); left > 0; left--) {
    const at = (walk.highlight = nextWithin(sheet, walk, by));
    const span = spans.at(at.row, at.col);
    if (!span) break;
    const row = rows.nearestShown(Math.max(span.row, start.row), 1);
    if (at.isEqual({ row, col: cols.nearestShown(Math.max(span.col, start.col), 1) })) break;
  }
  return walk.highlight;
}

function nextWithin(sheet: Sheet, range: CellRange, by: Step): CellCoords {
  const [start, end] = [range.getTopStartCorner(), range.getBottomEndCorner()];
  const keys = by.row ? (['row', 'col'] as const) : (['col', 'row'] as const);
  const direction = Math.sign(by.row || by.col);
  const at = range.highlight.clone();
  for (const key of keys) {
    const axis = key === 'row' ? sheet.rows : sheet.cols;
    const next = advance(axis, at[key], direction, 0);
    if (next !== undefined && next >= start[key] && next <= end[key]) return Object.assign(at, { [key]: next });
    at[key] = direction > 0 ? axis.nearestShown(start[key], 1) : axis.nearestShown(end[key], -1);
  }
  return at;
}
