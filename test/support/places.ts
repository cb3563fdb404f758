// The places where a grid must work alike. Each gives the parent to put it in.
import { addToPage } from './grid.js';

export function underShadowRoots(mode = 'open') {
  const outer = addToPage('<div></div>').attachShadow({ mode });
  return outer.appendChild(document.createElement('div')).attachShadow({ mode });
}

export async function inFrame() {
  const frame = addToPage('<iframe width="900" height="600" srcdoc="<!doctype html><body></body>"></iframe>');
  await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  return frame.contentDocument.body;
}

export const PLACES = {
  'in a plain page': () => addToPage('<div></div>'),
  'under two shadow roots': () => underShadowRoots(),
  'in an iframe': inFrame,
};
