import { checkCells } from '../../limits.js';
import type { ReadJob } from '../../read-job.js';
import { ColumnNames } from '../../table/names.js';
import type { Table, TableColumn } from '../../table/table.js';
import { cellWarning } from '../../types/column-types.js';
import { readFileDate } from '../../types/dates.js';
import { readFileNumber } from '../../types/numbers.js';
import { Tally } from '../../types/survey.js';
import { readAmount } from '../../types/amounts.js';
import { lettersOf } from '../address.js';
import type { SheetValue } from '../workbook.js';
import { CellFormats } from './cell-formats.js';
import { ColumnStyles, standsForValue } from './column-styles.js';
import { isFilled, type Extent } from './extent.js';
import { layoutSettings, type Placement } from './layout.js';

/** Decides what a table's records are made of. */
export interface RecordWriter {
  /** Whether records are arrays, with the columns' positions as their keys. */
  makesArrays: boolean;
  /** What a record gets for a cell of the sheet. `row` and `col` are the table's. */
  write(value: SheetValue, formula: string | undefined, row: number, col: number): SheetValue;
}

/** So many texts of a column are looked at for numbers and dates that were typed as text. */
const TEXTS_TO_SURVEY = 200;
const CELLS_BETWEEN_PAUSES = 1 << 13;

type CellVisitor = (value: SheetValue, format: string | undefined, row: number, col: number) => void;

function looksLikeValue(text: string): boolean {
  const digits = readAmount(text)?.number ?? text;
  const isNumber = typeof (readFileNumber(digits, '.') ?? readFileNumber(digits, ',')) === 'number';
  return isNumber || Boolean(readFileDate(text, 'DMY') ?? readFileDate(text, 'MDY'));
}

/** Makes columns, records and settings of a sheet. */
export class SheetTableBuilder {
  readonly #styles: ColumnStyles[];
  /** The numbers and dates of each column that were typed as text. */
  readonly #textValues: Tally[];

  constructor(
    private readonly extent: Extent,
    private readonly placement: Placement,
    private readonly writer: RecordWriter,
    private readonly reading: ReadJob,
  ) {
    checkCells(placement.rows.length, placement.cols.length, reading.characters);
    this.#styles = placement.cols.map(() => new ColumnStyles());
    this.#textValues = placement.cols.map(() => new Tally());
  }

  async build(): Promise<Table> {
    const { extent, placement, reading } = this;
    const names = this.#names();
    const titles = names.map(({ title }) => title);
    await this.#classify();
    this.#styles.forEach(({ all }, col) => all.forEach((style) => style.follow(reading.options, names[col].key)));
    this.#warnOfTextValues(titles);
    const formats = new CellFormats(this.#styles.map((styles) => styles.usual().settings()));
    const keys = names.map(({ key }, col) => (this.writer.makesArrays ? String(col) : key));
    const data = await this.#records(keys, formats);
    formats.addLists(extent.sheet.lists, placement);

    const columns = placement.cols.map((sheetCol, col): TableColumn => {
      const width = extent.sheet.columnWidths[sheetCol];
      return { data: keys[col], title: titles[col], ...formats.columns[col], ...(width && { width }) };
    });
    const cell = formats.cells(reading);
    if (!columns.length) reading.warn('The sheet is empty.');
    const settings = { ...layoutSettings(extent.sheet, placement, titles), ...(cell.length > 0 && { cell }) };
    return { columns, data, settings, warnings: reading.takeWarnings() };
  }

  #names(): { key: string; title: string }[] {
    const { extent, placement } = this;
    const { row } = placement.header;
    const merges = extent.mergesDownTo(row);
    const labels = placement.cols.map((col) => extent.labelAt(row, col, merges));
    if (this.writer.makesArrays) return labels.map((label, col) => ({ key: label, title: label || lettersOf(col) }));
    const names = new ColumnNames(labels, this.reading);
    return labels.map((_, col) => names.of(col));
  }

  /** Visits the cells that have a value or a formula, by their places in the table. */
  async #eachCell(stage: 'classify' | 'arrange', visit: CellVisitor, startRow?: (row: number) => void): Promise<void> {
    const { sheet } = this.extent;
    const { rows, cols } = this.placement;
    const rowsBetweenPauses = Math.ceil(CELLS_BETWEEN_PAUSES / cols.length);
    for (let row = 0; row < rows.length; row++) {
      const [cells = [], formats, formulas] = [
        sheet.rows[rows[row]],
        sheet.formats[rows[row]],
        sheet.formulas[rows[row]],
      ];
      startRow?.(row);
      for (let col = 0; col < cols.length && cols[col] < cells.length; col++) {
        const value = cells[cols[col]];
        if (isFilled(value) || formulas?.[cols[col]]) visit(value, formats?.[cols[col]], row, col);
      }
      if (row % rowsBetweenPauses === 0) await this.reading.pause(stage, row / rows.length);
    }
  }

  #classify(): Promise<void> {
    return this.#eachCell('classify', (value, format, row, col) => {
      const style = this.#styles[col].styleOf(value, format);
      style.add(value);
      // A cell that is marked as text is meant to be.
      const isSuspect = style.kind === 'text' && !format && style.count <= TEXTS_TO_SURVEY;
      if (isSuspect && looksLikeValue(String(value).trim())) this.#textValues[col].add(String(value), row);
    });
  }

  #warnOfTextValues(titles: string[]): void {
    const { rows } = this.placement;
    const table = { placeOf: (row: number): string => `row ${rows[row] + 1}` };
    this.#textValues.forEach((values, col) => {
      const texts = this.#styles[col].styleOf('', undefined).count;
      if (values.count * 2 <= Math.min(texts, TEXTS_TO_SURVEY)) return;
      const problem = 'looks like a number or a date, but is text in the workbook and stays text.';
      this.reading.warn(cellWarning(titles[col], values, table, problem));
    });
  }

  async #records(keys: string[], formats: CellFormats): Promise<Table['data']> {
    const { writer, placement } = this;
    const { formulas } = this.extent.sheet;
    const usual = this.#styles.map((styles) => styles.usual());
    const settings = new Map(this.#styles.flatMap(({ all }) => all.map((style) => [style, style.settings()] as const)));
    // Copies of one record share a shape, and have `__proto__` as a key of their own.
    const blank = Object.fromEntries(keys.map((key) => [key, null]));
    const blankArray = keys.map(() => null);
    const data: Table['data'] = [];
    const startRow = (): unknown => data.push((writer.makesArrays ? blankArray.slice() : { ...blank }) as never);
    const addCell: CellVisitor = (value, format, row, col) => {
      const style = this.#styles[col].styleOf(value, format);
      const formula = formulas[placement.rows[row]]?.[placement.cols[col]];
      data[row][keys[col]] = writer.write(style.store(value), formula, row, col);
      if (style === usual[col] || value === '' || standsForValue(value, usual[col])) return;
      formats.set(row, col, settings.get(style) ?? { type: 'text' });
    };
    await this.#eachCell('arrange', addCell, startRow);
    return data;
  }
}
