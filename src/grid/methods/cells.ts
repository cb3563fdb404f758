import type { EditorClass, RendererFunction, ValidatorFunction } from '../../api/cells.js';
import type { CellValue } from '../../api/data.js';
import type { CellProperties, CellSettings } from '../../api/settings.js';
import type { BaseEditor } from '../../cells/editors/base-editor.js';
import { checkCellSettings, editorOf, rendererOf, validatorOf } from '../../cells/registries.js';
import { sequence } from '../../model/basics/values.js';
import { WritingMethods } from './writing.js';

type Done = (isValid: boolean) => void;

/** The settings, renderers, editors and validators of single cells. */
export class CellMethods extends WritingMethods {
  /** All settings of a cell. What is assigned to them is kept, and shows after `render()`. */
  getCellMeta(row: number, col: number): CellProperties {
    const { sheet } = this.engine;
    const place = { row: sheet.rows.toSource(row), col: sheet.cols.toSource(col), visualRow: row, visualCol: col };
    if (row < 0 || col < 0)
      return Object.assign(Object.create(sheet.columnProperties(place.col)) as CellProperties, place);
    if (sheet.rows.isAdded(row)) return sheet.propertiesAt(place);
    const properties = sheet.cascade.ofCellToKeep(sheet.column(place.col), place);
    sheet.hooks.run('afterGetCellMeta', row, col, properties);
    return properties;
  }

  /** The settings of every cell of a record. */
  getCellMetaAtRow(sourceRow: number): CellProperties[] {
    return this.engine.sheet.columns.map((_, sourceCol) => this.kit.cellProperties(sourceRow, sourceCol));
  }

  /** The settings that the cells of a column share. */
  getColumnMeta(col: number): CellProperties {
    return this.kit.columnProperties(this.kit.cols.toSource(col));
  }

  /** Gives one cell a setting, which then follows its record. It shows after `render()`. */
  setCellMeta(row: number, col: number, key: string, value: CellValue): void {
    const { sheet, session } = this.engine;
    checkCellSettings({ [key]: value }, '', sheet.settings);
    if (key === '__proto__' || !this.hooksAllow('beforeSetCellMeta', row, col, key, value)) return;
    sheet.cascade.cells.ensure(sheet.rows.toSource(row), sheet.cols.toSource(col))[key] = value;
    session.invalidate();
    sheet.hooks.run('afterSetCellMeta', row, col, key, value);
  }

  /** Calls `setCellMeta` for each of several settings. */
  setCellMetaObject(row: number, col: number, settings: CellSettings): void {
    for (const [key, value] of Object.entries(settings)) this.setCellMeta(row, col, key, value);
  }

  /** Takes back a setting that one cell was given. It shows after `render()`. */
  removeCellMeta(row: number, col: number, key: string): void {
    const { sheet, session } = this.engine;
    const own = sheet.cascade.cells.get(sheet.rows.toSource(row), sheet.cols.toSource(col));
    const value = own?.[key];
    if (!this.hooksAllow('beforeRemoveCellMeta', row, col, key, value)) return;
    delete own?.[key];
    session.invalidate();
    sheet.hooks.run('afterRemoveCellMeta', row, col, key, value);
  }

  /** A cell's renderer as a function, by its row and column or by its `cellProperties`. */
  getCellRenderer(cell: number | CellProperties, col?: number): RendererFunction {
    return rendererOf(this.propertiesOf(cell, col));
  }

  /** The class of a cell's editor, or `false` if it has none. */
  getCellEditor(cell: number | CellProperties, col?: number): EditorClass | false {
    return editorOf(this.propertiesOf(cell, col));
  }

  /** A cell's validator, with an alias resolved. */
  getCellValidator(cell: number | CellProperties, col?: number): ValidatorFunction | RegExp | undefined {
    return validatorOf(this.propertiesOf(cell, col));
  }

  /** The type of the cells in a range, or `'mixed'`. */
  getDataType(row = 0, col = 0, row2 = row, col2 = col): string {
    const { type } = this.propertiesOf(row, col);
    for (let down = Math.min(row, row2); down <= Math.max(row, row2); down++) {
      for (let across = Math.min(col, col2); across <= Math.max(col, col2); across++) {
        if (this.propertiesOf(down, across).type !== type) return 'mixed';
      }
    }
    return type ?? 'text';
  }

  /** The editor of the active cell, open or not. */
  getActiveEditor<Editor extends BaseEditor = BaseEditor>(): Editor | undefined {
    return this.engine.session.editor as Editor | undefined;
  }

  /** Closes an open editor, and saves its value unless `discard` is true. */
  destroyEditor(discard = false): void {
    if (discard) this.engine.session.cancel();
    else this.engine.session.leave();
  }

  /** Validates and marks every cell, also of rows that are filtered out. */
  validateCells(done?: Done): void {
    const { rows, cols } = this.kit;
    this.audit(
      sequence(0, Math.min(rows.sourceCount, this.engine.sheet.settings.maxRows)),
      sequence(0, cols.count),
      done,
    );
  }

  /** Validates and marks the cells of these rows. */
  validateRows(rows: number[], done?: Done): void {
    const shown = rows.filter((row) => this.kit.rows.has(row));
    this.audit(
      shown.map((row) => this.kit.rows.toSource(row)),
      sequence(0, this.countCols()),
      done,
    );
  }

  /** Validates and marks the cells of these columns, also in rows that are filtered out. */
  validateColumns(cols: number[], done?: Done): void {
    this.audit(
      sequence(0, this.kit.rows.sourceCount),
      cols.filter((col) => this.kit.cols.has(col)),
      done,
    );
  }

  private audit(sourceRows: number[], cols: number[], done?: Done): void {
    const sourceCols = cols.map((col) => this.kit.cols.toSource(col));
    function* cells(): Iterable<[number, number]> {
      for (const sourceRow of sourceRows) for (const sourceCol of sourceCols) yield [sourceRow, sourceCol];
    }
    this.engine.audit.check(cells(), done);
  }

  private propertiesOf(cell: number | CellProperties, col = 0): CellProperties {
    const { kit } = this;
    return typeof cell === 'number' ? kit.cellProperties(kit.rows.toSource(cell), kit.cols.toSource(col)) : cell;
  }
}
