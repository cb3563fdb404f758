import { isEqual, type Grid } from '../kit/index.js';
import { cellShownAt } from './cell-setting.js';

/** The cell that shows where the active one is, and whether nothing else is selected. Without one, the indexes are -1. */
export function activeCell(hot: Grid): { row: number; col: number; isAlone: boolean } {
  const ranges = hot.getSelectedRange() ?? [];
  const range = ranges.at(-1);
  if (!range) return { row: -1, col: -1, isAlone: false };
  const active = cellShownAt(hot, range.highlight);
  const isActive = (corner: { row: number; col: number }): boolean => isEqual(cellShownAt(hot, corner), active);
  return { ...active, isAlone: ranges.length === 1 && isActive(range.from) && isActive(range.to) };
}
