import { sequence } from '../../model/basics/values.js';
import { toBoolean, toNumber } from '../values/coerce.js';
import { compare } from '../values/compare.js';
import { CALC, isError, NA, need, VALUE } from '../values/errors.js';
import { asTable, checkSize, firstOf, Matrix, type Result, type Table } from '../values/value.js';
import { allValuesOf, sumOf } from './collect.js';
import { fn, summary, type FormulaFunction, type Functions } from './define.js';

/** Lets a function that is written for rows work on columns: it turns the array before and after. */
const turned = (table: Table, isTurned: boolean): Matrix =>
  isTurned ? table.toMatrix().transposed() : table.toMatrix();

function pickRows(matrix: Matrix, rows: readonly number[]): Matrix {
  return Matrix.build(rows.length, matrix.width, (row, col) => matrix.at(rows[row], col));
}

interface SortKey {
  values: readonly Result[];
  direction: number;
}

/** Empty cells go last, in either direction. */
function sortRows(matrix: Matrix, keys: SortKey[]): Matrix {
  need(
    keys.every(({ direction }) => Math.abs(direction) === 1),
    VALUE,
  );
  const order = sequence(0, matrix.height).sort((a, b) => {
    for (const { values, direction } of keys) {
      const [x, y] = [values[a] ?? null, values[b] ?? null];
      const result = x === null || y === null ? Number(x === null) - Number(y === null) : compare(x, y) * direction;
      if (result) return result;
    }
    return 0;
  });
  return pickRows(matrix, order);
}

const integersIn = (table: Table): number[] => allValuesOf(table).map((value) => Math.trunc(toNumber(value)));

const chooseLines = (isTurned: boolean): FormulaFunction =>
  fn('array: table, ...index: table', (table, ...indexes) => {
    const matrix = turned(table, isTurned);
    const rows = indexes.flatMap(integersIn).map((index) => {
      need(index !== 0 && Math.abs(index) <= matrix.height, VALUE);
      return index > 0 ? index - 1 : matrix.height + index;
    });
    return turned(pickRows(matrix, rows), isTurned);
  });

/** `runOf` gives the start and the length of what is kept of an axis. */
const cut = (runOf: (length: number, amount: number) => [number, number]): FormulaFunction =>
  fn('array: table, rows?: int, columns?: int', (table, rows, cols) => {
    const [top, height] = rows === undefined ? [0, table.height] : runOf(table.height, rows);
    const [left, width] = cols === undefined ? [0, table.width] : runOf(table.width, cols);
    return height > 0 && width > 0 ? table.part(top, left, height, width) : CALC;
  });

const stack = (isTurned: boolean): FormulaFunction =>
  fn('...array: values', (...args) => {
    const matrices = args.map((argument) => turned(asTable(argument), isTurned));
    const width = Math.max(...matrices.map((matrix) => matrix.width));
    checkSize(sumOf(matrices.map(({ height }) => height)), width);
    const rows = matrices.flatMap((matrix) => matrix.toRows());
    const stacked = Matrix.build(rows.length, width, (row, col) => (col < rows[row].length ? rows[row][col] : NA));
    return turned(stacked, isTurned);
  });

const toLine = (isTurned: boolean): FormulaFunction =>
  fn('array: table, ignore?: int, by_column?: bool', (table, ignore = 0, isByColumn = false) => {
    need(ignore >= 0 && ignore <= 3, VALUE);
    const isIgnored = (value: Result): boolean => (value === null ? ignore % 2 === 1 : isError(value) && ignore >= 2);
    const values = allValuesOf(turned(table, isByColumn)).filter((value) => !isIgnored(value));
    return turned(Matrix.ofColumn(values), isTurned);
  });

const wrap = (isTurned: boolean): FormulaFunction =>
  fn('line: table, count: int, pad?: raw', (line, count, pad = NA) => {
    need(line.isLine, VALUE);
    need(count >= 1);
    const values = allValuesOf(line);
    const valueAt = (index: number): Result => (index < values.length ? values[index] : firstOf(pad));
    const wrapped = Matrix.build(Math.ceil(values.length / count), count, (row, col) => valueAt(row * count + col));
    return turned(wrapped, isTurned);
  });

export const arrays: Functions = {
  TRANSPOSE: fn('array: table', (table) => turned(table, true)),
  SEQUENCE: fn('rows?: int, columns?: int, start?, step?', (rows = 1, cols = 1, start = 1, step = 1) => {
    need(rows >= 0 && cols >= 0, VALUE);
    return Matrix.build(rows, cols, (row, col) => start + (row * cols + col) * step);
  }),
  FILTER: fn('array: table, include: table, if_empty?: lazy', (table, include, ifEmpty) => {
    const isTurned = !(include.width === 1 && include.height === table.height);
    need(!isTurned || (include.height === 1 && include.width === table.width), VALUE);
    const rows = include.values().flatMap((value, index) => (toBoolean(value) ? index : []));
    if (!rows.length) return ifEmpty ? ifEmpty() : CALC;
    return turned(pickRows(turned(table, isTurned), rows), isTurned);
  }),
  SORT: summary(
    'array: table, index?: table, order?: table, by_column?: bool',
    (table, index, order, isTurned = false) => {
      const matrix = turned(table, isTurned);
      const directions = order ? integersIn(order) : [1];
      const keys = (index ? integersIn(index) : [1]).map((col, nth) => {
        need(col >= 1 && col <= matrix.width, VALUE);
        return { values: matrix.column(col - 1).values(), direction: directions[nth] ?? directions[0] };
      });
      return turned(sortRows(matrix, keys), isTurned);
    },
  ),
  SORTBY: summary('array: table, ...by_or_order: table', (table, ...rest) => {
    const isTurned = rest[0].width > 1;
    const matrix = turned(table, isTurned);
    const keys = sequence(0, Math.ceil(rest.length / 2)).map((nth) => {
      const [by, order] = rest.slice(nth * 2);
      need(by.isLine && (isTurned ? by.width : by.height) === matrix.height, VALUE);
      return { values: by.values(), direction: toNumber(order?.at(0, 0) ?? 1) };
    });
    return turned(sortRows(matrix, keys), isTurned);
  }),
  UNIQUE: summary('array: table, by_column?: bool, exactly_once?: bool', (table, isTurned = false, isOnce = false) => {
    const matrix = turned(table, isTurned);
    const seen = new Map<string, { row: number; count: number }>();
    matrix.toRows().forEach((values, row) => {
      const key = JSON.stringify(values).toLowerCase();
      const entry = seen.get(key) ?? { row, count: 0 };
      seen.set(key, { ...entry, count: entry.count + 1 });
    });
    const rows = [...seen.values()].filter(({ count }) => !isOnce || count === 1).map(({ row }) => row);
    return turned(pickRows(matrix, rows), isTurned);
  }),
  CHOOSEROWS: chooseLines(false),
  CHOOSECOLS: chooseLines(true),
  TAKE: cut((length, amount) => [amount < 0 ? Math.max(length + amount, 0) : 0, Math.min(Math.abs(amount), length)]),
  DROP: cut((length, amount) => [Math.max(amount, 0), length - Math.abs(amount)]),
  EXPAND: fn(
    'array: table, rows?: int, columns?: int, pad?: raw',
    (table, rows = table.height, cols = table.width, pad = NA) => {
      need(rows >= table.height && cols >= table.width, VALUE);
      const matrix = table.toMatrix();
      return Matrix.build(rows, cols, (row, col) =>
        row < table.height && col < table.width ? matrix.at(row, col) : firstOf(pad),
      );
    },
  ),
  VSTACK: stack(false),
  HSTACK: stack(true),
  TOCOL: toLine(false),
  TOROW: toLine(true),
  WRAPROWS: wrap(false),
  WRAPCOLS: wrap(true),
};
