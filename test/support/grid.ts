// Makes grids for tests, and removes them afterwards.
import { Grid } from 'hot-grid';

const cleanUps = [];

// While a page loads, a grid waits for an unknown alias and does not report it. On a busy machine tests start that early.
before(() => until(() => document.readyState === 'complete'));

afterEach(() => {
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
  scrollTo(0, 0);
});

export const afterTest = (cleanUp) => void cleanUps.push(cleanUp);

/** Adds markup to the page until the test ends, and returns its first element. */
export function addToPage(markup, parent = document.body) {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  const nodes = [...holder.children];
  parent.append(...nodes);
  afterTest(() => nodes.forEach((node) => node.remove()));
  return nodes[0];
}

/** A `<hot-grid>` of 600 by 300 pixels that has been drawn. */
export function createGrid(settings = {}, parent = document.body) {
  const element = document.createElement('hot-grid');
  element.settings = { width: 600, height: 300, ...settings };
  parent.append(element);
  afterTest(() => element.remove());
  void element.hot;
  return element;
}

/** The same, once the features that it fetches are in. */
export async function createLoadedGrid(settings = {}) {
  const element = createGrid(settings);
  await element.updateComplete;
  return element;
}

/** The engine alone, in the page's DOM. */
export function createEngine(settings = {}, parent = document.body) {
  const hot = new Grid(addToPage('<div></div>', parent), { width: 600, height: 300, ...settings });
  afterTest(() => hot.destroy());
  return hot;
}

const letters = (col) => (col < 26 ? '' : letters(Math.floor(col / 26) - 1)) + String.fromCharCode(65 + (col % 26));

/** A table whose cells hold their own addresses: A1, B1, ... */
export const sheetOf = (rows, cols) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: cols }, (__, col) => letters(col) + (row + 1)));

/** The text that a node shows, through slots and shadow roots. */
export function shownText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.localName === 'style') return '';
  const children = node.assignedNodes?.({ flatten: true }) ?? (node.shadowRoot ?? node).childNodes;
  return [...children].map(shownText).join('');
}

export const textAt = (hot, row, col) => shownText(hot.getCell(row, col)).trim();

export const scrollerOf = (hot) => hot.kit.frame.querySelector('.ht-scroller');

/** Collects the `detail` of each such event. It cancels `hot-error`, which keeps it out of the console. */
export function record(element, type) {
  const details = [];
  element.addEventListener(type, (event) => {
    details.push(event.detail);
    if (type === 'hot-error') event.preventDefault();
  });
  return details;
}

export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Waits until `condition` holds, and gives its value. */
export async function until(condition, what = String(condition)) {
  for (const deadline = Date.now() + 15_000; Date.now() < deadline; await frames(1)) {
    const value = condition();
    if (value) return value;
  }
  throw new Error(`Never happened: ${what}`);
}
