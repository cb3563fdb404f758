// Mounts React apps for tests, in StrictMode, and fails a test in which React warns.
import { expect } from '@open-wc/testing';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { addToPage, afterTest, frames } from './grid.js';

/** What reached `console.error`. A test that expects errors takes them out. */
export const logged = [];
const { error } = console;

beforeEach(() => {
  logged.length = 0;
  console.error = (...values) => logged.push(values.join(' '));
});

afterEach(() => {
  console.error = error;
  expect(logged.join('\n')).to.equal('');
});

/** Gives the messages of uncaught errors, which then fail no test. React 18 also throws those that it catches. */
export function allowErrors() {
  const messages = [];
  const { onerror } = window;
  const note = (event) => (messages.push(event.message), event.preventDefault(), event.stopImmediatePropagation());
  window.onerror = null;
  addEventListener('error', note, true);
  afterTest(() => {
    removeEventListener('error', note, true);
    window.onerror = onerror;
  });
  return messages;
}

export async function mount(app) {
  const container = addToPage('<div></div>');
  const root = createRoot(container);
  const render = (next) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  afterTest(() => root.unmount());
  render(app);
  await frames();
  const grids = [...container.querySelectorAll('hot-grid')];
  return { container, render, grids, grid: grids[0], hot: grids[0]?.hot };
}

/** Puts what a server would render into the page, hydrates it, and gives the element that the server sent. */
export async function hydrate(app) {
  const container = addToPage(`<div>${renderToString(app)}</div>`);
  // React 18 warns of layout effects here, because this "server" has a document.
  logged.length = 0;
  const grid = container.firstChild;
  await frames();
  const root = hydrateRoot(container, app);
  afterTest(() => root.unmount());
  return grid;
}
