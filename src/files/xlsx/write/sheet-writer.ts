import { columnLetters, readIso, type CellProperties, type CellValue } from '../../../kit/index.js';
import { DEEPEST_LEVEL } from '../address.js';
import type { CellWriter } from './cells.js';
import type { FormulaWriter } from './formulas.js';
import { ListRules, type ListTable } from './lists.js';
import { sheetEnd, sheetStart } from './sheet-frame.js';
import type { SheetView } from './sheet-view.js';
import { TotalRows, type TotalCell } from './totals.js';
import { BLANK, takenContent, type Content, type Contents } from './values.js';
import { element } from './xml.js';

/** With more, the file would soon be too large to open again. */
const MOST_CELLS_WITH_ADDRESSES = 4_000_000;

/** What the sheets of a workbook share. */
export interface WorkbookWriters {
  cells: CellWriter;
  contents: Contents;
  formulas: FormulaWriter;
  lists: ListTable;
}

/** Writes the XML of one sheet, a row at a time. */
export class SheetWriter {
  /** The cells that have a formula in the grid, and only its result in the file. */
  readonly unwrittenFormulas: string[] = [];
  readonly #letters: string[];
  readonly #rules: ListRules;
  readonly #totals: TotalRows;

  constructor(
    private readonly view: SheetView,
    private readonly writers: WorkbookWriters,
  ) {
    this.#letters = view.sourceCols.map((_, col) => columnLetters(col));
    this.#rules = new ListRules(writers.lists);
    this.#totals = new TotalRows(view, writers.contents);
  }

  *pieces(): Generator<string> {
    const { view } = this;
    this.writers.cells.writesAddresses = view.rows.sources.length * view.sourceCols.length <= MOST_CELLS_WITH_ADDRESSES;
    yield sheetStart(view);
    for (let row = 0; row < view.top; row++) yield this.#headerRow(row);
    for (let index = 0; index < view.rows.sources.length; index++) yield this.#bodyRow(index);
    if (view.totals) {
      const row = view.top + view.rows.sources.length;
      yield element('row', { r: row + 1 }, this.#totalCells(row, this.#totals.ofAll(view.totals)));
    }
    yield sheetEnd(view, this.#rules.toXml());
  }

  #headerRow(row: number): string {
    const look = row === this.view.top - 1 ? 'header' : 'group-header';
    const cells = this.view.header.labels[row].map((label, col) =>
      this.writers.cells.toXml(this.#letters[col] + (row + 1), { value: label || null }, look),
    );
    return element('row', { r: row + 1 }, cells.join(''));
  }

  #bodyRow(index: number): string {
    const { rows, top } = this.view;
    const row = top + index;
    const details = rows.details.get(index);
    const cells = details?.group
      ? this.#totalCells(row, this.#totals.ofGroup(details.group, row))
      : this.#recordCells(row, rows.sources[index]);
    if (!details) return `<row r="${row + 1}">${cells}</row>`;
    const { level, isHidden, isCollapsed } = details;
    const outlineLevel = Math.min(level, DEEPEST_LEVEL) || undefined;
    return element('row', { r: row + 1, hidden: isHidden && 1, outlineLevel, collapsed: isCollapsed && 1 }, cells);
  }

  #totalCells(row: number, totals: TotalCell[]): string {
    const { cells } = this.writers;
    return totals
      .map(({ content, formula }, col) => cells.toXml(this.#letters[col] + (row + 1), content, 'strong', formula))
      .join('');
  }

  #recordCells(row: number, recordRow: number): string {
    const { view } = this;
    const { cells, contents, formulas } = this.writers;
    let xml = '';
    for (let col = 0; col < view.sourceCols.length; col++) {
      const standIn = view.standInAt(row, col);
      const sourceRow = standIn?.[0] ?? recordRow;
      const sourceCol = standIn?.[1] ?? view.sourceCols[col];
      const cell = view.hot.kit.cellProperties(sourceRow, sourceCol);
      const address = this.#letters[col] + (row + 1);
      if (cell.copyable === false) {
        xml += cells.toXml(address, BLANK, 'plain');
        continue;
      }
      const typed = view.formulas?.getA1Formula(sourceRow, sourceCol);
      const value: CellValue = view.hot.kit.values.computed(sourceRow, sourceCol);
      // Such as one with too few arguments, for which Excel would refuse the file.
      const isMalformed = value?.position !== undefined && value.code !== '#NAME?';
      const formula = typed && !isMalformed ? formulas.translate(typed, view) : undefined;
      if (typed && !formula) this.unwrittenFormulas.push(address);
      const content = typed ? contents.of(value, cell) : this.#contentOf(value, cell);
      xml += cells.toXml(address, content, 'plain', formula);
      this.#rules.add(row, col, cell);
    }
    return xml;
  }

  /** A cell without a type stores a typed `5` as text. Formulas that add it up in the grid must do so in the file. */
  #contentOf(value: CellValue, cell: CellProperties): Content {
    const { hot, formulas, formulaSheet } = this.view;
    const { contents } = this.writers;
    if (!formulaSheet || typeof value !== 'string' || hot.kit.columnProperties(cell.col).valueScale) {
      return contents.of(value, cell);
    }
    const taken = formulas?.calculator.getValue(formulaSheet, cell.row, cell.col);
    const isNumber = typeof taken === 'number' && !value.includes(':') && readIso(value) === undefined;
    const content = cell.CELL_TYPE === 'text' ? takenContent(value, taken) : undefined;
    return content ?? contents.of(isNumber ? taken : value, cell);
  }
}
