import type { FormulaFunction } from '../functions/define.js';
import { formulaAfter, type Splice } from '../syntax/splice.js';
import { isFormula } from '../syntax/template.js';
import type { Cell } from './cell.js';
import { Evaluator } from './evaluator.js';
import { Memos } from './memos.js';
import { Sheet } from './sheet.js';
import type { InputChange, SheetSource } from './source.js';

export interface Position {
  row: number;
  col: number;
}

/** A formula that must change so that its references follow a splice. */
export interface Rewrite extends Position {
  sheet: Sheet;
  before: string;
  after: string;
}

/** Sheets, names and functions, and the passing on of changes among them. Names count without regard to case. */
export class Book {
  readonly evaluator = new Evaluator();
  /** By name in capitals. */
  readonly functions: Map<string, FormulaFunction>;
  /** The formulas that names stand for, by name in capitals. */
  readonly names = new Map<string, string>();
  readonly memos = new Memos();
  /** Hears of a function that a formula calls and the book lacks. It returns whether that is on its way. */
  fetchFunction: ((name: string) => boolean) | undefined;
  readonly #sheets = new Map<string, Sheet>();

  constructor(functions: Record<string, FormulaFunction>) {
    this.functions = new Map(Object.entries(functions));
  }

  get sheets(): Sheet[] {
    return [...this.#sheets.values()];
  }

  sheet(name: string): Sheet | undefined {
    return this.#sheets.get(name.toUpperCase());
  }

  /** Adds a sheet, or gives one other inputs. A `reset` must follow. */
  setSource(name: string, source: SheetSource): Sheet {
    const sheet = this.sheet(name) ?? new Sheet(this, name, source);
    sheet.source = source;
    this.#sheets.set(name.toUpperCase(), sheet);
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

  /** As `reset`, but tells no one. */
  forget(): void {
    this.memos.clear();
    this.evaluator.volatile.clear();
    for (const sheet of this.#sheets.values()) sheet.reset();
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
      staleRows.set(cell.sheet, (staleRows.get(cell.sheet) ?? new Set<number>()).add(cell.row));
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
    for (const [{ source }, rows] of staleRows) source.changed?.([...rows]);
  }

  /** What the formulas of `sheet` must become after a splice in `spliced`, which may be the same. */
  rewritesFor(sheet: Sheet, spliced: Sheet, splice: Splice): Rewrite[] {
    const isSpliced = (name: string | undefined): boolean => (name ? this.sheet(name) : sheet) === spliced;
    const { source } = sheet;
    const rewrites: Rewrite[] = [];
    for (let row = 0; row < source.rowCount; row++) {
      for (let col = 0; col < source.colCount; col++) {
        const before = source.input(row, col);
        if (!isFormula(before) || (sheet !== spliced && !before.includes('!'))) continue;
        const after = formulaAfter(before, splice, isSpliced);
        if (after !== before) rewrites.push({ sheet, row, col, before, after });
      }
    }
    return rewrites;
  }

  /** Stores rewritten formulas. A `reset` must follow. */
  rewrite(rewrites: readonly Rewrite[]): void {
    for (const sheet of new Set(rewrites.map((rewrite) => rewrite.sheet))) {
      const own = rewrites.filter((rewrite) => rewrite.sheet === sheet);
      for (const { row, col, before, after } of own) sheet.saved.reword(row, col, before, after);
      const changes = own.map(({ row, col, after }): InputChange => [row, col, after]);
      sheet.source.write(changes, true);
    }
  }

  /** Makes the references of names follow a splice. */
  rewriteNames(spliced: Sheet, splice: Splice): void {
    const isSpliced = (name: string | undefined): boolean =>
      name ? this.sheet(name) === spliced : this.#sheets.size === 1;
    for (const [name, text] of this.names) this.names.set(name, formulaAfter(text, splice, isSpliced));
  }
}
