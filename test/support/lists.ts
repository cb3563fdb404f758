// A column of list cells, and questions about its popup.
import { createGrid, until } from './grid.js';

export const FRUIT = ['Apple', 'Apricot', 'Banana', 'Grape', 'Pineapple'];
export const COUNTRIES = [
  { key: 1, value: 'France' },
  { key: 2, value: 'Korea, South' },
  { key: 3, value: 'Peru' },
];

/** A grid whose first cell is selected. */
export function listOf(column, values = [null, null, null], settings = {}, parent = document.body) {
  const data = values.map((value) => [value]);
  const { hot } = createGrid({ data, columns: [{ title: 'Pick', width: 160, ...column }], ...settings }, parent);
  hot.selectCell(0, 0);
  return hot;
}

export const optionsIn = (hot) => [...hot.rootElement.querySelectorAll('[role=option]')];
export const labelsIn = (hot) => optionsIn(hot).map((option) => option.textContent);
export const optionNamed = (hot, label) => until(() => optionsIn(hot).find((one) => one.textContent === label));
export const fieldOf = (hot) => hot.getActiveEditor().TEXTAREA;
export const highlighted = (hot) => document.getElementById(fieldOf(hot).getAttribute('aria-activedescendant'));

/** Waits until the pointer can reach `element`, and its popup has been placed. */
export const reachable = (element) =>
  until(() => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const isPlaced = getComputedStyle(element).getPropertyValue('--ht-available-height');
    return isPlaced && element.contains(document.elementFromPoint(x + width / 2, y + height / 2)) && element;
  });
