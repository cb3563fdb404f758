import { Formula } from '../compile/formula.js';
import { MOST_ROWS, SHEET_ROWS } from '../limits.js';
import { isFormula, Template } from '../syntax/template.js';
import { CYCLE } from '../values/errors.js';
import { serialInIso } from '../values/moments.js';
import type { Result } from '../values/value.js';
import type { Book } from './book.js';
import { Cell } from './cell.js';
import { chooseUnkept, Column } from './column.js';
import type { Range } from './range.js';
import { Readers } from './readers.js';
import { SavedResults } from './saved-results.js';
import { resultOf, type SheetSource } from './source.js';
import type { Strip } from './strip.js';

/** Past this many different formulas, a sheet forgets them and starts again. */
const MOST_SHAPES = 50_000;

/** One sheet: its inputs, and all that has been worked out from them so far. */
export class Sheet {
  readonly book: Book;
  readonly name: string;
  source: SheetSource;
  saved = new SavedResults();
  /** Whether text such as `2024-03-05` is a date. */
  hasIsoDates = false;
  readers = new Readers();
  /** Whether it has kept any result since it was last reset. */
  hasCells = false;
  #columns: Column[] | undefined;
  /** Copies of a formula are compiled once. */
  readonly #byShape = new Map<string, Formula>();

  constructor(book: Book, name: string, source: SheetSource) {
    this.book = book;
    this.name = name;
    this.source = source;
  }

  /** The last row of a whole column. */
  get lastRow(): number {
    return Math.max(SHEET_ROWS, this.source.rowCount) - 1;
  }

  /** A cell's value, for someone who is not a formula. */
  get(row: number, col: number): Result {
    const result = this.book.evaluator.conclude(this.read(row, col));
    return result === CYCLE ? this.saved.inPlaceOfCycle({ sheet: this, row, col }) : result;
  }

  /** A cell's value. The formula that is running depends on it from now on. */
  read(row: number, col: number): Result {
    const { reader } = this.book.evaluator;
    if (reader) this.readers.addCell(row, col, reader);
    return this.valueAt(row, col);
  }

  /** Makes the formula that is running depend on a range. */
  noteRead({ top, left, bottom, right }: Range): void {
    const { reader } = this.book.evaluator;
    if (reader) this.readers.addArea(top, left, bottom < this.lastRow ? bottom : MOST_ROWS - 1, right, reader);
  }

  /** A cell's value, where the read has been noted. */
  valueAt(row: number, col: number): Result {
    const { source } = this;
    if (row >= source.rowCount || col >= source.colCount) return null;
    const column = this.column(col);
    let { formula } = column;
    if (formula && source.isSpare?.(row)) return null;
    if (formula && column.isUnkept) return formula.unkeptResultAt(this, row, col);

    let cell = column.cells[row];
    if (!cell) {
      if (!formula) {
        const input = source.input(row, col);
        if (typeof input !== 'string') return resultOf(input);
        if (!isFormula(input)) return this.valueOfText(input);
        formula = column.lastFormula = this.#formulaOf(input, row, col, column.lastFormula);
      }
      cell = column.cells[row] = new Cell(this, row, col, formula);
      this.hasCells = true;
    }
    return this.book.evaluator.resultOf(cell);
  }

  /** The shared values of a column from a row down, at least `length` of them. Nothing, if the work is interrupted. */
  strip(top: number, col: number, length: number): Strip | undefined {
    const strip = this.column(col).stripFrom(top);
    const { values } = strip;
    while (values.length < length) {
      const value = this.valueAt(top + values.length, col);
      if (this.book.evaluator.interruption) return undefined;
      values.push(value);
    }
    return strip;
  }

  /** What an input is worth that is text, and no formula. */
  valueOfText(text: string): Result {
    if (text[0] === "'") return text.slice(1);
    return (this.hasIsoDates ? serialInIso(text) : undefined) ?? text;
  }

  formulaText(row: number, col: number): string | undefined {
    if (row >= this.source.rowCount || col >= this.source.colCount) return undefined;
    return this.source.columnFormulas?.get(col) ?? this.source.formula(row, col);
  }

  /** Whether a cell that has been read took its saved result. */
  showsSavedResult(row: number, col: number): boolean {
    return Boolean(this.column(col).cells[row]) && this.saved.isShown(row, col);
  }

  column(col: number): Column {
    return ((this.#columns ?? this.#createColumns())[col] ??= new Column());
  }

  /** Forgets all but the inputs. */
  reset(): void {
    this.readers = new Readers();
    this.hasCells = false;
    this.#columns = undefined;
    this.#byShape.clear();
  }

  #createColumns(): Column[] {
    const columns = (this.#columns = []);
    const formulas = this.source.columnFormulas ?? new Map<number, string>();
    for (const [col, text] of formulas) this.column(col).formula = new Formula(new Template(text), this);
    chooseUnkept(formulas.keys(), (col) => this.column(col));
    return columns;
  }

  #formulaOf(text: string, row: number, col: number, likely: Formula | undefined): Formula {
    // To write the neighbour's formula for this cell and compare is many times quicker than to read this one.
    if (likely?.textAt(row, col) === text) return likely;
    const template = new Template(text);
    const shape = template.shapeAt(row, col);
    const formula = this.#byShape.get(shape) ?? new Formula(template, this, { row, col });
    if (this.#byShape.size >= MOST_SHAPES) this.#byShape.clear();
    if (formula.canBeShared) this.#byShape.set(shape, formula);
    return formula;
  }
}
