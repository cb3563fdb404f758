// Where a key takes the active cell.
import type { Axis } from '../axes/axis.js';
import { CellCoords, type CellRange } from './range.js';
import type { Sheet } from '../sheet.js';
import { clamp } from '../basics/values.js';

/** How many rows and columns to move by. */
export interface Step {
  row: number;
  col: number;
}

/** `by` shown entries on from `visual`, as far as there are any; `undefined` if not even one. `least` may be a header. */
function advance(axis: Axis, visual: number, by: number, least: number): number | undefined {
  if (!by) return visual;
  const step = by < 0 ? -1 : 1;
  const next = axis.nearestShown(clamp(visual + by, 0, axis.count - 1), step);
  if (next >= 0 && (next - visual) * step > 0) return next;
  const edge = step > 0 ? axis.nearestShown(axis.count - 1, -1) : axis.nearestShown(0, 1);
  if (edge >= 0 && (edge - visual) * step > 0) return edge;
  return step < 0 && least < 0 && visual >= 0 ? least : undefined;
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

/** The place one step away, or `undefined` at the edge. */
export function neighbour(sheet: Sheet, at: CellCoords, by: Step, options: MoveOptions = {}): CellCoords | undefined {
  const { rows, cols, settings } = sheet;
  const headers = options.headers && settings.navigableHeaders;
  const row = advance(rows, at.row, by.row, headers && sheet.hasColumnHeaders ? -1 : 0);
  const col = advance(cols, at.col, by.col, headers && settings.rowHeaders ? -1 : 0);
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
