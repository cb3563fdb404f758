import { sequence } from '../../model/basics/values.js';
import { isNumber, sumOf } from '../functions/collect.js';
import { fn, type Functions } from '../functions/define.js';
import { withoutError } from '../values/coerce.js';
import { spend } from '../values/effort.js';
import { need, VALUE } from '../values/errors.js';
import { checkSize, Matrix, type Table } from '../values/value.js';

export type Rows = number[][];

/** So many multiplications count as one step. The work grows with the cube of the size. */
const PRODUCTS_IN_STEP = 20;

/** Every value must be a number. */
export function numberRows(table: Table): Rows {
  return table.toRows().map((row) =>
    row.map((value) => {
      need(isNumber(withoutError(value)), VALUE);
      return value as number;
    }),
  );
}

export const transposed = (rows: Rows): Rows => rows[0].map((_, col) => rows.map((row) => row[col]));

export const dot = (a: readonly number[], b: readonly number[]): number =>
  sumOf(a.map((value, index) => value * b[index]));

export function multiplied(left: Rows, right: Rows): Rows {
  need(left[0].length === right.length, VALUE);
  checkSize(left.length, right[0].length);
  spend((left.length * right.length * right[0].length) / PRODUCTS_IN_STEP);
  const columns = transposed(right);
  return left.map((row) => columns.map((column) => dot(row, column)));
}

/** Gauss-Jordan elimination, on the largest pivot of each column. A singular matrix has no inverse. */
export function invert(square: Rows): { determinant: number; inverse?: Rows } {
  const size = square.length;
  need(size === square[0].length, VALUE);
  spend(size ** 3 / PRODUCTS_IN_STEP);
  const rows = square.map((row, index) => [...row, ...sequence(0, size).map((col) => Number(col === index))]);
  let determinant = 1;
  for (let col = 0; col < size; col++) {
    const best = sequence(col, size - col).reduce((a, b) => (Math.abs(rows[b][col]) > Math.abs(rows[a][col]) ? b : a));
    const pivot = rows[best][col];
    if (pivot === 0) return { determinant: 0 };
    determinant *= best === col ? pivot : -pivot;
    const unit = rows[best].map((value) => value / pivot);
    rows[best] = rows[col];
    for (const [index, row] of rows.entries()) {
      rows[index] = index === col ? unit : row.map((value, at) => value - row[col] * unit[at]);
    }
  }
  return { determinant, inverse: rows.map((row) => row.slice(size)) };
}

export const matrices: Functions = {
  MMULT: fn('left: table, right: table', (left, right) =>
    Matrix.ofRows(multiplied(numberRows(left), numberRows(right))),
  ),
  MDETERM: fn('array: table', (table) => invert(numberRows(table)).determinant),
  MINVERSE: fn('array: table', (table) => {
    const { inverse } = invert(numberRows(table));
    need(inverse);
    return Matrix.ofRows(inverse);
  }),
  MUNIT: fn('size: int', (size) => (size < 1 ? VALUE : Matrix.build(size, size, (row, col) => Number(row === col)))),
};
