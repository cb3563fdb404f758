import { sequence, type CellCoords, type Grid } from '../kit/index.js';

/** A selected range, from its first corner to its last. */
export interface SelectedArea {
  start: CellCoords;
  end: CellCoords;
}

export function selectedAreas(hot: Grid): SelectedArea[] {
  return (hot.getSelectedRange() ?? []).map((range) => ({
    start: range.getTopStartCorner(),
    end: range.getBottomEndCorner(),
  }));
}

/** The rows or columns that `areas` touch, in order and once each. */
export function indexesIn(areas: SelectedArea[], key: 'row' | 'col'): number[] {
  const all = areas.flatMap(({ start, end }) => sequence(start[key], end[key] - start[key] + 1));
  return [...new Set(all)].filter((index) => index >= 0).sort((a, b) => a - b);
}
