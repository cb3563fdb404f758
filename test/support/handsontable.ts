import Handsontable from 'hot-grid/base';
import { addToPage, afterTest } from './grid.js';

/** A grid as Handsontable code makes it, 600 by 300 pixels unless the settings say otherwise. */
export function createHandsontable(settings = {}, container = addToPage('<div></div>')) {
  const hot = new Handsontable(container, { width: 600, height: 300, ...settings });
  afterTest(() => hot.destroy());
  return hot;
}

/** Collects what is written to `console.warn` until the test ends. */
export function recordWarnings() {
  const [warnings, { warn }] = [[], console];
  console.warn = (message) => warnings.push(message);
  afterTest(() => (console.warn = warn));
  return warnings;
}
