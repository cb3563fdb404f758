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

/** What is on the clipboard, by media type. A `DataTransfer` is one. */
export interface Flavours {
  getData(type: string): string;
}

export const MANIFEST_TYPE = 'application/x-hot-grid-manifest';
export const OBJECTS_TYPE = 'application/x-hot-grid-objects';

export const flavoursOf = (texts: Record<string, string>): Flavours => ({ getData: (type) => texts[type] ?? '' });

export const selectedRanges = (hot: Grid): ClipboardRange[] =>
  selectedAreas(hot).map(({ start, end }) => ({
    startRow: start.row,
    startCol: start.col,
    endRow: end.row,
    endCol: end.col,
  }));
