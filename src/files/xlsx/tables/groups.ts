// A sheet that was saved from a grouped grid opens as that grid: its records, and settings in place of its other rows.
import type { GridSettings } from '../../../kit/index.js';
import { checkCells } from '../../limits.js';
import type { ReadJob } from '../../read-job.js';
import type { TableColumn } from '../../table/table.js';
import { addedRowsOf, type GroupHead, type SheetOutline } from '../read/outline.js';
import type { WorkbookFile } from '../read/workbook-file.js';
import type { SheetValue, Worksheet } from '../workbook.js';
import { sheetsThatCanLose } from './live-formulas.js';

const AGGREGATES = ['sum', 'avg', 'min', 'max', 'count'] as const;

/** What a sheet's group rows and totals said. Its rows and columns are the sheet's. */
export class Groups {
  /** The rows that are no records, in order. */
  readonly addedRows: number[];
  readonly #outline: SheetOutline;
  readonly #cols: number[];
  readonly #startsCollapsed: boolean;

  /** It empties those rows of the sheet. A key that only they have gets a column, and what was folded away is shown. */
  constructor(sheet: Worksheet, outline: SheetOutline, reading: ReadJob) {
    this.#outline = outline;
    this.addedRows = addedRowsOf(outline);
    let width = sheet.rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
    this.#cols = outline.groupBy.map((by, level) => {
      if (typeof by === 'number') return by;
      checkCells(sheet.rows.length, width + 1, reading.characters);
      this.#addKeys(sheet, level, width, by);
      return width++;
    });
    this.#startsCollapsed = this.#unfold(sheet);
    for (const row of this.addedRows) {
      if (sheet.rows[row]) sheet.rows[row] = [];
      delete sheet.formulas[row];
    }
  }

  recordsAmong(rows: number[]): number[] {
    const added = new Set(this.addedRows);
    return rows.filter((row) => !added.has(row));
  }

  /** A function of the app's is not in the file. */
  aggregateOf(col: number): Pick<TableColumn, 'aggregate'> | undefined {
    const aggregate = AGGREGATES.find((kind) => kind === this.#outline.aggregates.get(col));
    return aggregate && { aggregate };
  }

  /** For a table that has the sheet's rows from `bodyStart` on, and its columns `cols` under the keys `props`. */
  settings(bodyStart: number, cols: number[], props: (string | number)[]): GridSettings {
    // The header would be in a group of its own.
    if (bodyStart < this.#outline.bodyStart) return {};
    const groupBy = this.#cols.flatMap((col) => props[cols.indexOf(col)] ?? []);
    const hasTotals = this.#outline.totalRow !== undefined && cols.some((col) => this.aggregateOf(col));
    return {
      ...(groupBy.length > 0 && { groupBy }),
      ...(groupBy.length > 0 && this.#startsCollapsed && { startCollapsed: true }),
      ...(hasTotals && { summaryRow: true }),
    };
  }

  #rowsUnder({ row, level }: GroupHead): number[] {
    const rows = [];
    for (let next = row + 1; (this.#outline.levels.get(next) ?? 0) > level; next++) rows.push(next);
    return rows;
  }

  /** Gives each record the key of its group at a level, in a new column. */
  #addKeys({ rows, formats }: Worksheet, level: number, col: number, title: string): void {
    const { heads, bodyStart } = this.#outline;
    const put = (row: number, value: SheetValue, format?: string): void => {
      // Rows share these arrays where they are alike.
      rows[row] = Object.assign(rows[row]?.slice() ?? [], { [col]: value });
      if (format) formats[row] = Object.assign(formats[row]?.slice() ?? [], { [col]: format });
    };
    if (bodyStart) put(bodyStart - 1, title);
    for (const head of heads.filter((one) => one.level === level && one.keyCol >= 0)) {
      const [key, format] = [rows[head.row][head.keyCol], formats[head.row]?.[head.keyCol]];
      for (const row of this.#rowsUnder(head)) put(row, key, format);
    }
  }

  /** A group whose rows are all hidden is closed. Returns whether all groups are. */
  #unfold(sheet: Worksheet): boolean {
    const hidden = new Set(sheet.hiddenRows);
    const contents = this.#outline.heads.map((head) => this.#rowsUnder(head));
    const closed = contents.filter((rows) => rows.every((row) => hidden.has(row)));
    const folded = new Set(closed.flat());
    sheet.hiddenRows = sheet.hiddenRows.filter((row) => !folded.has(row));
    return closed.length === contents.length;
  }
}

/** Takes the rows of groups and totals out of the sheets that have any, unless a live formula needs them. */
export async function takeGroups(
  file: WorkbookFile,
  sheets: Worksheet[],
  reading: ReadJob,
): Promise<Map<Worksheet, Groups>> {
  let outlines = [...file.outlines].filter(([sheet]) => sheets.includes(sheet));
  if (outlines.length && reading.options.formulas === 'live') {
    const wanted = new Map(outlines.map(([sheet, outline]) => [sheet, addedRowsOf(outline)]));
    const free = await sheetsThatCanLose(wanted, { sheets, names: file.names }, reading);
    outlines = outlines.filter(([sheet]) => free.includes(sheet));
  }
  return new Map(outlines.map(([sheet, outline]) => [sheet, new Groups(sheet, outline, reading)]));
}
