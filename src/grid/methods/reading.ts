import type { CellValue, Prop, RowData } from '../../api/data.js';
import type { Axis } from '../../model/axes/axis.js';
import { createField } from '../../model/records/field.js';
import { sequence } from '../../model/basics/values.js';
import { CoreMethods } from './core.js';

/** The indexes between two, in either order, that are below `count`. With neither, all of them. */
function between(count: number, from: number | null = 0, to: number | null = count - 1): number[] {
  if (!count || (to === count - 1 && (from ?? 0) >= count)) return [];
  const ends = [from ?? 0, to ?? count - 1];
  const first = Math.max(Math.min(...ends), 0);
  return sequence(first, Math.min(Math.max(...ends), count - 1) - first + 1);
}

function toVisual(axis: Axis, source: number): number | null {
  const visual = source < axis.sourceCount ? axis.toVisual(source) : -1;
  return axis.has(visual) ? visual : null;
}

/** Reading data. Indexes are visual, except in `getSource…`, where they are those of the caller's array. */
export class ReadingMethods extends CoreMethods {
  /** The array of records. When they are immutable, it is a new one after each change. */
  get data(): RowData[] {
    return this.engine.sheet.records.data;
  }

  /** The values of the whole table as it is shown, or of a range. */
  getData(row?: number, col?: number, row2?: number, col2?: number): CellValue[][] {
    const cols = between(this.countCols(), col, col2);
    return between(this.countRows(), row, row2).map((one) => cols.map((other) => this.getDataAtCell(one, other)));
  }

  /** A cell's value. It is `null` for an empty cell or one outside the table. */
  getDataAtCell(row: number, col: number): CellValue {
    const { sheet } = this.engine;
    if (!sheet.rows.has(row) || !sheet.cols.has(col)) return null;
    return sheet.value(sheet.rows.toSource(row), sheet.cols.toSource(col)) ?? null;
  }

  /** A value of the record in a row, whether a column shows it or not. */
  getDataAtRowProp(row: number, prop: Prop): CellValue {
    const { sheet } = this.engine;
    return sheet.rows.has(row) ? (this.readerOf(prop)(sheet.record(sheet.rows.toSource(row))) ?? null) : null;
  }

  /** The values of a row, one for each column. */
  getDataAtRow(row: number): CellValue[] {
    return this.getData(row, 0, row)[0] ?? [];
  }

  /** The values of a column, one for each row. */
  getDataAtCol(col: number): CellValue[] {
    return between(this.engine.sheet.cols.has(col) ? this.countRows() : 0).map((row) => this.getDataAtCell(row, col));
  }

  /** One value of the record in each row, whether a column shows it or not. */
  getDataAtProp(prop: Prop): CellValue[] {
    const { sheet } = this.engine;
    const read = this.readerOf(prop);
    return between(this.countRows()).map((row) => read(sheet.record(sheet.rows.toSource(row))) ?? null);
  }

  /** The caller's array itself, or copies of a range of its records with only those columns. */
  getSourceData(row?: number, col?: number, row2?: number, col2?: number): RowData[] {
    if (row === undefined) return this.data;
    const { columns } = this.engine.sheet;
    const fields = between(columns.length, col, col2).map((sourceCol) => columns[sourceCol].field);
    return between(this.data.length, row, row2).map((sourceRow) => {
      const record: RowData = this.data[sourceRow];
      if (Array.isArray(record)) return fields.map((field) => field.read(record));
      return fields.reduce<RowData>((copy, field) => field.replace(copy, field.read(record)), {});
    });
  }

  /** The records, or a range of them, as arrays with one value for each column. */
  getSourceDataArray(row?: number, col?: number, row2?: number, col2?: number): CellValue[][] {
    const { sheet } = this.engine;
    const cols = between(sheet.columns.length, col, col2);
    return between(this.data.length, row, row2).map((sourceRow) =>
      cols.map((one) => sheet.value(sourceRow, one) ?? null),
    );
  }

  /** The record itself. */
  getSourceDataAtRow(sourceRow: number): RowData {
    return this.data[sourceRow];
  }

  /** The values of a column in every record, those that are filtered out too. */
  getSourceDataAtCol(sourceCol: number): CellValue[] {
    return this.data.map(this.kit.reader(sourceCol));
  }

  /** One value of a record. `column` is a source column, or a prop. */
  getSourceDataAtCell(sourceRow: number, column: Prop): CellValue {
    const read = typeof column === 'number' ? this.kit.reader(column) : this.readerOf(column);
    return read(this.data[sourceRow]);
  }

  /** The rows that are not filtered out. */
  countRows(): number {
    return this.engine.sheet.rows.count;
  }

  /** The columns, hidden ones too. */
  countCols(): number {
    return this.engine.sheet.cols.count;
  }

  /** All records, those that are filtered out too. */
  countSourceRows(): number {
    return this.data.length;
  }

  /** All columns, also those past `maxCols`. */
  countSourceCols(): number {
    return this.engine.sheet.cols.sourceCount;
  }

  /** With `atEnd`, only those after the last row that has a value. */
  countEmptyRows(atEnd = false): number {
    if (atEnd) return this.engine.writer.rows.countEmptyAtEnd();
    return between(this.countRows()).filter((row) => this.isEmptyRow(row)).length;
  }

  /** With `atEnd`, only those after the last column that has a value. */
  countEmptyCols(atEnd = false): number {
    if (atEnd) return this.engine.writer.cols.countEmptyAtEnd();
    return between(this.countCols()).filter((col) => this.isEmptyCol(col)).length;
  }

  /** Whether no cell of a row has a value. */
  isEmptyRow(row: number): boolean {
    return this.engine.sheet.isEmptyRow(this.engine.sheet.rows.toSource(row));
  }

  /** Whether no cell of a column has a value. */
  isEmptyCol(col: number): boolean {
    return this.engine.sheet.isEmptyColumn(this.engine.sheet.cols.toSource(col));
  }

  /** The index of a row's record in the caller's array, or `null` where there is none. */
  toPhysicalRow(row: number): number | null {
    const { rows } = this.kit;
    return rows.has(row) && !rows.isAdded(row) ? rows.toSource(row) : null;
  }

  /** A column's source index, or `null` outside the table. */
  toPhysicalColumn(col: number): number | null {
    return this.kit.cols.has(col) ? this.kit.cols.toSource(col) : null;
  }

  /** The row of a record, or `null` if it is not shown. */
  toVisualRow(sourceRow: number): number | null {
    return toVisual(this.kit.rows, sourceRow);
  }

  /** Where a source column is now, or `null` if it is not in the table. */
  toVisualColumn(sourceCol: number): number | null {
    return toVisual(this.kit.cols, sourceCol);
  }

  /** The key, path, index or accessor that a column reads. A prop is given back as it is. */
  colToProp(col: Prop): Prop {
    if (typeof col !== 'number') return col;
    const { sheet } = this.engine;
    return sheet.columns[sheet.cols.toSource(col)]?.field.prop ?? col;
  }

  /** The column that shows a prop, or -1. */
  propToCol(prop: Prop): number {
    return this.kit.cols.toVisual(this.engine.sheet.columnOf(prop));
  }

  /** The text of one column header, or of all. `null` while there are none. */
  getColHeader(): (string | null)[];
  getColHeader(col: number): string | null;
  getColHeader(col?: number): unknown {
    const { sheet } = this.engine;
    if (col === undefined) return between(this.countCols()).map((one) => this.getColHeader(one));
    return sheet.hasColumnHeaders ? sheet.columnHeader(col) : null;
  }

  /** The text of one row header, or of all. `null` while there are none. */
  getRowHeader(): (string | number | null)[];
  getRowHeader(row: number): string | number | null;
  getRowHeader(row?: number): unknown {
    if (row === undefined) return between(this.countRows()).map((one) => this.getRowHeader(one));
    return this.hasRowHeaders() ? this.engine.sheet.rowHeader(row) : null;
  }

  /** Whether column headers are shown. */
  hasColHeaders(): boolean {
    return this.engine.sheet.hasColumnHeaders;
  }

  /** Whether row headers are shown. */
  hasRowHeaders(): boolean {
    return Boolean(this.engine.sheet.settings.rowHeaders);
  }

  private readerOf(prop: Prop): (record: RowData) => CellValue {
    return createField(prop, this.engine.sheet.settings.dataDotNotation).read;
  }
}
