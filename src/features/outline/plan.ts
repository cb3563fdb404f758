// What the settings ask the outline to be, once they have been checked.
import { badValue, createField, isPlainObject, type Grid, type GridSettings } from '../../kit/index.js';
import { columnOfProp } from './groups/group-index.js';
import type { GroupProp } from './settings.js';

export type Plan =
  { kind: 'flat' } | { kind: 'groups'; props: readonly GroupProp[] } | { kind: 'children' | 'parent'; key: string };

export function groupPropsIn(groupBy: GridSettings['groupBy']): GroupProp[] {
  if (groupBy == null || typeof groupBy === 'boolean' || groupBy === '') return [];
  const props = [groupBy].flat();
  for (const prop of props) {
    if (typeof prop !== 'string' && typeof prop !== 'number')
      throw badValue('groupBy', prop, 'a prop or a list of props');
  }
  return [...new Set(props)];
}

/** With no record to go by, any prop may be right. */
export function isKnownProp(hot: Grid, prop: GroupProp): boolean {
  const { records, rows } = hot.kit;
  if (!records.isArray || !rows.sourceCount || columnOfProp(hot, prop) >= 0) return true;
  const { read } = createField(prop, hot.getSettings().dataDotNotation);
  for (let sourceRow = 0; sourceRow < rows.sourceCount; sourceRow++) {
    if (read(records.at(sourceRow)) !== undefined) return true;
  }
  return false;
}

function treePlan({ treeData, nestedRows, rowId }: GridSettings): Plan | undefined {
  if (treeData && nestedRows) throw new Error('hot-grid: treeData and nestedRows cannot be used together.');
  if (!treeData) return nestedRows ? { kind: 'children', key: '__children' } : undefined;
  const { children, parent, hasChildren, loadChildren } = isPlainObject(treeData) ? treeData : ({} as typeof treeData);
  const key = children ?? parent;
  if (typeof key !== 'string' || (children && parent)) {
    throw badValue('treeData', treeData, 'an object with the key of either `children` or `parent`');
  }
  for (const [name, given] of Object.entries({ hasChildren, loadChildren })) {
    if (given != null && typeof given !== 'function') throw badValue(`treeData.${name}`, given, 'a function');
  }
  if (parent && rowId == null) throw new Error('hot-grid: treeData.parent needs rowId, to tell which record is meant.');
  return { kind: children ? 'children' : 'parent', key };
}

/** The name by which the app has asked for a tree. */
export const treeSettingOf = (hot: Grid): string => (hot.getSettings().treeData ? 'treeData' : 'nestedRows');

/** Throws if the settings cannot be followed. */
export function planOutline(hot: Grid, props: readonly GroupProp[]): Plan {
  const tree = treePlan(hot.getSettings());
  if (tree && props.length) throw new Error(`hot-grid: groupBy and ${treeSettingOf(hot)} cannot be used together.`);
  const unknown = props.find((prop) => !isKnownProp(hot, prop));
  if (unknown !== undefined) throw badValue('groupBy', unknown, 'a prop of the columns or the records');
  return tree ?? (props.length ? { kind: 'groups', props } : { kind: 'flat' });
}
