import { badValue, checkIndex, messageOf } from '../model/basics/errors.js';
import { sequence } from '../model/basics/values.js';
import { fn, type FormulaFunction } from './functions/define.js';
import { Book } from './graph/book.js';
import { followSplice } from './graph/rewriting.js';
import { SavedResults, type UneditedResult } from './graph/saved-results.js';
import type { Sheet } from './graph/sheet.js';
import { ArraySource, resultOf, type Input } from './graph/source.js';
import { MOST_ROWS, SHEET_COLS } from './limits.js';
import type { Splice } from './syntax/splice.js';
import { isFormula } from './syntax/template.js';
import { withoutError } from './values/coerce.js';
import { FormulaError, isError } from './values/errors.js';
import { serialInIso } from './values/moments.js';
import { Matrix, Table, unwrap, type Result } from './values/value.js';

/**
 * A function of the app's. A range or an array comes as an array of rows, and may be returned as one. An error among the
 * single values is the result, with no call.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Its author knows what it is given.
export type CustomFunction = (...args: any[]) => Input | Input[][];

export interface SheetOptions {
  /** Takes text such as `2024-03-05` or `2024-03-05T09:30` as a date. */
  isoDates?: boolean;
  /** The rows that `SUBTOTAL` and `AGGREGATE` may be told to leave out. */
  hiddenRows?: Iterable<number>;
  /** The results that a file has for its formulas. One that cannot be worked out here gives its saved result. */
  saved?: Iterable<readonly [row: number, col: number, result: Input]>;
  /** @internal With this, a result that differs from the saved one is told from one that an edit has changed. */
  unedited?: UneditedResult;
}

/** A word that cannot be taken for a cell, a number or a truth value. */
const NAME = /^(?![a-z]{1,3}\d+$|true$|false$)[\p{L}_\\][\p{L}\p{N}_.\\?]*$/iu;
const FUNCTION_NAME = /^[a-z_][\w.]*$/i;

function wrapFunction(name: string, custom: CustomFunction): FormulaFunction {
  return fn('...value?: raw', function (...args) {
    const values = args.map(unwrap).map((value) => (value instanceof Table ? value.toRows() : withoutError(value)));
    if (this.sheet.book.evaluator.interruption) return null;
    try {
      const result = custom(...values);
      return Array.isArray(result) ? Matrix.ofRows(result.map((row) => [row].flat().map(resultOf))) : resultOf(result);
    } catch (thrown) {
      if (isError(thrown)) return thrown;
      return new FormulaError('#VALUE!', {
        phrase: '{name} failed: {cause}',
        values: { name, cause: messageOf(thrown) },
      });
    }
  });
}

/** A calculator without functions. A grid makes one of these, and fetches those that its formulas call. */
export class BaseCalculator {
  /** @internal */
  readonly book = new Book();

  /** Adds a sheet, or replaces its cells. It keeps a copy of the rows. */
  setSheet(name: string, rows: readonly (readonly Input[] | null | undefined)[], options: SheetOptions = {}): void {
    if (typeof name !== 'string' || !name) throw badValue("a sheet's name", name, 'text');
    if (!Array.isArray(rows) || rows.some((row) => row != null && !Array.isArray(row))) {
      throw badValue("a sheet's rows", rows, 'an array of arrays');
    }
    if (this.book.sheet(name)) this.#ownSource(name);
    this.#checkIdle();
    const sheet = this.book.setSource(name, new ArraySource(rows, options.hiddenRows));
    sheet.hasIsoDates = Boolean(options.isoDates);
    sheet.saved = new SavedResults(options.unedited);
    for (const [row, col, result] of options.saved ?? []) {
      const formula = sheet.source.formula(row, col);
      const value = typeof result === 'string' && options.isoDates ? (serialInIso(result) ?? result) : resultOf(result);
      if (formula) sheet.saved.set(row, col, formula, value, String(result));
    }
    this.book.reset();
  }

  /** A copy of a sheet's inputs, with formulas as text. An empty cell is `null`. */
  getSheet(name: string): Input[][] {
    const { source } = this.#sheet(name);
    const cols = sequence(0, source.colCount);
    return sequence(0, source.rowCount).map((row) => cols.map((col) => source.input(row, col) ?? null));
  }

  /** Takes a sheet away. References to it give `#REF!` until there is one of that name again. */
  removeSheet(name: string): void {
    this.#ownSource(name);
    this.book.removeSheet(name);
  }

  /** Sets one cell. Text that starts with `=` is a formula, and a leading `'` keeps text as text. */
  setCell(sheet: string, row: number, col: number, input: Input): void {
    checkCell(row, col);
    this.#checkIdle();
    const target = this.#sheet(sheet);
    target.source.write([[row, col, input]], false);
    this.book.changed(target, [{ row, col }]);
  }

  /** A cell's result. It is worked out now, unless it is known already. */
  getValue(sheet: string, row: number, col: number): Result {
    checkCell(row, col);
    return this.#sheet(sheet).get(row, col);
  }

  /** Whether a cell gives the result that was saved with it, since its formula cannot be worked out. */
  showsSavedResult(sheet: string, row: number, col: number): boolean {
    this.getValue(sheet, row, col);
    return this.#sheet(sheet).showsSavedResult(row, col);
  }

  /** Lets formulas use `name` for a formula, such as `'=Rates!$B$1'` or `'=0.2'`. `null` takes the name away. */
  setName(name: string, formula: string | null): void {
    if (typeof name !== 'string' || !NAME.test(name))
      throw badValue('a name', name, 'a word that is no address of a cell');
    if (formula !== null && !isFormula(formula))
      throw badValue(`the formula of ${name}`, formula, 'text that starts with =');
    this.#checkIdle();
    if (formula === null) this.book.names.delete(name.toUpperCase());
    else this.book.names.set(name.toUpperCase(), formula);
    this.book.reset();
  }

  /** Adds a function, or replaces a built-in one. It must give the same result for the same arguments. */
  registerFunction(name: string, custom: CustomFunction): void {
    if (typeof name !== 'string' || !FUNCTION_NAME.test(name)) throw badValue("a function's name", name, 'a word');
    if (typeof custom !== 'function') throw badValue(`the function ${name}`, custom, 'a function');
    this.#checkIdle();
    this.book.functions.set(name.toUpperCase(), wrapFunction(name.toUpperCase(), custom));
    this.book.reset();
  }

  /** Adds empty rows before `row`. References follow their cells. */
  insertRows(sheet: string, row: number, amount = 1): void {
    this.#splice(sheet, 'rows', true, row, amount);
  }

  /** Removes rows. References follow their cells, and those to removed cells become `#REF!`. */
  removeRows(sheet: string, row: number, amount = 1): void {
    this.#splice(sheet, 'rows', false, row, amount);
  }

  /** As `insertRows`. */
  insertColumns(sheet: string, col: number, amount = 1): void {
    this.#splice(sheet, 'cols', true, col, amount);
  }

  /** As `removeRows`. */
  removeColumns(sheet: string, col: number, amount = 1): void {
    this.#splice(sheet, 'cols', false, col, amount);
  }

  #splice(name: string, axis: Splice['axis'], isInsertion: boolean, first: number, amount: number): void {
    const last = checkIndex('the index', first) + checkIndex('the amount', amount, 1) - 1;
    checkCell(axis === 'rows' ? last : 0, axis === 'cols' ? last : 0);
    const splice = { axis, isInsertion, indexes: sequence(first, amount) };
    const spliced = this.#sheet(name);
    this.#ownSource(name).splice(splice);
    followSplice(spliced, splice);
  }

  #sheet(name: string): Sheet {
    const sheet = typeof name === 'string' ? this.book.sheet(name) : undefined;
    if (sheet) return sheet;
    throw badValue('the sheet', name, `one of ${JSON.stringify(this.book.sheets.map((one) => one.name))}`);
  }

  #ownSource(name: string): ArraySource {
    this.#checkIdle();
    const { source } = this.#sheet(name);
    // The grid may be from another copy of this code, such as the one-file build.
    if ('splice' in source) return source as ArraySource;
    throw new Error(`hot-grid: a grid shows the sheet "${name}", so its rows must be changed through that grid.`);
  }

  #checkIdle(): void {
    if (this.book.evaluator.isRunning)
      throw new Error('hot-grid: a function must not change the calculator that calls it.');
  }
}

function checkCell(row: number, col: number): void {
  if (checkIndex('the row', row) >= MOST_ROWS) throw badValue('the row', row, `less than ${MOST_ROWS}`);
  if (checkIndex('the column', col) >= SHEET_COLS) throw badValue('the column', col, `less than ${SHEET_COLS}`);
}
