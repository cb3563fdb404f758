import type { FormulaFunction, Library } from '../functions/define.js';
import type { Cell } from './cell.js';
import { Evaluator } from './evaluator.js';
import { Memos } from './memos.js';
import { Sheet } from './sheet.js';
import type { SheetSource } from './source.js';

/** With more stale rows than this, a sheet is told that any may have changed. */
const MOST_NAMED_ROWS = 10_000;

export interface Position {
  row: number;
  col: number;
}

/** Sheets, names and functions, and the passing on of changes among them. Names count without regard to case. */
export class Book {
  readonly evaluator = new Evaluator();
  /** By name in capitals. */
  readonly functions = new Map<string, FormulaFunction>();
  /** How many libraries of functions it has been given. They always come in one order. */
  libraryCount = 0;
  /** The formulas that names stand for, by name in capitals. */
  readonly names = new Map<string, string>();
  readonly memos = new Memos(this.evaluator);
  /** These hear when a formula calls a function that the book lacks. */
  readonly lackListeners = new Set<() => void>();
  readonly #sheets = new Map<string, Sheet>();

  get sheets(): Sheet[] {
    return [...this.#sheets.values()];
  }

  sheet(name: string): Sheet | undefined {
    return this.#sheets.get(name.toUpperCase());
  }

  /** It leaves alone a function of the same name that the app has registered. A `reset` must follow. */
  addLibrary(library: Library): void {
    this.libraryCount++;
    for (const [name, definition] of Object.values(library).flatMap(Object.entries)) {
      if (!this.functions.has(name)) this.functions.set(name, definition);
    }
  }

  /** Adds a sheet, or gives one other inputs. A `reset` must follow. */
  setSource(name: string, source: SheetSource): Sheet {
    const sheet = this.sheet(name) ?? new Sheet(this, name, source);
    const former = sheet.source;
    sheet.source = source;
    this.#sheets.set(name.toUpperCase(), sheet);
    if (former !== source) former.replaced?.();
    return sheet;
  }

  removeSheet(name: string): void {
    this.#sheets.delete(name.toUpperCase());
    this.reset();
  }

  /** Forgets every result. That is cheap, since only those that are asked for again are worked out again. */
  reset(): void {
    this.forget();
    for (const sheet of this.sheets) sheet.source.changed?.();
  }

  /** As `reset`, but tells no one. Returns the sheets that had results to forget. */
  forget(): Sheet[] {
    const hadResults = this.sheets.filter((sheet) => sheet.hasCells);
    this.memos.clear();
    this.evaluator.volatile.clear();
    for (const sheet of this.#sheets.values()) sheet.reset();
    return hadResults;
  }

  /** The inputs of these cells have changed. Makes stale all that depends on them. */
  changed(sheet: Sheet, positions: Iterable<Position>): void {
    const pending: (Position & { sheet: Sheet })[] = [];
    const staleRows = new Map<Sheet, Set<number>>();
    const makeStale = (cell: Cell): void => {
      if (cell.state === 'stale') return;
      cell.state = 'stale';
      pending.push(cell);
      if (!cell.sheet.source.changed) return;
      const rows = staleRows.get(cell.sheet) ?? new Set<number>();
      if (rows.size < MOST_NAMED_ROWS) staleRows.set(cell.sheet, rows.add(cell.row));
    };

    for (const { row, col } of positions) {
      const { cells } = sheet.column(col);
      const cell = cells[row];
      // Edges may still lead to the cell that goes. They pass over a stale one.
      if (cell) cell.state = 'stale';
      if (cell) cells[row] = undefined;
      pending.push({ sheet, row, col });
    }
    this.memos.clear();
    this.evaluator.volatile.forEach(makeStale);
    this.evaluator.volatile.clear();

    for (let next = pending.pop(); next; next = pending.pop()) {
      const { sheet, row, col } = next;
      const column = sheet.column(col);
      for (const strip of column.strips) strip.cutAt(row);
      for (const reader of column.unkeptReaders) pending.push({ sheet, row, col: reader });
      sheet.readers.take(row, col, makeStale);
    }
    for (const [{ source }, rows] of staleRows) source.changed?.(rows.size < MOST_NAMED_ROWS ? [...rows] : undefined);
  }
}
