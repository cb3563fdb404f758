import { columnLetters } from '../../../kit/index.js';
import { checkCells } from '../../limits.js';
import type { ReadJob } from '../../read-job.js';
import { TOP_ROWS } from '../../table/header.js';
import { ColumnNames } from '../../table/names.js';
import type { Table, TableColumn } from '../../table/table.js';
import { hasTotalLabel } from '../../table/totals.js';
import { say, type Wording } from '../../wording.js';
import { PIXELS_PER_DIGIT } from '../address.js';
import type { SheetValue } from '../workbook.js';
import { CellFormats } from './cell-formats.js';
import { ColumnStyles, standsForValue, type Style } from './column-styles.js';
import { isFilled, type Extent } from './extent.js';
import { layoutSettings, type Placement } from './layout.js';
import { Oddities } from './oddities.js';

/** Decides what a table's records are made of. */
export interface RecordWriter {
  /** Whether records are arrays, with the columns' positions as their keys. */
  makesArrays: boolean;
  /** What a record gets for a cell of the sheet. `row` and `col` are the table's. */
  write(value: SheetValue, formula: string | undefined, row: number, col: number, isText: boolean): SheetValue;
}

const CELLS_BETWEEN_PAUSES = 2048;
const CELL_PADDING = 20;

type CellVisitor = (value: SheetValue, format: string | undefined, row: number, col: number) => void;

/** Makes columns, records and settings of a sheet. */
export class SheetTableBuilder {
  readonly #styles: ColumnStyles[];
  readonly #oddities: Oddities[];

  constructor(
    private readonly extent: Extent,
    private readonly placement: Placement,
    private readonly writer: RecordWriter,
    private readonly reading: ReadJob,
  ) {
    checkCells(placement.rows.length, placement.cols.length, reading.characters);
    this.#styles = placement.cols.map(() => new ColumnStyles());
    this.#oddities = placement.cols.map(() => new Oddities());
  }

  async build(): Promise<Table> {
    const { extent, placement, reading } = this;
    const names = this.#names();
    const titles = names.map(({ title }) => title);
    await this.#classify();
    this.#styles.forEach(({ all }, col) => all.forEach((style) => style.follow(reading.options, names[col].key)));
    if (!this.#isInPlace) this.#warn(titles);
    const usual = this.#styles.map((styles) => this.#usualOf(styles));
    const formats = new CellFormats(usual.map((style) => style.settings()));
    const keys = names.map(({ key }, col) => (this.writer.makesArrays ? String(col) : key));
    const data = await this.#records(keys, usual, formats);
    formats.addLists(extent.sheet.lists, placement);

    const columns = placement.cols.map((sheetCol, col): TableColumn => {
      const width = this.#widthOf(sheetCol);
      const total = placement.groups?.aggregateOf(sheetCol);
      return { data: keys[col], title: titles[col], ...formats.columns[col], ...(width && { width }), ...total };
    });
    const cell = formats.cells(reading);
    if (!columns.length) reading.warn('The sheet is empty.');
    const props = this.writer.makesArrays ? keys.map(Number) : keys;
    const settings = {
      ...layoutSettings(extent.sheet, placement, titles),
      ...placement.groups?.settings(placement.header.bodyStart, placement.cols, props),
      ...(cell.length > 0 && { cell }),
    };
    return { columns, data, settings, warnings: reading.takeWarnings() };
  }

  /** A sheet that is shown as it is, from A1, has no columns to speak of. */
  get #isInPlace(): boolean {
    return this.writer.makesArrays && this.placement.header.row < 0;
  }

  /** In place, the empty cells around a few truth values must not become boxes. */
  #usualOf(styles: ColumnStyles): Style {
    const usual = styles.usual();
    const isSparse = this.#isInPlace && usual.kind === 'checkbox' && usual.count < this.placement.rows.length * 0.9;
    return isSparse ? styles.styleOf('', undefined) : usual;
  }

  /** Forms have narrow columns whose text runs on over empty cells. The grid would cut it off, so it sizes those itself. */
  #widthOf(sheetCol: number): number | undefined {
    const { columnWidths, rows } = this.extent.sheet;
    const width = columnWidths[sheetCol];
    if (!width || !this.#isInPlace) return width;
    const texts = rows
      .slice(0, TOP_ROWS)
      .map((cells) => cells[sheetCol])
      .filter((value) => typeof value === 'string');
    const cut = texts.filter((text) => text.length * PIXELS_PER_DIGIT + CELL_PADDING > width);
    return cut.length * 2 > texts.length ? undefined : width;
  }

  #names(): { key: string; title: string }[] {
    const { extent, placement } = this;
    const { row } = placement.header;
    const merges = extent.mergesDownTo(row);
    const labels = placement.cols.map((col) => extent.labelAt(row, col, merges));
    if (this.writer.makesArrays)
      return labels.map((label, col) => ({ key: label, title: label || columnLetters(col) }));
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
      this.#oddities[col].add(value, format, style, row);
    });
  }

  #warn(titles: string[]): void {
    const { reading } = this;
    const { rows } = this.placement;
    const placeOf = (row: number): Wording => say('row {number}', { number: rows[row] + 1 });
    this.#oddities.forEach((oddities, col) => oddities.warn(titles[col], this.#styles[col], placeOf, reading));
    const last = rows.length - 1;
    if (last > 0 && hasTotalLabel(this.extent.sheet.rows[rows[last]] ?? [])) {
      reading.warn('Row {row} looks like a row of totals. It was kept, and sorts and filters like any other row.', {
        row: rows[last] + 1,
      });
    }
  }

  async #records(keys: string[], usual: Style[], formats: CellFormats): Promise<Table['data']> {
    const { writer, placement } = this;
    const { formulas } = this.extent.sheet;
    const settings = new Map(this.#styles.flatMap(({ all }) => all.map((style) => [style, style.settings()] as const)));
    // Copies of one record share a shape, and have `__proto__` as a key of their own.
    const blank = Object.fromEntries(keys.map((key) => [key, null]));
    const blankArray = keys.map(() => null);
    const data: Table['data'] = [];
    const startRow = (): unknown => data.push((writer.makesArrays ? blankArray.slice() : { ...blank }) as never);
    const addCell: CellVisitor = (value, format, row, col) => {
      const style = this.#styles[col].styleOf(value, format);
      const formula = formulas[placement.rows[row]]?.[placement.cols[col]];
      data[row][keys[col]] = writer.write(style.store(value), formula, row, col, style.kind === 'text');
      if (style === usual[col] || value === '' || standsForValue(value, usual[col])) return;
      formats.set(row, col, settings.get(style) ?? { type: 'text' });
    };
    await this.#eachCell('arrange', addCell, startRow);
    return data;
  }
}
