import { createGrid } from '../../support/grid.js';

/** A grid that has fetched what it needs. */
export async function readyGrid(settings) {
  const grid = createGrid(settings);
  await grid.updateComplete;
  return grid;
}

/** The engine of a grid with cell formulas. */
export const sheetWith = async (data, settings = {}) =>
  (await readyGrid({ data, formulas: true, rowHeaders: true, colHeaders: true, colWidths: 90, ...settings })).hot;

/** A grid's values, with errors as their codes. */
export const resultsOf = (hot) => hot.getData().map((line) => line.map((value) => value?.code ?? value));

export const columnOf = (hot, col) => resultsOf(hot).map((line) => line[col]);
