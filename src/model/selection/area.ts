import type { Area, Span } from '../../api/spans.js';
import { CellCoords, CellRange } from './range.js';

export const areaOfCell = (row: number, col: number): Area => ({ row, col, lastRow: row, lastCol: col });

export function areaOfRange(range: CellRange): Area {
  const [start, end] = [range.getTopStartCorner(), range.getBottomEndCorner()];
  return { row: start.row, col: start.col, lastRow: end.row, lastCol: end.col };
}

export function rangeOfArea({ row, col, lastRow, lastCol }: Area): CellRange {
  const first = new CellCoords(row, col);
  return new CellRange(first, first, new CellCoords(lastRow, lastCol));
}

/** The cell that a span shows. */
export const anchorOf = (span: Span): { row: number; col: number } => span.anchor ?? span;

export function overlaps(a: Area, b: Area): boolean {
  return a.row <= b.lastRow && b.row <= a.lastRow && a.col <= b.lastCol && b.col <= a.lastCol;
}

export function contains(outer: Area, inner: Area): boolean {
  return (
    outer.row <= inner.row && outer.col <= inner.col && outer.lastRow >= inner.lastRow && outer.lastCol >= inner.lastCol
  );
}

/** The smallest area that contains both. */
export function union(a: Area, b: Area): Area {
  return {
    row: Math.min(a.row, b.row),
    col: Math.min(a.col, b.col),
    lastRow: Math.max(a.lastRow, b.lastRow),
    lastCol: Math.max(a.lastCol, b.lastCol),
  };
}
