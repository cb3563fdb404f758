import { afterTest, createGrid } from '../../support/grid.js';

export function templateOf(markup, attributes = {}) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  for (const [name, value] of Object.entries(attributes)) template.setAttribute(name, value);
  return template;
}

/** A grid whose one column, `v`, has these values. */
export function gridOf(values, column, settings = {}) {
  const data = values.map((v, id) => ({ id, v }));
  const element = createGrid({ data, columns: [{ data: 'v', width: 300, ...column }], ...settings });
  return { element, hot: element.hot, data };
}

export const rendered = (markup, values, column = {}, settings = {}) =>
  gridOf(values, { renderer: templateOf(markup), ...column }, settings);

export const contentAt = (hot, row) => hot.getCell(row, 0).querySelector('slot').assignedElements()[0];
export const find = (hot, row, selector) => contentAt(hot, row).querySelector(selector);

export function warnings() {
  const { warn } = console;
  const messages = [];
  console.warn = (message) => messages.push(message);
  afterTest(() => (console.warn = warn));
  return messages;
}

export function seeded(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return { below, pick: (items) => items[below(items.length)] };
}
