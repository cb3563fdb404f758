import { LIMITS } from '../limits.js';
import { spend } from './effort.js';
import { CALC, finite, FormulaError, need, VALUE } from './errors.js';

/** What one cell is worth. An empty cell is `null`. */
export type Result = number | string | boolean | null | FormulaError;

/** What a part of a formula is worth. */
export type Value = Result | Table | Union | Lambda;

const TOO_LARGE = new FormulaError('#NUM!', {
  phrase: 'An array may have at most {limit} values.',
  values: { limit: LIMITS.arraySize },
});

/** An array for one row takes as much memory as so many values. */
const STEPS_FOR_ROW = 4;

export function checkSize(height: number, width: number): void {
  need(height * width <= LIMITS.arraySize, TOO_LARGE);
}

/** Values in rows and columns: a range of cells, or an array. Indexes are from its own corner. */
export abstract class Table {
  abstract readonly height: number;
  abstract readonly width: number;

  abstract at(row: number, col: number): Result;
  abstract part(top: number, left: number, height: number, width: number): Table;
  /** The values, row after row. The list may end early, where only empty rows follow. */
  abstract values(): readonly Result[];

  /** As `values`, for those to whom places mean nothing. Any empty cell may be missing. */
  filled(): readonly Result[] {
    return this.values();
  }

  get size(): number {
    return this.height * this.width;
  }

  get isLine(): boolean {
    return this.height === 1 || this.width === 1;
  }

  row(index: number): Table {
    return this.part(index, 0, 1, this.width);
  }

  column(index: number): Table {
    return this.part(0, index, this.height, 1);
  }

  /** All of it as an array, which is quick to read one value at a time. */
  toMatrix(): Matrix {
    checkSize(this.height, this.width);
    return new Matrix(this.height, this.width, this.values());
  }

  toRows(): Result[][] {
    const matrix = this.toMatrix();
    spend(this.size + this.height * STEPS_FOR_ROW);
    return Array.from({ length: this.height }, (_, row) =>
      Array.from({ length: this.width }, (_, col) => matrix.at(row, col)),
    );
  }
}

/** An array. */
export class Matrix extends Table {
  readonly height: number;
  readonly width: number;
  readonly #values: readonly Result[];

  constructor(height: number, width: number, values: readonly Result[]) {
    super();
    this.height = height;
    this.width = width;
    this.#values = values;
  }

  static build(height: number, width: number, valueAt: (row: number, col: number) => Result): Matrix {
    need(height > 0 && width > 0, CALC);
    checkSize(height, width);
    const values: Result[] = [];
    for (let row = 0; row < height; row++) {
      for (let col = 0; col < width; col++) {
        // One at a time, so that it ends as soon as `valueAt` has used up the rest.
        spend(1);
        values.push(finite(valueAt(row, col)));
      }
    }
    return new Matrix(height, width, values);
  }

  static ofRows(rows: readonly (readonly Result[])[]): Matrix {
    return Matrix.build(rows.length, rows[0]?.length ?? 0, (row, col) => rows[row][col] ?? null);
  }

  static ofColumn(values: readonly Result[]): Matrix {
    need(values.length, CALC);
    return new Matrix(values.length, 1, values);
  }

  at(row: number, col: number): Result {
    return this.#values[row * this.width + col] ?? null;
  }

  part(top: number, left: number, height: number, width: number): Matrix {
    return Matrix.build(height, width, (row, col) => this.at(top + row, left + col));
  }

  values(): readonly Result[] {
    return this.#values;
  }

  transposed(): Matrix {
    return Matrix.build(this.width, this.height, (row, col) => this.at(col, row));
  }
}

/** Several ranges, as in `(A1:A3, C1:C3)`. */
export class Union {
  readonly areas: readonly Table[];

  constructor(areas: readonly Table[]) {
    this.areas = areas;
  }
}

/** A function that a formula has made with `LAMBDA`. An argument that is left out is `undefined`. */
export class Lambda {
  readonly call: (...args: (Value | undefined)[]) => Value;

  constructor(call: Lambda['call']) {
    this.call = call;
  }
}

/** One value where there is only one, and else the table. */
export function unwrap(value: Value): Result | Table {
  if (typeof value !== 'object' || value === null || value instanceof FormulaError) return value;
  if (value instanceof Table) return value.size === 1 ? value.at(0, 0) : value;
  return value instanceof Lambda ? CALC : VALUE;
}

/** Of a table, its first value. */
export function firstOf(value: Value): Result {
  const inner = unwrap(value);
  return inner instanceof Table ? inner.at(0, 0) : inner;
}

/** A single value is a table of one. */
export const asTable = (value: Value): Table => (value instanceof Table ? value : new Matrix(1, 1, [firstOf(value)]));
