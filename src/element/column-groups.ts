// Turns `<hot-column-group>` elements into the settings `nestedHeaders` and `collapsibleColumns`.
import type { GridSettings } from '../api/settings.js';
import type { HotColumn } from './hot-column.js';
import type { ColumnGroupSettings, HotColumnGroup } from './hot-column-group.js';

const isColumnGroup = (node: Node | null): node is HotColumnGroup =>
  (node as Element | null)?.localName === 'hot-column-group';

/** The columns in a grid or a group, at any depth and in order. */
export function columnsIn(parent: Element): HotColumn[] {
  return [...parent.children].flatMap((child) => {
    if (isColumnGroup(child)) return columnsIn(child);
    return child.localName === 'hot-column' ? (child as HotColumn) : [];
  });
}

/** The groups around a column, outermost first. */
function groupsAround({ parentNode }: Element): HotColumnGroup[] {
  return isColumnGroup(parentNode) ? [...groupsAround(parentNode), parentNode] : [];
}

export function groupSettings(
  columns: HotColumn[],
  read: (group: HotColumnGroup) => ColumnGroupSettings,
): GridSettings {
  const paths = columns.map(groupsAround);
  const depth = paths.reduce((most, path) => Math.max(most, path.length), 0);
  if (!depth) return {};

  const collapsibleColumns: { row: number; col: number; collapsed?: boolean }[] = [];
  const rows = Array.from({ length: depth }, (_, level) =>
    paths.flatMap(({ [level]: group }, col) => {
      if (!group) return { label: '' };
      if (group === paths[col - 1]?.[level]) return [];
      const { header, collapsible, collapsed, ...looks } = read(group);
      if (collapsible || collapsed) collapsibleColumns.push({ row: level - depth - 1, col, collapsed });
      // Even without a text it is a group, which an empty label would not be.
      return { ...looks, label: header || ' ', colspan: columnsIn(group).length };
    }),
  );
  // The columns keep their own titles.
  return { nestedHeaders: [...rows, []], ...(collapsibleColumns.length && { collapsibleColumns }) };
}
