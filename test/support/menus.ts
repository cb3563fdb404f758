import { until } from './grid.js';
import { click } from './input.js';

export const menusOf = (hot) => [...hot.rootElement.querySelectorAll('.ht-menu')];

export const namesIn = (menu) =>
  [...menu.querySelectorAll('.ht-menu-item,.ht-menu-separator')].map((item) => item.textContent || '-');

export const focusedName = (hot) => hot.rootDocument.activeElement.textContent;

/** Waits for a menu, or for a submenu, to be open and in its place. */
export async function openMenu(hot, level = 0) {
  const menu = await until(() => menusOf(hot)[level]);
  await until(() => getComputedStyle(menu).getPropertyValue('--ht-available-height'));
  await new Promise(requestAnimationFrame);
  return menu;
}

export async function rightClick(hot, row, col) {
  await click(hot.getCell(row, col), { button: 'right' });
  return openMenu(hot);
}

export const itemIn = (menu, name) =>
  [...menu.querySelectorAll('.ht-menu-item')].find((item) => item.textContent === name);

export const choose = (menu, name) => click(itemIn(menu, name));
