// A workbook as tables for the grid.
import { sequence } from '../../../kit/index.js';
import type { ReadJob } from '../../read-job.js';
import type { FileContents } from '../../readers.js';
import { TOP_ROWS } from '../../table/header.js';
import type { Table } from '../../table/table.js';
import { fileError, quote } from '../../wording.js';
import { BODY_NAME, HEADER_NAME, isSameName } from '../address.js';
import type { SheetEntry } from '../read/contents.js';
import { WorkbookFile } from '../read/workbook-file.js';
import type { DefinedName, SheetValue, Worksheet } from '../workbook.js';
import { readShown, showNumber } from '../formats/show.js';
import { Extent, NO_HEADER, type Markers } from './extent.js';
import { takeGroups, type Groups } from './groups.js';
import type { Placement } from './layout.js';
import { RowShifts } from './live-formulas.js';
import { SheetTableBuilder, type RecordWriter } from './sheet-table.js';
import { resolveTableReferences } from './table-references.js';

export interface SheetTable {
  name: string;
  hidden: boolean;
  table: Table;
  /** It is shown from A1 as in a spreadsheet, where any cell may hold anything. */
  isInPlace?: boolean;
  /** What Excel last worked out for each live formula. */
  savedResults: [row: number, col: number, value: SheetValue][];
}

export interface WorkbookTables {
  sheets: SheetTable[];
  /** The one to show first. */
  first: SheetTable;
  /** If the records have formulas, which makes them arrays: the names that those may use. */
  names?: DefinedName[];
  /** For the formats that the grid has none of its own for. */
  showNumber: typeof showNumber;
  readShown: typeof readShown;
}

/** Formulas need every cell in its place. Past this many, a sheet is mostly empty ones, as after a stray value. */
const MOST_CELLS_IN_PLACE = 2_000_000;
const LIKE_FORMULA = /^[=']/;
/** Excel does not add up a number that is text. */
const LIKE_FORMULA_OR_VALUE = /^[=']|^(?:TRUE|FALSE)$|^(?!.*\p{L}{4})[-+−.,(\s\p{Sc}]*\p{Nd}/u;
const ERROR = /^#(?:N\/A|[A-Z/0]+[!?])$/;

const hasFormulas = ({ formulas }: Worksheet): boolean => formulas.some(Boolean);

function markersOf(file: WorkbookFile, { name }: Worksheet): Markers {
  const header = file.areaNamed(HEADER_NAME, name);
  // Someone may have redefined the name, and each of its rows would become a level of header groups.
  return { header: header && header.rowspan <= TOP_ROWS ? header : undefined, body: file.areaNamed(BODY_NAME, name) };
}

/** A grid that works formulas out takes a leading apostrophe to mean text. */
const asText = (value: SheetValue, mayBeMistaken: RegExp): SheetValue =>
  typeof value === 'string' && mayBeMistaken.test(value) ? `'${value}` : value;

async function chooseSheet(file: WorkbookFile, { options: { sheet } }: ReadJob): Promise<SheetEntry> {
  const { entries } = file;
  if (!entries.length) throw fileError('the workbook has no sheet with cells.');
  if (sheet === undefined) {
    const shown = entries.filter(({ hidden }) => !hidden);
    for (const entry of shown) if ((await file.sheet(entry)).rows.length) return entry;
    return shown[0] ?? entries[0];
  }
  const entry = typeof sheet === 'number' ? entries[sheet] : entries.find(({ name }) => isSameName(name, sheet));
  if (entry) return entry;
  const names = entries.map(({ name }) => quote(name)).join(', ');
  throw fileError(
    'the workbook has no sheet {sheet}. It has {names}.',
    { sheet: JSON.stringify(sheet), names },
    { type: RangeError },
  );
}

class TableMaker {
  constructor(
    private readonly file: WorkbookFile,
    private readonly chosen: Worksheet,
    private readonly groups: Map<Worksheet, Groups>,
    private readonly reading: ReadJob,
  ) {}

  async withValues(extent: Extent): Promise<SheetTable> {
    const markers = markersOf(this.file, extent.sheet);
    const header = this.#headerOf(extent);
    header.warn?.();
    const write: RecordWriter['write'] = (value) =>
      value === '' ? null : this.reading.options.formulas ? asText(value, LIKE_FORMULA) : value;
    const placement = this.#withGroups(extent, { header, ...extent.compact(header, markers) });
    const table = await new SheetTableBuilder(extent, placement, { makesArrays: false, write }, this.reading).build();
    return { name: extent.sheet.name, hidden: extent.sheet.hidden, table, savedResults: [] };
  }

  async withFormulas(extents: Extent[]): Promise<Pick<WorkbookTables, 'sheets' | 'names'>> {
    const { file, reading } = this;
    const headers = extents.map((extent) => this.#headerOf(extent));
    const shifts = new RowShifts();
    extents.forEach((extent, index) => {
      const takesHeader = this.#headerRowOf(extent.sheet) || extent.isPlainTable(headers[index]);
      shifts.set(extent.sheet.name, takesHeader ? headers[index].bodyStart : 0);
    });
    for (const [{ name }, { addedRows }] of this.groups) shifts.leaveOut(name, addedRows);
    const worksheets = extents.map(({ sheet }) => sheet);
    await resolveTableReferences(worksheets, await file.excelTables(), reading);
    await shifts.yieldTo({ sheets: worksheets, names: file.names }, reading);

    const sheets: SheetTable[] = [];
    for (const [index, extent] of extents.entries()) {
      const { name, hidden } = extent.sheet;
      const header = shifts.of(name) ? headers[index] : NO_HEADER;
      if (this.#headerRowOf(extent.sheet) && header === NO_HEADER) {
        reading.warn('The headerRow option was passed over, because formulas refer to that row or to one above it.');
      }
      const { rows, cols } = extent.compact(header, markersOf(file, extent.sheet));
      const placement = this.#withGroups(extent, {
        header,
        rows: sequence(header.bodyStart, (rows.at(-1) ?? header.bodyStart) + 1 - header.bodyStart),
        cols: sequence(0, (cols.at(-1) ?? 0) + 1),
      });
      const savedResults: SheetTable['savedResults'] = [];
      const write: RecordWriter['write'] = (value, formula, row, col, isText) => {
        const moved = formula && shifts.move(formula, name);
        if (!moved && !isText) return value;
        if (!moved) return ERROR.test(String(value)) ? `=${value}` : asText(value, LIKE_FORMULA_OR_VALUE);
        if (value !== null) savedResults.push([row, col, value]);
        return moved;
      };
      const table = await new SheetTableBuilder(extent, placement, { makesArrays: true, write }, reading).build();
      sheets.push({ name, hidden, table, savedResults, isInPlace: header === NO_HEADER });
    }
    const names = file.names.map((one) => ({ ...one, formula: shifts.move(one.formula, one.sheet ?? '') ?? '=#REF!' }));
    return { sheets, names };
  }

  #withGroups({ sheet }: Extent, placement: Placement): Placement {
    const groups = this.groups.get(sheet);
    return groups ? { ...placement, rows: groups.recordsAmong(placement.rows), groups } : placement;
  }

  /** A row's number is meant for the sheet that was asked for. */
  #headerRowOf(sheet: Worksheet): number | false | undefined {
    const { headerRow } = this.reading.options;
    return sheet === this.chosen || headerRow === false ? headerRow : undefined;
  }

  #headerOf(extent: Extent): ReturnType<Extent['findHeader']> {
    return extent.findHeader(this.#headerRowOf(extent.sheet), markersOf(this.file, extent.sheet), this.reading);
  }
}

function fitsInPlace({ rows, cols }: Extent): boolean {
  const cells = ((rows.at(-1) ?? 0) + 1) * ((cols.at(-1) ?? 0) + 1);
  return cells <= Math.max(MOST_CELLS_IN_PLACE, 2 * rows.length * cols.length);
}

function warnOfOtherSheets({ entries }: WorkbookFile, chosen: SheetEntry, reading: ReadJob): void {
  const { allSheets, sheet } = reading.options;
  const others = entries.filter((entry) => entry !== chosen && (allSheets ? entry.hidden : sheet === undefined));
  if (!others.length) return;
  const names = others.map(({ name }) => quote(name)).join(', ');
  reading.warn(
    allSheets
      ? 'Hidden sheets have no tab: {names}. The sheet option opens one.'
      : 'Only the sheet {sheet} was read, and not: {names}. The sheet option opens one.',
    { sheet: quote(chosen.name), names },
  );
}

export async function readWorkbookTables(bytes: Uint8Array, reading: ReadJob): Promise<FileContents> {
  const { allSheets, formulas } = reading.options;
  const file = await WorkbookFile.open(bytes, reading);
  const entry = await chooseSheet(file, reading);
  const chosen = await file.sheet(entry);
  const worksheets = allSheets ? await file.allSheets() : [chosen];
  const groups = await takeGroups(file, worksheets, reading);
  const extents: Extent[] = [];
  for (const sheet of worksheets) extents.push(await Extent.of(sheet, reading));

  const hasAny = worksheets.some(hasFormulas);
  const isLive = hasAny && formulas === 'live' && extents.every(fitsInPlace);
  if (hasAny && !isLive) file.leftOut.add('formulas (their saved results are shown)');
  if (!isLive) file.warnOfUnsavedResults();
  file.warnOfLeftOut();
  warnOfOtherSheets(file, entry, reading);
  const ofWorkbook = reading.takeWarnings();

  const maker = new TableMaker(file, chosen, groups, reading);
  const { sheets, names } = isLive ? await maker.withFormulas(extents) : { sheets: [], names: undefined };
  if (!isLive) for (const extent of extents) sheets.push(await maker.withValues(extent));
  const first = sheets[worksheets.indexOf(chosen)];
  first.table.warnings.push(...ofWorkbook);
  first.table.sheetNames = file.entries.map(({ name }) => name);
  return { table: first.table, workbook: { sheets, first, names, showNumber, readShown } };
}
