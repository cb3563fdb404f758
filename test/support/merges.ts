import { createGrid, sheetOf } from './grid.js';

export const cellOf = ([row, col, rowspan, colspan]) => ({ row, col, rowspan, colspan });

/** An element whose grid has these `[row, col, rowspan, colspan]` merged, once the feature is in. */
export async function mergedGrid(merges, settings = {}) {
  const grid = createGrid({ data: sheetOf(10, 5), colWidths: 100, mergeCells: merges.map(cellOf), ...settings });
  await grid.updateComplete;
  return grid;
}

/** The merges that show, as `'row,col,rowspan,colspan'` with spaces between them. */
export const mergesIn = (hot) =>
  hot
    .getPlugin('mergeCells')
    .getMerges()
    .map((merge) => Object.values(merge).join())
    .join(' ');
