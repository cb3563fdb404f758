import type { Phrase } from '../../../kit/index.js';
import type { ReadJob } from '../../read-job.js';
import { andMore, listOf, quote, say, type Wording } from '../../wording.js';
import { addressOf, areaOf, HEADER_NAME, isMarker, isSameName, LISTS_SHEET } from '../address.js';
import { splitFormula, writeReference } from '../references.js';
import type { DefinedName, SheetArea, SheetList, Worksheet } from '../workbook.js';
import { Archive } from './archive.js';
import { Blanks } from './cell-store.js';
import { CellsReader, type CellContext } from './cells.js';
import { readContents, type Contents, type SheetEntry } from './contents.js';
import { readExcelTables, type ExcelTable } from './excel-tables.js';
import { LayoutReader, type ListRule } from './layout.js';
import { checkIsZip } from './other-files.js';
import { addedRowsOf, findOutline, type SheetOutline } from './outline.js';
import { readSharedStrings } from './strings.js';
import { readStyles } from './styles.js';
import { XmlReader, type XmlHandler } from './xml.js';

const LEFT_OUT_BY_PATH: [RegExp, Phrase][] = [
  [/\/chart(?:sheet)?s\/./, 'charts'],
  [/\/media\/./, 'pictures'],
  [/vbaproject|\/macrosheets\/./, 'macros'],
  [/\/pivottables\/./, 'pivot tables'],
  [/\/comments[^/]*(?:\/[^/]+)?\.xml$/, 'comments'],
  [/\/externallinks\/./, 'links to other workbooks'],
];

const emptySheet = ({ name, hidden }: SheetEntry): Worksheet => ({
  name,
  hidden,
  rows: [],
  formulas: [],
  formats: [],
  merges: [],
  columnWidths: [],
  frozenRows: 0,
  frozenColumns: 0,
  hiddenRows: [],
  hiddenColumns: [],
  lists: [],
});

/** An open workbook, whose sheets are read when they are asked for. */
export class WorkbookFile {
  /** What the workbook has and the grid does not keep. */
  readonly leftOut = new Set<Phrase>();
  /** The groups and totals of the sheets that `toXlsx` wrote with any, once those have been read. */
  readonly outlines = new Map<Worksheet, SheetOutline>();
  /** Where each sheet has formulas that were never worked out. */
  readonly #unsaved: Wording['values'][] = [];
  readonly #parsed = new Map<SheetEntry, { sheet: Worksheet; listRules: ListRule[] }>();

  static async open(bytes: Uint8Array, reading: ReadJob): Promise<WorkbookFile> {
    checkIsZip(bytes);
    const xml = new XmlReader(new Archive(bytes, reading), reading);
    const contents = await readContents(xml);
    const styles = await readStyles(contents.styles, xml);
    const strings = await readSharedStrings(contents.sharedStrings, xml);
    reading.characters = xml.archive.size;
    const countUnpacked = (size: number): void => xml.archive.countUnpacked(size);
    const context = { strings, styles, is1904: contents.is1904, blanks: new Blanks(), countUnpacked };
    return new WorkbookFile(contents, context, xml, reading);
  }

  private constructor(
    private readonly contents: Contents,
    private readonly context: CellContext,
    private readonly xml: XmlReader,
    private readonly reading: ReadJob,
  ) {
    const { paths } = xml.archive;
    for (const [pattern, what] of LEFT_OUT_BY_PATH)
      if (paths.some((path) => pattern.test(path))) this.leftOut.add(what);
  }

  get entries(): SheetEntry[] {
    return this.contents.sheets.filter(({ name }) => name !== LISTS_SHEET);
  }

  /** The names that people gave, without those of print areas and the like. */
  get names(): DefinedName[] {
    return this.contents.names.filter(({ name }) => !/^_xl/i.test(name) && !isMarker(name));
  }

  /** The cells that a name stands for on a sheet. */
  areaNamed(name: string, sheetName: string): SheetArea | undefined {
    return this.#locate(name, sheetName)?.area;
  }

  async sheet(entry: SheetEntry): Promise<Worksheet> {
    const { sheet, listRules } = await this.#parse(entry);
    const valuesByFormula = new Map<string, SheetList['values']>();
    for (const { areas, formula } of listRules.splice(0)) {
      const values = valuesByFormula.get(formula) ?? (await this.#valuesOf(formula, sheet.name));
      valuesByFormula.set(formula, values);
      if (!values.length) this.leftOut.add('lists that a formula works out');
      else for (const area of areas) sheet.lists.push({ ...area, values });
      await this.reading.pause('unpack', 0);
    }
    return sheet;
  }

  async allSheets(): Promise<Worksheet[]> {
    const sheets: Worksheet[] = [];
    for (const entry of this.entries) sheets.push(await this.sheet(entry));
    return sheets;
  }

  async excelTables(): Promise<ExcelTable[]> {
    const tables: ExcelTable[] = [];
    for (const entry of this.entries) tables.push(...(await readExcelTables(entry, this.xml)));
    return tables;
  }

  warnOfUnsavedResults(): void {
    for (const place of this.#unsaved) {
      this.reading.warn(
        'The formula in {cell} on {sheet} has no saved result. Open the file in a spreadsheet and save it again.',
        place,
      );
    }
  }

  warnOfLeftOut(): void {
    const items = [...this.leftOut].map((what) => say(what));
    if (items.length) this.reading.warn('The workbook has {list}, which are not kept.', { list: listOf(items) });
  }

  async #parse(entry: SheetEntry): Promise<{ sheet: Worksheet; listRules: ListRule[] }> {
    const known = this.#parsed.get(entry);
    if (known) return known;
    const sheet = emptySheet(entry);
    if (!entry.part?.size)
      this.reading.warn('The workbook may be damaged: the sheet {sheet} is missing.', { sheet: quote(entry.name) });
    const cells = new CellsReader(sheet, this.context);
    const layout = new LayoutReader(sheet, this.leftOut);
    let handler: Required<XmlHandler> = layout;
    await this.xml.parse(entry.part, {
      open: (name, attributes) => (name === 'sheetData' ? (handler = cells) : handler.open(name, attributes)),
      close: (name, text) => (name === 'sheetData' ? (handler = layout) : handler.close(name, text)),
    });
    await cells.finish(this.reading);
    this.#takeNotes(cells, sheet);
    const parsed = { sheet, listRules: layout.listRules };
    this.#parsed.set(entry, parsed);
    return parsed;
  }

  #takeNotes({ unsaved, rowsWithLook, outlineLevels }: CellsReader, sheet: Worksheet): void {
    const names = this.contents.names.filter((one) => one.sheet === sheet.name);
    const outline = findOutline(sheet, outlineLevels, new Map(names.map(({ name, formula }) => [name, formula])));
    if (outline) this.outlines.set(sheet, outline);
    // The bold of the header, groups and totals that `toXlsx` wrote is no loss.
    const header = this.areaNamed(HEADER_NAME, sheet.name);
    const [bodyStart, added] = [header ? header.row + header.rowspan : 0, new Set(outline && addedRowsOf(outline))];
    if (rowsWithLook.some((row) => row >= bodyStart && !added.has(row))) this.leftOut.add('cell styles');
    if (!unsaved.length) return;
    const [{ row, col }] = unsaved;
    this.#unsaved.push({ cell: andMore(addressOf(row, col), unsaved.length), sheet: quote(sheet.name) });
  }

  /** Where a range or a name is, as a formula on the sheet would mean it. */
  #locate(formula: string, sheetName: string): { entry: SheetEntry; area: SheetArea } | undefined {
    const candidates = this.contents.names.filter(({ name }) => isSameName(name, formula));
    const named = candidates.find(({ sheet }) => sheet === sheetName) ?? candidates.find(({ sheet }) => !sheet);
    const parts = splitFormula((named?.formula ?? formula).replace(/^=/, ''));
    const reference = parts.length === 1 ? parts[0].reference : undefined;
    if (!reference || reference.context.length > 1) return undefined;
    const entry = this.contents.sheets.find(({ name }) => isSameName(name, reference.context[0] ?? sheetName));
    const area = areaOf(writeReference({ ...reference, context: [] }));
    return entry && area && { entry, area };
  }

  async #valuesOf(formula: string, sheetName: string): Promise<SheetList['values']> {
    if (/^"(?:[^"]|"")*"$/.test(formula)) {
      const items = formula.slice(1, -1).replaceAll('""', '"').split(',');
      return items.map((item) => item.trim()).filter(Boolean);
    }
    const found = this.#locate(formula, sheetName);
    if (!found) return [];
    const { row, col, rowspan, colspan } = found.area;
    const { rows } = (await this.#parse(found.entry)).sheet;
    const values = rows.slice(row, row + rowspan).flatMap((cells) => cells.slice(col, col + colspan));
    const filled = values.filter((value) => value !== null && value !== '');
    return [...new Set(filled.map((value) => (typeof value === 'number' ? value : String(value))))];
  }
}
