// What copying and pasting agree on.
import type { Grid } from '../../kit/index.js';
import { selectedAreas } from '../areas.js';

/** A copied or pasted range, by visual indexes. */
export interface ClipboardRange {
  startRow: number;
  startCol: number;
  endRow: number;
  endCol: number;
}

/** Between grids, numbers also travel as numbers, so that no locale can misread them. */
export const NUMBERS_TYPE = 'application/x-hot-grid-numbers';

export const selectedRanges = (hot: Grid): ClipboardRange[] =>
  selectedAreas(hot).map(({ start, end }) => ({
    startRow: start.row,
    startCol: start.col,
    endRow: end.row,
    endCol: end.col,
  }));
