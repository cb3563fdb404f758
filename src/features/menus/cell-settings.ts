import {
  checkLimit,
  classesIn,
  type Action,
  type CellProperties,
  type CellValue,
  type Grid,
  type Phrase,
} from '../../kit/index.js';
import type { MenuItem, MenuSelection } from './types.js';

const ACROSS: Phrase[] = ['Left', 'Center', 'Right', 'Justify'];
const DOWN: Phrase[] = ['Top', 'Middle', 'Bottom'];

/** Gives every selected cell a setting, as one step to undo. */
function change(
  hot: Grid,
  selection: MenuSelection,
  key: 'readOnly' | 'className',
  valueFor: (cell: CellProperties) => CellValue,
): void {
  const { kit } = hot;
  const sizes = selection.map(({ start, end }) => (end.row - start.row + 1) * (end.col - start.col + 1));
  checkLimit(
    'cells',
    sizes.reduce((sum, size) => sum + size, 0),
    'the selection',
  );
  const changes: { cell: CellProperties; sourceRow: number; sourceCol: number; values: CellValue[] }[] = [];
  for (const { start, end } of selection) {
    for (let row = start.row; row <= end.row; row++) {
      for (let col = start.col; col <= end.col; col++) {
        const cell = hot.getCellMeta(row, col);
        changes.push({ cell, sourceRow: cell.row, sourceCol: cell.col, values: [cell[key], valueFor(cell)] });
      }
    }
  }
  const apply = (version: 0 | 1): void => {
    for (const { cell, sourceRow, sourceCol, values } of changes) {
      if (sourceRow < 0) continue;
      const row = kit.rows.toVisual(sourceRow);
      // A record that has been filtered out since has no visual index to be set by.
      if (row < 0) cell[key] = values[version];
      else hot.setCellMeta(row, kit.cols.toVisual(sourceCol), key, values[version]);
    }
    hot.render();
  };
  const followRows: Action['followRows'] = (remap) => {
    for (const one of changes) if (one.sourceRow >= 0) one.sourceRow = remap(one.sourceRow);
    return remap;
  };
  kit.step(() => {
    const actionType = key === 'readOnly' ? 'read_only' : 'cell_alignment';
    kit.did({ actionType, undo: () => apply(0), redo: () => apply(1), followRows });
    apply(1);
  });
}

/** The items for read-only and alignment. As in a spreadsheet, their ticks tell of the first selected cell. */
export function cellSettingItems(hot: Grid, selection: MenuSelection): MenuItem[] {
  const { kit } = hot;
  const start = selection[0]?.start;
  const first =
    start && kit.rows.has(start.row) && kit.cellProperties(kit.rows.toSource(start.row), kit.cols.toSource(start.col));
  const align = (group: Phrase[]): MenuItem[] =>
    group.map((name) => ({
      key: `alignment:${name.toLowerCase()}`,
      name: kit.phrase(name),
      checked: first && classesIn(first.className).includes(`ht${name}`),
      callback: () =>
        change(hot, selection, 'className', (cell) =>
          [
            ...classesIn(cell.className).filter((one) => !group.some((other) => one === `ht${other}`)),
            `ht${name}`,
          ].join(' '),
        ),
    }));
  const isReadOnly = Boolean(first && first.readOnly);
  return [
    {
      key: 'make_read_only',
      name: kit.phrase('Read only'),
      disabled: !first,
      checked: isReadOnly,
      callback: () => change(hot, selection, 'readOnly', () => !isReadOnly),
    },
    {
      key: 'alignment',
      name: kit.phrase('Alignment'),
      disabled: !first,
      submenu: { items: [...align(ACROSS), '---------', ...align(DOWN)] },
    },
  ];
}
