// What the grid's methods need to read, set and validate the settings of single cells. Indexes are visual.
import type { CellValue } from '../../api/data.js';
import type { CellProperties } from '../../api/settings.js';
import { checkCellSettings } from '../../cells/registries.js';
import { sequence } from '../../model/basics/values.js';
import type { Sheet } from '../../model/sheet.js';
import type { Engine } from '../engine.js';

export type Done = (isValid: boolean) => void;

/** The settings of a cell that is given by them, or by its row and column. */
export function propertiesOf(sheet: Sheet, cell: number | CellProperties, col = 0): CellProperties {
  return typeof cell === 'number' ? sheet.properties(sheet.rows.toSource(cell), sheet.cols.toSource(col)) : cell;
}

/** The settings of a cell, as an object that keeps what is assigned to it. */
export function lastingProperties(sheet: Sheet, row: number, col: number): CellProperties {
  const place = { row: sheet.rows.toSource(row), col: sheet.cols.toSource(col), visualRow: row, visualCol: col };
  if (row < 0 || col < 0)
    return Object.assign(Object.create(sheet.columnProperties(place.col)) as CellProperties, place);
  if (sheet.rows.isAdded(row)) return sheet.propertiesAt(place);
  if (!sheet.hasArray) return keepingAssigned(sheet, sheet.propertiesAt(place));
  const properties = sheet.cascade.ofCellToKeep(sheet.column(place.col), place);
  sheet.hooks.run('afterGetCellMeta', row, col, properties);
  return properties;
}

/** What a row source says of a cell, such as that it is not saved yet, passes and must not be kept. */
function keepingAssigned({ cascade }: Sheet, properties: CellProperties): CellProperties {
  const { row, col } = properties;
  return new Proxy(properties, {
    set: (_, key, value) =>
      Reflect.set(cascade.cells.ensure(row, col), key, value) && Reflect.set(properties, key, value),
  });
}

export function setSetting({ sheet, session }: Engine, row: number, col: number, key: string, value: CellValue): void {
  checkCellSettings({ [key]: value }, '', sheet.settings);
  if (key === '__proto__' || sheet.hooks.run('beforeSetCellMeta', row, col, key, value) === false) return;
  sheet.cascade.cells.ensure(sheet.rows.toSource(row), sheet.cols.toSource(col))[key] = value;
  session.invalidate();
  sheet.hooks.run('afterSetCellMeta', row, col, key, value);
}

export function removeSetting({ sheet, session }: Engine, row: number, col: number, key: string): void {
  const own = sheet.cascade.cells.get(sheet.rows.toSource(row), sheet.cols.toSource(col));
  const value = own?.[key];
  if (sheet.hooks.run('beforeRemoveCellMeta', row, col, key, value) === false) return;
  delete own?.[key];
  session.invalidate();
  sheet.hooks.run('afterRemoveCellMeta', row, col, key, value);
}

export function typeOfRange(sheet: Sheet, row: number, col: number, row2: number, col2: number): string {
  const { type } = propertiesOf(sheet, row, col);
  for (let down = Math.min(row, row2); down <= Math.max(row, row2); down++) {
    for (let across = Math.min(col, col2); across <= Math.max(col, col2); across++) {
      if (propertiesOf(sheet, down, across).type !== type) return 'mixed';
    }
  }
  return type ?? 'text';
}

function validate({ sheet, audit }: Engine, sourceRows: number[], cols: number[], done?: Done): void {
  const sourceCols = cols.map((col) => sheet.cols.toSource(col));
  function* cells(): Iterable<[number, number]> {
    for (const sourceRow of sourceRows) for (const sourceCol of sourceCols) yield [sourceRow, sourceCol];
  }
  audit.check(cells(), done);
}

export function validateAll(engine: Engine, done?: Done): void {
  const { rows, cols, settings } = engine.sheet;
  validate(engine, sequence(0, Math.min(rows.sourceCount, settings.maxRows)), sequence(0, cols.count), done);
}

export function validateRows(engine: Engine, visualRows: number[], done?: Done): void {
  const { rows, cols } = engine.sheet;
  const sourceRows = visualRows.filter((row) => rows.has(row)).map((row) => rows.toSource(row));
  validate(engine, sourceRows, sequence(0, cols.count), done);
}

export function validateColumns(engine: Engine, visualCols: number[], done?: Done): void {
  const { rows, cols } = engine.sheet;
  const shown = visualCols.filter((col) => cols.has(col));
  validate(engine, sequence(0, rows.sourceCount), shown, done);
}
