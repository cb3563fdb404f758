import type { Phrase } from '../../kit/index.js';
import { indexesIn } from '../areas.js';
import type { MenuItem, MenuSelection, MenuSubject } from './types.js';

function moveItem({ hot, kind }: MenuSubject, selection: MenuSelection): MenuItem {
  const { kit } = hot;
  const step = (name: Phrase, key: 'row' | 'col', by: 1 | -1): MenuItem => {
    const plugin = key === 'row' ? hot.getPlugin('manualRowMove') : hot.getPlugin('manualColumnMove');
    const spansAll = kind === 'Dropdown' ? key === 'row' : kit.selectionKind === (key === 'row' ? 'columns' : 'rows');
    const edges = selection.map(({ start, end }) => (by < 0 ? start : end)[key]);
    const edge = by < 0 ? Math.min(...edges) : Math.max(...edges);
    return {
      key: `move:${name.toLowerCase()}`,
      name: kit.phrase(name),
      hidden: !plugin?.enabled || spansAll,
      disabled: !hot.getSelectedLast() || kit[`${key}s`].nearestShown(edge + by, by) < 0,
      callback() {
        const range = hot.getSelectedRangeLast();
        if (kind === 'Dropdown' && (range?.getWidth() !== 1 || hot.getSelected()?.length !== 1))
          hot.selectColumns(edge);
        plugin.moveSelection(by);
      },
    };
  };
  const [left, right] = hot.isRtl() ? ([1, -1] as const) : ([-1, 1] as const);
  const items = [step('Left', 'col', left), step('Right', 'col', right), step('Up', 'row', -1), step('Down', 'row', 1)];
  return { key: 'move', name: kit.phrase('Move'), hidden: items.every((item) => item.hidden), submenu: { items } };
}

function fitItems({ hot, kind }: MenuSubject, selection: MenuSelection): MenuItem[] {
  const { kit } = hot;
  const [columns, rows] = [hot.getPlugin('manualColumnResize'), hot.getPlugin('manualRowResize')];
  return [
    {
      key: 'fit_columns',
      name: kit.phrase('Fit column width'),
      hidden: !columns?.enabled || (kind === 'Context' && kit.selectionKind === 'rows'),
      disabled: !selection.length,
      callback: () => columns.fit(indexesIn(selection, 'col')),
    },
    {
      key: 'fit_rows',
      name: kit.phrase('Fit row height'),
      hidden: !rows?.enabled || kit.selectionKind === 'columns',
      disabled: !selection.length,
      callback: () => rows.fit(indexesIn(selection, 'row')),
    },
  ];
}

function hidingItems({ hot, kind }: MenuSubject, selection: MenuSelection): MenuItem[] {
  const { kit } = hot;
  const { cols } = kit;
  const plugin = hot.getPlugin('hiddenColumns');
  const selected = indexesIn(selection, 'col');
  const shown = new Set(selected.filter((col) => !cols.isHidden(col)));
  // Those in the selection or next to it, since a hidden column cannot be selected by itself.
  const hidden = (plugin?.getHiddenColumns() ?? []).filter((col) =>
    [cols.nearestShown(col, -1), cols.nearestShown(col, 1)].some((neighbour) => shown.has(neighbour)),
  );
  return [
    {
      key: 'hidden_columns_hide',
      name: kit.phrase(shown.size > 1 ? 'Hide columns' : 'Hide column'),
      hidden: !plugin?.enabled || (kind === 'Context' && kit.selectionKind === 'rows'),
      // With no column left there would be no header to bring them back by.
      disabled: !shown.size || shown.size + cols.hidden.size >= cols.count,
      callback: () => plugin.hideColumns([...shown]),
    },
    {
      key: 'hidden_columns_show',
      name: kit.phrase(hidden.length > 1 ? 'Show columns' : 'Show column'),
      hidden: !plugin?.enabled || !hidden.length,
      callback: () => plugin.showColumns(hidden),
    },
  ];
}

/** The items that move, fit, hide and show. Each is hidden while its plugin is off. */
export function layoutItems(subject: MenuSubject, selection: MenuSelection): MenuItem[] {
  return [moveItem(subject, selection), ...fitItems(subject, selection), ...hidingItems(subject, selection)];
}
