// Which items each menu has unless the settings choose, and in what order.
import { isWorkedByTouch } from '../../kit/index.js';
import type { MenuItem, MenuSubject } from './types.js';

const FOR_MOUSE = [
  ['cut', 'copy'],
  ['undo', 'redo'],
];

/** A finger has no keys and no fill handle. */
export const FOR_FINGER = [
  ['cut', 'copy', 'paste', 'clear'],
  ['fill_down', 'fill_right', 'fill_series'],
  ['undo', 'redo', 'select_all'],
];

const FOR_CELLS = [
  ['row_above', 'row_below', 'col_left', 'col_right'],
  ['remove_row', 'remove_col'],
  ['move', 'fit_columns', 'fit_rows', 'hidden_columns_hide', 'hidden_columns_show'],
  ['make_read_only', 'alignment'],
];

const FOR_COLUMN = [
  ['col_left', 'col_right', 'remove_col', 'clear_column'],
  ['move', 'fit_columns', 'hidden_columns_hide', 'hidden_columns_show'],
  ['make_read_only', 'alignment'],
];

const FILTER_KEY = /^filter_(by_|operators|action_bar)/;

/** The keys of a menu's default items, in groups. */
export function defaultKeys({ hot, kind, isStandIn }: MenuSubject): string[][] {
  if (kind === 'Dropdown') return FOR_COLUMN;
  if (isStandIn) return FOR_FINGER;
  return [...(isWorkedByTouch(hot.kit.frame) ? FOR_FINGER : FOR_MOUSE), ...FOR_CELLS];
}

/**
 * The filter's form takes much room and is used most. So it comes first, and the built-in items that change the column
 * go into a submenu. Sorting, and whatever else plugins have added, stays between the two.
 */
export function filterFirst({ hot }: MenuSubject, items: MenuItem[], separator: MenuItem): MenuItem[] {
  const isFilter = ({ key }: MenuItem): boolean => Boolean(key && FILTER_KEY.test(key));
  if (!items.some(isFilter)) return items;
  const groups = FOR_COLUMN.map((keys) => items.filter(({ key }) => key && keys.includes(key)));
  const folded = groups.flat();
  const more: MenuItem = {
    key: 'more',
    name: hot.kit.phrase('More'),
    hidden: folded.every(({ hidden }) => hidden === true),
    submenu: { items: groups.flatMap((group) => [...group, separator]) },
  };
  const others = items.filter((item) => !isFilter(item) && !folded.includes(item) && item.name !== separator.name);
  return [...items.filter(isFilter), ...others, more];
}
