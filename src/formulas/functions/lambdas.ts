import { broadcast } from '../values/broadcast.js';
import { CALC, need, VALUE } from '../values/errors.js';
import { Matrix, Table, unwrap, type Result, type Value } from '../values/value.js';
import { allValuesOf } from './collect.js';
import { fn, WHOLE_KINDS, type Functions } from './define.js';

/** An array cannot hold arrays. */
function single(value: Value): Result {
  const result = unwrap(value);
  need(!(result instanceof Table), CALC);
  return result;
}

/** The compiler knows these itself. They are here for the list of functions and the editor's hints. */
const compiled = (): Value => VALUE;

export const lambdas: Functions = {
  LET: fn('...name: raw, ...value: raw, result: raw', compiled),
  LAMBDA: fn('...parameter?: raw, result: raw', compiled),
  ISOMITTED: fn('parameter: raw', compiled),
  MAP: fn('array: values, ...array_or_lambda: values', (...args) => {
    const lambda = WHOLE_KINDS.lambda(args[args.length - 1]);
    return broadcast(args.slice(0, -1), (values) => single(lambda.call(...values)));
  }),
  REDUCE: fn('start: raw, array: table, lambda: lambda', (start, table, lambda) =>
    allValuesOf(table).reduce((total: Value, value) => lambda.call(total, value), start),
  ),
  SCAN: fn('start: raw, array: table, lambda: lambda', (start, table, lambda) => {
    const matrix = table.toMatrix();
    let total = start;
    return Matrix.build(
      table.height,
      table.width,
      (row, col) => (total = single(lambda.call(total, matrix.at(row, col)))),
    );
  }),
  BYROW: fn('array: table, lambda: lambda', (table, lambda) =>
    Matrix.build(table.height, 1, (row) => single(lambda.call(table.row(row)))),
  ),
  BYCOL: fn('array: table, lambda: lambda', (table, lambda) =>
    Matrix.build(1, table.width, (_, col) => single(lambda.call(table.column(col)))),
  ),
  MAKEARRAY: fn('rows: int, columns: int, lambda: lambda', (rows, cols, lambda) => {
    need(rows >= 1 && cols >= 1, VALUE);
    return Matrix.build(rows, cols, (row, col) => single(lambda.call(row + 1, col + 1)));
  }),
};
