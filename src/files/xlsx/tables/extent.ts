// Which rows and columns of a sheet are its header, its records and its columns.
import { checkLimit, sequence } from '../../../kit/index.js';
import type { ReadJob } from '../../read-job.js';
import { findTableStart, isNames, looksLikeData, TOP_ROWS, warnOfTitle } from '../../table/header.js';
import { fileError, quote, say } from '../../wording.js';
import { TEXT_FORMAT } from '../formats/codes.js';
import type { SheetArea, SheetValue, Worksheet } from '../workbook.js';

/** Where a sheet that `toXlsx` wrote says that its table is. */
export interface Markers {
  header?: SheetArea;
  body?: SheetArea;
}

/** The rows of a table's header. */
export interface Header {
  /** The row of the column names, or -1. */
  row: number;
  /** Those of the groups above it, from the top. */
  groupRows: number[];
  /** The first row that can be a record. */
  bodyStart: number;
}

const MOST_TITLE_ROWS = 12;
const isRowOfTable = (texts: string[]): boolean => texts.filter(Boolean).length > 2;

export const NO_HEADER: Header = { row: -1, groupRows: [], bodyStart: 0 };

export const isFilled = (value: SheetValue | undefined): value is NonNullable<SheetValue> =>
  value != null && value !== '';
export const isDateFormat = (format: string | undefined): format is string => Boolean(format) && format !== TEXT_FORMAT;

/** A sheet with the rows and columns that have anything in them. */
export class Extent {
  readonly rows: number[] = [];
  readonly cols: number[] = [];

  static async of(sheet: Worksheet, reading: ReadJob): Promise<Extent> {
    const extent = new Extent(sheet);
    const isUsed: boolean[] = [];
    await reading.eachRow('unpack', sheet.rows, (cells, row) => {
      let hasAny = false;
      for (let col = 0; col < cells.length; col++) {
        if (isFilled(cells[col]) || sheet.formulas[row]?.[col]) hasAny = isUsed[col] = true;
      }
      if (hasAny) extent.rows.push(row);
    });
    isUsed.forEach((_, col) => extent.cols.push(col));
    return extent;
  }

  private constructor(readonly sheet: Worksheet) {}

  /** A header cell's text, which may be that of a merge from above. */
  labelAt(row: number, col: number, merges: SheetArea[]): string {
    const merge = merges.find((one) => one.col === col && one.row < row && row < one.row + one.rowspan);
    return String(this.sheet.rows[merge?.row ?? row]?.[col] ?? '').trim();
  }

  /** The merges that start no lower than a row. */
  mergesDownTo(row: number): SheetArea[] {
    return this.sheet.merges.filter((merge) => merge.row <= row);
  }

  /** The records and the columns. Empty ones are left out, as they are from a CSV, unless the markers have them. */
  compact({ bodyStart }: Header, { header, body }: Markers): { rows: number[]; cols: number[] } {
    const marked = body ?? header;
    const rows = body ? merged(this.rows, sequence(body.row, body.rowspan)) : this.rows;
    const cols = marked ? merged(this.cols, sequence(marked.col, marked.colspan)) : this.cols;
    checkLimit('rows', rows.length, 'the sheet');
    return { rows: rows.filter((row) => row >= bodyStart), cols };
  }

  /** Whether the sheet starts with a header that names most of its columns, which a form or a report does not. */
  isPlainTable({ row, groupRows }: Header): boolean {
    const merges = this.mergesDownTo(row);
    const named = this.cols.filter((col) => this.labelAt(row, col, merges));
    return row >= 0 && (groupRows[0] ?? row) <= this.rows[0] && named.length > this.cols.length * 0.6;
  }

  /** `warn` tells what was guessed. It is for the caller to call if it takes that header. */
  findHeader(
    headerRow: number | false | undefined,
    { header, body }: Markers,
    reading: ReadJob,
  ): Header & { warn?(): void } {
    if (headerRow === false || (!headerRow && body && !header) || (!this.rows.length && !header)) return NO_HEADER;
    if (headerRow) {
      if (this.rows.includes(headerRow - 1)) return this.#headerAt(headerRow - 1);
      throw fileError(
        'headerRow is {row}, but that row of {sheet} is empty.',
        { row: headerRow, sheet: quote(this.sheet.name) },
        { type: RangeError },
      );
    }
    const found = header ? this.#headerAt(header.row + header.rowspan - 1, header.row) : this.#guessHeader();
    const top = found.groupRows[0] ?? (found.row < 0 ? found.bodyStart : found.row);
    const above = this.rows.filter((row) => row < top).map((row) => this.sheet.rows[row].filter(isFilled).map(String));
    const warn = (): void => {
      if (above.length) warnOfTitle(above, say('row {number}', { number: Math.max(found.row, top) + 1 }), reading);
      if (found.row >= 0) return;
      reading.warn(
        'Row {row} looks like data, so the sheet was read as having no header. The headerRow option names one.',
        { row: top + 1 },
      );
    };
    return { ...found, warn };
  }

  #guessHeader(): Header {
    const top = this.rows.slice(0, TOP_ROWS);
    const merges = this.mergesDownTo(top[top.length - 1]);
    const texts = top.map((row) => this.#asInCsv(row, merges));
    let start = findTableStart(texts, top);
    // Sheets often have several tables, and a narrower one above is no title.
    if (start > MOST_TITLE_ROWS || texts.slice(0, start).filter(isRowOfTable).length > 2) start = 0;
    const namesColumns = (index: number): boolean =>
      top[index] === top[index - 1] + 1 && isNames(texts[index]) && texts[index].every(Boolean);
    while (this.#hasGroups(top[start], merges) && namesColumns(start + 1)) start++;
    return looksLikeData(texts.slice(start)) ? { ...NO_HEADER, bodyStart: top[start] } : this.#headerAt(top[start]);
  }

  #headerAt(row: number, firstGroupRow?: number): Header {
    const merges = this.mergesDownTo(row);
    let first = firstGroupRow ?? row;
    while (firstGroupRow === undefined && this.#hasGroups(first - 1, merges)) first--;
    return { row, groupRows: sequence(first, row - first), bodyStart: row + 1 };
  }

  /** Whether a row has a label over several columns. A lone one from the first column on is a title. */
  #hasGroups(row: number, merges: SheetArea[]): boolean {
    const cells = this.sheet.rows[row] ?? [];
    const isTitle = cells.filter(isFilled).length === 1 && isFilled(cells[this.cols[0]]);
    return !isTitle && merges.some((merge) => merge.row === row && merge.colspan > 1 && isFilled(cells[merge.col]));
  }

  /** A row as the texts by which the header of a CSV is found. */
  #asInCsv(row: number, merges: SheetArea[]): string[] {
    const texts = this.cols.map((col) => {
      const value = this.sheet.rows[row][col];
      if (typeof value === 'string' && isDateFormat(this.sheet.formats[row]?.[col])) return '2000-01-01';
      const isOtherValue = typeof value === 'boolean' || (!isFilled(value) && this.sheet.formulas[row]?.[col]);
      return isOtherValue ? '0' : this.labelAt(row, col, merges);
    });
    return texts.slice(0, texts.findLastIndex(Boolean) + 1);
  }
}

const merged = (one: number[], other: number[]): number[] => [...new Set([...one, ...other])].sort((a, b) => a - b);
