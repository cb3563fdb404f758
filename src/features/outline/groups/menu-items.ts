import type { MenuItem } from '../../menus/types.js';
import type { Outline } from '../outline.js';

/** The column menu's items for grouping. A column that an accessor reads has no prop to group by. */
export function groupingItems(outline: Outline): MenuItem[] {
  const { hot } = outline;
  const { kit } = hot;
  const prop = hot.colToProp(hot.getPlugin('dropdownMenu').column);
  if (typeof prop === 'function') return [];
  const props = outline.getGroupBy();
  const isGrouped = props.includes(prop);
  const toggle = (): void => outline.setGroupBy(isGrouped ? props.filter((other) => other !== prop) : [...props, prop]);
  const hidden = !props.length;
  return [
    { key: 'group_by', name: kit.phrase('Group by this column'), checked: isGrouped, callback: toggle },
    { key: 'expand_all', name: kit.phrase('Expand all groups'), hidden, callback: () => outline.expandAll() },
    { key: 'collapse_all', name: kit.phrase('Collapse all groups'), hidden, callback: () => outline.collapseAll() },
    { name: '---------' },
  ];
}
