import type { Grid, Phrase } from '../../kit/index.js';
import { selectedAreas } from '../areas.js';
import { cellShownAt, cellsIn, changeCellSetting, isCellOfRecord, type CellSettingChange } from '../cell-setting.js';
import type { MenuItem } from '../menus/types.js';
import { isDrawn, lineOn, outlineOf, withSides, type Side, type Sides } from './borders.js';

/** The submenu that draws a line along one edge of each selected range, or takes it away if it is there. */
export function bordersItem(hot: Grid): MenuItem {
  const { kit } = hot;
  const areas = selectedAreas(hot);

  /** As in a spreadsheet, the tick tells of one cell: the first along that edge. */
  const hasLine = (side: Side): boolean => {
    if (!areas.length) return false;
    const [{ start, end }] = areas;
    const first = { row: side === 'bottom' ? end.row : start.row, col: side === 'end' ? end.col : start.col };
    const { row, col } = cellShownAt(hot, first);
    return isDrawn(lineOn(kit.cellProperties(kit.rows.toSource(row), kit.cols.toSource(col)).borders, side));
  };
  const draw = (sides: Sides): void => {
    const changes: CellSettingChange[] = [];
    for (const [place, line] of areas.flatMap(({ start, end }) => [...outlineOf(start, end, sides)])) {
      const { row, col } = cellShownAt(hot, place);
      if (!isCellOfRecord(hot, row, col)) continue;
      const cell = hot.getCellMeta(row, col);
      changes.push({ cell, value: withSides(cell.borders, line, { row, col }) });
    }
    changeCellSetting(hot, 'borders', 'cell_borders', changes);
  };
  const clear = (): void => {
    const bordered = cellsIn(hot, areas).filter((cell) => cell.borders);
    const changes = bordered.map((cell) => ({ cell, value: undefined }));
    changeCellSetting(hot, 'borders', 'cell_borders', changes);
  };
  const edge = (key: string, name: Phrase, side: Side): MenuItem => ({
    key: `borders:${key}`,
    name: kit.phrase(name),
    checked: () => hasLine(side),
    callback: () => draw({ [side]: hasLine(side) ? { hide: true } : '' }),
  });

  const [left, right]: Side[] = hot.isRtl() ? ['end', 'start'] : ['start', 'end'];
  return {
    key: 'borders',
    name: kit.phrase('Borders'),
    disabled: !areas.length || !kit.rows.count || Boolean(hot.getSettings().disabled),
    submenu: {
      items: [
        edge('top', 'Top', 'top'),
        edge('right', 'Right', right),
        edge('bottom', 'Bottom', 'bottom'),
        edge('left', 'Left', left),
        '---------',
        { key: 'borders:no_borders', name: kit.phrase('No borders'), callback: clear },
      ],
    },
  };
}
