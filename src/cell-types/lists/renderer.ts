import {
  addClasses,
  createElement,
  isEmpty,
  stringify,
  type CellProperties,
  type CellValue,
  type Grid,
  type RendererFunction,
} from '../../kit/index.js';
import styles from './arrow.css?inline';
import { labelOf } from './options.js';

const ARROW = 'htAutocompleteArrow';
const served = new WeakSet<Grid>();

function serveArrows(hot: Grid): void {
  const { kit } = hot;
  served.add(hot);
  kit.addStyles(styles);
  kit.frame.addEventListener('click', (event) => {
    const cell = (event.target as Element).className === ARROW && kit.cellOf(event);
    // With Shift or Ctrl the click only selects, and a refused value keeps the selection where it was.
    const isPlain = !event.shiftKey && !event.ctrlKey && !event.metaKey;
    if (cell && isPlain && hot.getSelectedRangeLast()?.highlight.isEqual(cell)) kit.beginEditing(event);
  });
}

/** The labels of a value, which may be a list of keys. */
export const labelsOf = (value: CellValue, cell: CellProperties): string[] =>
  [value].flat().map((key) => labelOf(key, cell));

/** Draws a label, or the placeholder, and an arrow that opens the editor. The cell needs the class `htAutocomplete`. */
export function drawWithArrow(hot: Grid, td: HTMLElement, label: CellValue, cellProperties: CellProperties): void {
  if (!served.has(hot)) serveArrows(hot);
  const text = stringify(isEmpty(label) ? cellProperties.placeholder : label);
  const hasArrow = !cellProperties.readOnly && cellProperties.editor !== false;
  const { firstChild, lastChild } = td;
  if (hasArrow && firstChild?.nodeType === 3 && firstChild.nextSibling === lastChild && lastChild) {
    if ((lastChild as Element).className === ARROW) return void (firstChild.nodeValue = text);
  }
  td.replaceChildren(text);
  if (hasArrow) td.append(createElement(td, 'span', ARROW));
}

/** Draws the label of a value, or of each value in a list, and an arrow that opens the editor. */
export const autocompleteRenderer: RendererFunction = (hot, td, _row, _col, _prop, value, cellProperties) => {
  if (cellProperties.renderer !== autocompleteRenderer) addClasses(td, autocompleteRenderer.className);
  drawWithArrow(hot, td, labelsOf(value, cellProperties).join(', '), cellProperties);
};
autocompleteRenderer.RENDERER_TYPE = 'autocomplete';
autocompleteRenderer.className = 'htAutocomplete';
