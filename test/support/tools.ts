// A small stock list, and the ways to the bars around a grid.
import { createLoadedGrid } from './grid.js';

export const stock = () =>
  [
    ['Green tea', 'Asia', 12.5, '2024-01-05', true],
    ['Black tea', 'Asia', 8, '2024-02-05', false],
    ['Rooibos', 'Africa', 5, '2023-03-05', true],
    ['Mate', 'America', 1200, null, false],
  ].map(([name, origin, price, since, organic], id) => ({ id, name, origin, price, since, organic }));

export const STOCK_COLUMNS = [
  { data: 'name', title: 'Name' },
  { data: 'origin', title: 'Origin' },
  { data: 'price', title: 'Price', type: 'numeric', numericFormat: { style: 'currency', currency: 'USD' } },
  { data: 'since', title: 'Since', type: 'date' },
  { data: 'organic', title: 'Organic', type: 'checkbox' },
];

export const stockGrid = (settings = {}) =>
  createLoadedGrid({ data: stock(), columns: STOCK_COLUMNS, colWidths: 110, width: 700, height: 360, ...settings });

export const namesIn = (hot) => hot.getDataAtCol(hot.propToCol('name'));

/** Finds in the tree that the table and its bars are in. */
export const find = (hot, selector) => hot.kit.frame.parentNode.querySelector(selector);
export const findAll = (hot, selector) => [...hot.kit.frame.parentNode.querySelectorAll(selector)];

export const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

export const controlNamed = (hot, name) =>
  findAll(hot, 'button, input, select').find(
    (control) => (control.ariaLabel ?? textOf(control.labels[0] ?? control)) === name,
  );

export const hasFocus = (element) => element.getRootNode().activeElement === element;
