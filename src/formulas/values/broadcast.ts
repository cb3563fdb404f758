import { SHEET_ROWS } from '../limits.js';
import { NA } from './errors.js';
import { asTable, firstOf, Matrix, type Result, type Value } from './value.js';

/** A single row or column repeats. Past the edge of any other array there is `#N/A`. */
function stretchedAt(matrix: Matrix, row: number, col: number): Result {
  if (matrix.height === 1) row = 0;
  if (matrix.width === 1) col = 0;
  return row < matrix.height && col < matrix.width ? matrix.at(row, col) : NA;
}

/** Applies a function of single values to arrays, place by place. */
export function broadcast(operands: readonly Value[], apply: (values: Result[]) => Value): Matrix {
  const matrices = operands.map((operand) => asTable(operand).toMatrix());
  const height = Math.max(...matrices.map((matrix) => matrix.height));
  const width = Math.max(...matrices.map((matrix) => matrix.width));
  const above: Result[] = [];
  // A whole column ends in a million empty cells, which all have one result.
  const repeats = (row: number, col: number): boolean =>
    height >= SHEET_ROWS &&
    row > 0 &&
    matrices.every((matrix) => stretchedAt(matrix, row, col) === stretchedAt(matrix, row - 1, col));
  return Matrix.build(height, width, (row, col) => {
    if (!repeats(row, col)) above[col] = firstOf(apply(matrices.map((matrix) => stretchedAt(matrix, row, col))));
    return above[col];
  });
}
