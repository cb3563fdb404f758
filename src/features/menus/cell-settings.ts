import { CellRange, classesIn, type CellProperties, type Grid, type Phrase } from '../../kit/index.js';
import { cellsIn, changeCellSetting } from '../cell-setting.js';
import type { MenuItem, MenuSelection } from './types.js';

const ACROSS: Phrase[] = ['Left', 'Center', 'Right', 'Justify'];
const DOWN: Phrase[] = ['Top', 'Middle', 'Bottom'];

function align(hot: Grid, selection: MenuSelection, group: Phrase[], name: Phrase): void {
  const cells = cellsIn(hot, selection);
  const classesBefore: Record<number, (string | undefined)[]> = {};
  for (const { visualRow, visualCol, className } of cells) {
    (classesBefore[visualRow] ??= [])[visualCol] = className && classesIn(className).join(' ');
  }
  const ranges = selection.map(({ start, end }) => new CellRange(start, start, end));
  const direction = group === ACROSS ? 'horizontal' : 'vertical';
  if (!hot.hooksAllow('beforeCellAlignment', classesBefore, ranges, direction, `ht${name}`)) return;

  const otherClasses = (cell: CellProperties): string[] =>
    classesIn(cell.className).filter((one) => !group.some((other) => one === `ht${other}`));
  const changes = cells.map((cell) => ({ cell, value: [...otherClasses(cell), `ht${name}`].join(' ') }));
  changeCellSetting(hot, 'className', 'cell_alignment', changes);
}

function setReadOnly(hot: Grid, selection: MenuSelection, value: boolean): void {
  const changes = cellsIn(hot, selection).map((cell) => ({ cell, value }));
  changeCellSetting(hot, 'readOnly', 'read_only', changes);
}

/** The items for read-only and alignment. As in a spreadsheet, their ticks tell of the first selected cell. */
export function cellSettingItems(hot: Grid, selection: MenuSelection): MenuItem[] {
  const { kit } = hot;
  const start = selection[0]?.start;
  const first =
    start && kit.rows.has(start.row) && kit.cellProperties(kit.rows.toSource(start.row), kit.cols.toSource(start.col));
  const alignments = (group: Phrase[]): MenuItem[] =>
    group.map((name) => ({
      key: `alignment:${name.toLowerCase()}`,
      name: kit.phrase(name),
      checked: first && classesIn(first.className).includes(`ht${name}`),
      callback: () => align(hot, selection, group, name),
    }));
  const isReadOnly = Boolean(first && first.readOnly);
  return [
    {
      key: 'make_read_only',
      name: kit.phrase('Read only'),
      disabled: !first,
      checked: isReadOnly,
      callback: () => setReadOnly(hot, selection, !isReadOnly),
    },
    {
      key: 'alignment',
      name: kit.phrase('Alignment'),
      disabled: !first,
      submenu: { items: [...alignments(ACROSS), '---------', ...alignments(DOWN)] },
    },
  ];
}
