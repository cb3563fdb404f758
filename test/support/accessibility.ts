// A grid with every built-in cell type and feature, and the ways to open each of its editors and menus.
import axe from 'axe-core';
import { afterTest, createGrid, frames, until } from './grid.js';
import { press, protocol } from './input.js';
import { FRUIT, reachable } from './lists.js';

const COLUMNS = {
  text: {},
  numeric: {},
  checkbox: {},
  date: {},
  time: {},
  password: {},
  select: { selectOptions: FRUIT },
  autocomplete: { source: FRUIT },
  dropdown: { source: FRUIT },
  multiselect: { source: FRUIT },
  handsontable: { handsontable: { data: FRUIT.map((name) => [name, name.length]), colHeaders: ['Name', 'Letters'] } },
};

export const TYPES = Object.keys(COLUMNS);

const recordFor = (fruit, row) => [
  ...[fruit, row * 7, row % 2 === 0, `2024-03-1${row}`, '9:30:00 am', 'secret'],
  ...[fruit, fruit, fruit, [fruit], fruit],
];

export function showcase(settings = {}) {
  const { hot } = createGrid({
    data: FRUIT.map(recordFor),
    columns: TYPES.map((type) => ({ type, title: type, ...COLUMNS[type] })),
    width: '100%',
    height: 200,
    colWidths: 110,
    rowHeaders: true,
    multiColumnSorting: true,
    filters: true,
    dropdownMenu: true,
    contextMenu: true,
    manualColumnResize: true,
    manualRowResize: true,
    ...settings,
  });
  return hot;
}

async function open(hot, type, keys, selector) {
  hot.selectCell(2, TYPES.indexOf(type));
  await press(...keys);
  const popup = await reachable(await until(() => hot.rootElement.querySelector(selector)));
  await frames();
  return popup;
}

/** Each opens a popup by keyboard, and gives its element. */
export const POPUPS = {
  calendar: (hot) => open(hot, 'date', ['Enter', 'ArrowDown'], '.ht-calendar'),
  dropdown: (hot) => open(hot, 'dropdown', ['Enter'], '.ht-has-listbox'),
  multiselect: (hot) => open(hot, 'multiselect', ['Enter'], '.ht-has-listbox'),
  'nested grid': (hot) => open(hot, 'handsontable', ['Enter'], '.ht-list-popup'),
  'context menu': (hot) => open(hot, 'text', ['Shift+F10'], '.ht-menu'),
  'header menu with the filter form': async (hot) =>
    (await open(hot, 'numeric', ['Alt+ArrowDown'], '.ht-menu:has(.ht-filter-values > *)')).closest('.ht-menu'),
  'reason for a refused value': async (hot) => {
    hot.setCellMeta(2, 1, 'allowInvalid', false);
    hot.selectCell(2, 1);
    await press('x', 'Enter');
    return until(() => hot.rootDocument.querySelector('.ht-notice'));
  },
};

export async function faultsIn(hot) {
  const { violations } = await axe.run(hot.rootElement, { resultTypes: ['violations'] });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** What a screen reader was last told. */
export const announced = (hot) => hot.kit.frame.querySelector('[role=status]').textContent;

/** Turns on a media feature, such as `forced-colors`, until the test ends. */
export async function emulate(features) {
  const set = (list) => protocol('Emulation.setEmulatedMedia', { features: list });
  afterTest(() => set([]));
  await set(Object.entries(features).map(([name, value]) => ({ name, value })));
}
