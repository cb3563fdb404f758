import type { Place } from '../compile/expression.js';
import { SHEET_COLS } from '../limits.js';
import { runAfter, type Splice } from '../syntax/splice.js';
import { CYCLE, FormulaError, isError } from '../values/errors.js';
import { serialInIso } from '../values/moments.js';
import type { Result } from '../values/value.js';

/** The errors that tell of what this calculator lacks, and not of the data. */
const SHORTCOMINGS = ['#NAME?', '#ERROR!', '#SPILL!'];

/** So do those that come with a cause of their own, such as a limit or a sheet that is not here. */
const isShortcoming = ({ code, detail }: FormulaError): boolean => SHORTCOMINGS.includes(code) || detail !== undefined;

/** Such errors, once they are a cell's result. A formula that only reads one is not at fault, and its saved result is old. */
const passedOn = new WeakSet<FormulaError>();

/** Numbers that are this near are one result. A file's times are read to the millisecond, which is 1.2e-8 days. */
const LEAST_DIFFERENCE = 2e-8;
/** So are large ones that differ by less than this part of themselves. */
const LEAST_SHARE = 1e-11;

function agree(one: Result, other: Result): boolean {
  // A file's dates come as text, and cannot be told from a formula's text that looks like one.
  const [a, b] = [one, other].map((result) => (typeof result === 'string' ? (serialInIso(result) ?? result) : result));
  if (typeof a !== 'number' || typeof b !== 'number') return String(a ?? '') === String(b ?? '');
  return Math.abs(a - b) <= Math.max(LEAST_DIFFERENCE, Math.abs(a) * LEAST_SHARE);
}

/** What a cell, at its place in the file, comes to from the file's own inputs. */
export type UneditedResult = (row: number, col: number) => Result;

interface Saved {
  /** Where it is in the file, and how the file words it. */
  readonly origin: readonly [row: number, col: number, text: string];
  /** The result counts only while the cell has this formula, in any of the wordings that splices have given it. */
  wordings: Set<string | undefined>;
  value: Result;
  isShown?: boolean;
  /** Whether its formula has been seen to give it, after which any other result comes of an edit. */
  isConfirmed?: boolean;
}

const keyOf = (row: number, col: number): number => row * SHEET_COLS + col;

/** The results that came with a file's formulas. They stand in for those that cannot be worked out here. */
export class SavedResults {
  readonly #entries = new Map<number, Saved>();
  readonly #unedited: UneditedResult | undefined;

  constructor(unedited?: UneditedResult) {
    this.#unedited = unedited;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  set(row: number, col: number, formula: string, value: Result, text: string): void {
    this.#entries.set(keyOf(row, col), { origin: [row, col, text], wordings: new Set([formula]), value });
  }

  inPlaceOf(result: Result, place: Place): Result {
    const isLacking = isError(result) && isShortcoming(result) && !passedOn.has(result);
    const saved = this.#show(isLacking, result, place);
    if (saved) return saved.value;
    if (!isLacking) return result;
    const copy = new FormulaError(result.code, result.detail);
    passedOn.add(copy);
    return copy;
  }

  /** Excel can be told to go round a circle until it settles. Only people see this result: formulas get the error. */
  inPlaceOfCycle(place: Place): Result {
    const saved = this.#show(true, CYCLE, place);
    return saved ? saved.value : CYCLE;
  }

  /** Whether a cell took its saved result when it was last worked out. */
  isShown(row: number, col: number): boolean {
    return this.#entries.get(keyOf(row, col))?.isShown ?? false;
  }

  /** The saved result as text, if the cell's formula gives another here although no edit is the cause. */
  differingFrom(result: Result, { sheet, row, col }: Place): string | undefined {
    const saved = this.#entries.get(keyOf(row, col));
    if (!this.#unedited || !saved?.wordings.has(sheet.source.formula(row, col))) return undefined;
    saved.isConfirmed ||= agree(saved.value, result);
    if (saved.isConfirmed) return undefined;
    const [fileRow, fileCol, text] = saved.origin;
    return agree(this.#unedited(fileRow, fileCol), result) ? text : undefined;
  }

  /** The results at the places that their cells have after a splice. */
  after(splice: Splice): SavedResults {
    const results = new SavedResults(this.#unedited);
    const moved = results.#entries;
    for (const [key, saved] of this.#entries) {
      const [row, col] = [Math.floor(key / SHEET_COLS), key % SHEET_COLS];
      const [index] = runAfter(splice, splice.axis === 'rows' ? row : col) ?? [];
      if (index !== undefined) moved.set(splice.axis === 'rows' ? keyOf(index, col) : keyOf(row, index), saved);
    }
    return results;
  }

  /** A cell's formula is the same in other words. */
  reword(row: number, col: number, before: string, after: string): void {
    const saved = this.#entries.get(keyOf(row, col));
    if (saved?.wordings.has(before)) saved.wordings.add(after);
  }

  /** Notes whether a cell shows its saved result, and gives that if so. */
  #show(isLacking: boolean, result: Result, { sheet, row, col }: Place): Saved | undefined {
    const saved = this.isEmpty ? undefined : this.#entries.get(keyOf(row, col));
    if (!saved) return undefined;
    saved.isShown =
      isLacking && saved.wordings.has(sheet.source.formula(row, col)) && String(saved.value) !== String(result);
    return saved.isShown ? saved : undefined;
  }
}
