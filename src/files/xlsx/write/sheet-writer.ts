import { lettersOf } from '../address.js';
import type { CellWriter } from './cells.js';
import type { FormulaWriter } from './formulas.js';
import { ListRules, type ListTable } from './lists.js';
import { DEEPEST_LEVEL, sheetEnd, sheetStart } from './sheet-frame.js';
import type { SheetView } from './sheet-view.js';
import { type Contents } from './values.js';
import { element } from './xml.js';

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

  constructor(
    private readonly view: SheetView,
    private readonly writers: WorkbookWriters,
  ) {
    this.#letters = view.sourceCols.map((_, col) => lettersOf(col));
    this.#rules = new ListRules(writers.lists);
  }

  *pieces(): Generator<string> {
    const { view } = this;
    yield sheetStart(view);
    for (let row = 0; row < view.top; row++) yield this.#headerRow(row);
    for (let index = 0; index < view.rows.sources.length; index++) yield this.#bodyRow(index);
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
    const cells = this.#recordCells(row, rows.sources[index]);
    if (!details) return `<row r="${row + 1}">${cells}</row>`;
    const { level = 0, isHidden, isCollapsed } = details;
    const outlineLevel = Math.min(level, DEEPEST_LEVEL) || undefined;
    return element('row', { r: row + 1, hidden: isHidden && 1, outlineLevel, collapsed: isCollapsed && 1 }, cells);
  }

  #recordCells(row: number, sourceRow: number): string {
    const { hot, sourceCols } = this.view;
    const { cells, contents } = this.writers;
    let xml = '';
    for (let col = 0; col < sourceCols.length; col++) {
      const cell = hot.kit.cellProperties(sourceRow, sourceCols[col]);
      if (cell.copyable === false) continue;
      const address = this.#letters[col] + (row + 1);
      const content = contents.of(hot.kit.values.computed(sourceRow, sourceCols[col]), cell);
      xml += cells.toXml(address, content, 'plain');
      this.#rules.add(row, col, cell);
    }
    return xml;
  }
}
