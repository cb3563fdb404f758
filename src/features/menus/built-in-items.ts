import { indexesIn } from '../areas.js';
import { cellSettingItems } from './cell-settings.js';
import { editItems } from './edit-items.js';
import { layoutItems } from './layout-items.js';
import type { MenuItem, MenuSelection, MenuSubject } from './types.js';

const CHANGES_DATA = /^(cut|paste|fill_|undo|redo|row_|col_|remove_|clear|make_read_only)/;

function rowItems({ hot, kind }: MenuSubject, selection: MenuSelection): MenuItem[] {
  const { kit } = hot;
  const { allowInsertRow, allowRemoveRow, maxRows = Infinity } = hot.getSettings();
  const { start, end } = selection.at(-1) ?? {};
  const isForColumns = kind === 'Dropdown' || kit.selectionKind === 'columns';
  const insertion = {
    hidden: !allowInsertRow || (isForColumns && kit.rows.count > 0),
    disabled: kit.rows.sourceCount >= maxRows,
  };
  return [
    {
      key: 'row_above',
      name: kit.phrase('Insert row above'),
      ...insertion,
      callback: () => hot.alter('insert_row_above', start?.row, 1, 'ContextMenu.rowAbove'),
    },
    {
      key: 'row_below',
      name: kit.phrase('Insert row below'),
      ...insertion,
      callback: () => hot.alter('insert_row_below', kit.rows.count ? end?.row : null, 1, 'ContextMenu.rowBelow'),
    },
    {
      key: 'remove_row',
      name: kit.phrase(selection.length > 1 || start?.row !== end?.row ? 'Remove rows' : 'Remove row'),
      hidden: !allowRemoveRow || isForColumns,
      disabled: !start || !kit.rows.count,
      callback() {
        const runs = selection.map(({ start, end }) => [start.row, end.row - start.row + 1] as const);
        hot.alter('remove_row', runs, 1, 'ContextMenu.removeRow');
      },
    },
  ];
}

function columnItems({ hot, kind }: MenuSubject, selection: MenuSelection): MenuItem[] {
  const { kit } = hot;
  const { allowInsertColumn, allowRemoveColumn, maxCols = Infinity } = hot.getSettings();
  // What cannot be seen is not removed or cleared along with its neighbours.
  const cols = indexesIn(selection, 'col').filter((col) => !kit.cols.isHidden(col));
  const isFixed = !kit.canAlterColumns || (kind === 'Context' && kit.selectionKind === 'rows');
  const insertion = (side: 'Left' | 'Right'): MenuItem => ({
    key: `col_${side.toLowerCase()}`,
    name: kit.phrase(side === 'Left' ? 'Insert column left' : 'Insert column right'),
    hidden: isFixed || !allowInsertColumn,
    disabled: kit.cols.sourceCount >= maxCols,
    callback() {
      const source = `ContextMenu.column${side}`;
      if ((side === 'Left') === hot.isLtr()) hot.alter('insert_col_start', cols[0], 1, source);
      else hot.alter('insert_col_end', cols.at(-1), 1, source);
    },
  });
  return [
    insertion('Left'),
    insertion('Right'),
    {
      key: 'remove_col',
      name: kit.phrase(cols.length > 1 ? 'Remove columns' : 'Remove column'),
      hidden: isFixed || !allowRemoveColumn,
      disabled: !cols.length,
      callback: () =>
        hot.alter(
          'remove_col',
          cols.map((col) => [col, 1] as const),
          1,
          'ContextMenu.removeColumn',
        ),
    },
    {
      key: 'clear_column',
      name: kit.phrase('Clear column'),
      disabled: !cols.length || !kit.rows.count,
      callback() {
        const writes = cols.flatMap((col) =>
          hot
            .getDataAtCol(col)
            .flatMap((value, row) =>
              value == null
                ? []
                : { sourceRow: kit.rows.toSource(row), sourceCol: kit.cols.toSource(col), value: null },
            ),
        );
        kit.write(writes, 'ContextMenu.clearColumn', { skipReadOnly: true });
      },
    },
  ];
}

/** Every built-in item, as it stands for this selection. */
export function builtInItems(subject: MenuSubject, selection: MenuSelection): MenuItem[] {
  const items = [
    ...editItems(subject.hot),
    ...rowItems(subject, selection),
    ...columnItems(subject, selection),
    ...layoutItems(subject, selection),
    ...cellSettingItems(subject.hot, selection),
  ];
  if (!subject.hot.getSettings().disabled) return items;
  return items.map((item) => (CHANGES_DATA.test(item.key ?? '') ? { ...item, disabled: true } : item));
}
