// A small sheet to press keys in, and questions about its editor.
import { createGrid, sheetOf } from './grid.js';

export const sheet = (settings = {}, parent = document.body) =>
  createGrid({ data: sheetOf(5, 4), colWidths: 80, ...settings }, parent).hot;

/** A sheet that has focus, with a cell or a range selected. */
export function sheetAt(range, settings = {}) {
  const hot = sheet(settings);
  hot.selectCell(...range);
  return hot;
}

export function activeCell(hot) {
  const { row, col } = hot.getSelectedRangeLast().highlight;
  return [row, col];
}

/** The text in the open editor, or `undefined` while none is open. */
export const draft = (hot) => (hot.getActiveEditor()?.isOpened() ? hot.getActiveEditor().getValue() : undefined);
