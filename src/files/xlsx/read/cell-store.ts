import type { SheetValue, Worksheet } from '../workbook.js';
import { fileError, formatCount } from '../../wording.js';

/** In a longer run of empty rows they are all this one, so that a stray cell far down costs next to nothing. */
const LONGEST_GAP = 1000;
const EMPTY_ROW = Object.freeze([]) as unknown as SheetValue[];
/** Cells that are not in the file and get a `null`, because something comes after them. */
const MAX_BLANKS = 20_000_000;

/** Counts the blanks in all the sheets of a workbook, where a small file could ask for gigabytes of them. */
export class Blanks {
  #count = 0;

  add(count: number): void {
    this.#count += count;
    if (this.#count <= MAX_BLANKS) return;
    throw fileError(
      'the workbook has more than {limit} empty cells between its values, which is the limit.',
      { limit: formatCount(MAX_BLANKS) },
      { type: RangeError, cause: 'cells' },
    );
  }
}

const isSame = (one: readonly unknown[], other: readonly unknown[] | undefined): boolean =>
  one.length === other?.length && [...one].every((item, index) => item === other[index]);

/** Puts cells into a sheet, in whatever order they come. */
export class CellStore {
  #row = -1;
  #values: SheetValue[] = [];
  #formats: (string | undefined)[] = [];

  constructor(
    private readonly sheet: Worksheet,
    private readonly blanks: Blanks,
  ) {}

  set(row: number, col: number, value: SheetValue, format: string | undefined): void {
    if (row !== this.#row) this.#startRow(row);
    const values = this.#values;
    if (col > values.length) this.blanks.add(col - values.length);
    while (values.length < col) values.push(null);
    values[col] = value;
    if (format) this.#formats[col] = format;
  }

  setFormula(row: number, col: number, formula: string): void {
    (this.sheet.formulas[row] ??= [])[col] = formula;
  }

  endRow(): void {
    const { rows, formats } = this.sheet;
    const row = this.#row;
    if (row < 0) return;
    // A copy has none of the spare room that an array keeps as it grows.
    rows[row] = this.#values.slice();
    // Most rows have the formats of the row above, and can share its array.
    if (this.#formats.length) formats[row] = isSame(this.#formats, formats[row - 1]) ? formats[row - 1] : this.#formats;
    this.#row = -1;
  }

  #startRow(row: number): void {
    this.endRow();
    const { rows, formats } = this.sheet;
    const gap = row - rows.length;
    if (gap > 0) this.blanks.add(gap);
    while (rows.length < row) rows.push(gap > LONGEST_GAP ? EMPTY_ROW : []);
    this.#row = row;
    this.#values = rows[row]?.slice() ?? [];
    this.#formats = formats[row]?.slice() ?? [];
  }
}
