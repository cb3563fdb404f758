// Selecting by code. Each function returns false, and changes nothing, for a place outside the table.
import type { Prop } from '../../api/data.js';
import { badValue } from '../../model/basics/errors.js';
import { CellCoords, CellRange } from '../../model/selection/range.js';
import type { SelectionPart } from '../../model/selection/selection-part.js';
import type { SelectOptions } from '../../model/selection/selection.js';
import type { Sheet } from '../../model/sheet.js';
import type { Engine } from '../engine.js';

/** `[row, col]` or `[row, col, row2, col2]`. A column may be given by its prop. */
export type RangeTuple = readonly [row: number, col: Prop, row2?: number, col2?: Prop];
export type SelectedRange = [row: number, col: number, row2: number, col2: number];

function columnIndex(sheet: Sheet, col: Prop): number {
  if (typeof col === 'number') return col;
  const index = sheet.cols.toVisual(sheet.columnOf(col));
  return index < 0 ? NaN : index;
}

export function select(engine: Engine, layers: SelectionPart[], takeFocus: boolean, options: SelectOptions): boolean {
  const { session, selection, focus } = engine;
  const isDone = session.leave(() => {
    if (takeFocus && !session.isOpen) focus.take();
    selection.set(layers, options);
  });
  return isDone || session.isWaiting;
}

export function selectRanges(
  engine: Engine,
  ranges: readonly (RangeTuple | CellRange)[],
  scroll: boolean,
  takeFocus: boolean,
): boolean {
  const { selection, sheet } = engine;
  if (!Array.isArray(ranges) || !ranges.every((range) => Array.isArray(range) || range instanceof CellRange)) {
    throw badValue('the ranges', ranges, 'a list of [row, col, row2, col2] or of CellRange');
  }
  const corners = (ranges as (RangeTuple | CellRange)[]).map((range): CellCoords[] => {
    if (range instanceof CellRange) return [range.from, range.to];
    const [row, col, row2, col2] = range;
    return [new CellCoords(row, columnIndex(sheet, col)), new CellCoords(row2 ?? row, columnIndex(sheet, col2 ?? col))];
  });
  const least = sheet.settings.navigableHeaders ? -1 : 0;
  const exists = ({ row, col }: CellCoords): boolean =>
    (sheet.rows.has(row) || row === least) && (sheet.cols.has(col) || col === least);
  if (!corners.length || !corners.flat().every(exists)) return false;
  const layers = corners.map(([from, to]) => selection.layerBetween(from, to, from));
  return select(engine, layers, takeFocus, scroll ? {} : { reveal: false });
}

export function selectRows(engine: Engine, row: number, row2: number): boolean {
  if (!engine.sheet.rows.has(row) || !engine.sheet.rows.has(row2)) return false;
  const start = new CellCoords(row, -1);
  return select(engine, [engine.selection.layerBetween(start, new CellCoords(row2, -1))], true, { reveal: start });
}

export function selectColumns(engine: Engine, col: Prop, col2: Prop): boolean {
  const [start, end] = [col, col2].map((one) => new CellCoords(-1, columnIndex(engine.sheet, one)));
  if (!engine.sheet.cols.has(start.col) || !engine.sheet.cols.has(end.col)) return false;
  return select(engine, [engine.selection.layerBetween(start, end)], true, { reveal: start });
}
