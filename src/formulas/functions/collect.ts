// How functions take numbers from their arguments. In a range or an array only numbers count, and the rest is passed over.
// A value that is given by itself is coerced, so `SUM("2", TRUE)` is 3.
import { Range } from '../graph/range.js';
import type { Strip } from '../graph/strip.js';
import { LIMITS } from '../limits.js';
import { toNumber, withoutError } from '../values/coerce.js';
import { TOO_MUCH_WORK } from '../values/effort.js';
import { NA, need, type FormulaError } from '../values/errors.js';
import { Totals } from '../values/totals.js';
import { firstOf, Matrix, Table, Union, type Result, type Value } from '../values/value.js';

export const isNumber = (value: unknown): value is number => typeof value === 'number';

/** The arguments, with each union taken apart. */
export function partsOf(args: readonly Value[]): (Table | Result)[] {
  const parts: (Table | Result)[] = [];
  for (const argument of args) {
    if (argument instanceof Union) parts.push(...argument.areas);
    else parts.push(argument instanceof Table ? argument : firstOf(argument));
  }
  return parts;
}

/** The numbers in some arguments. `numberFor` may make more of a table's values count. */
export function numbersIn(args: readonly Value[], numberFor = (value: Result): unknown => value): number[] {
  const numbers: number[] = [];
  for (const part of partsOf(args)) {
    if (!(part instanceof Table)) {
      numbers.push(toNumber(part));
      continue;
    }
    for (const value of part.filled()) {
      const number = numberFor(withoutError(value));
      if (isNumber(number)) numbers.push(number);
    }
  }
  return numbers;
}

/** For the functions that end in A: text in a range counts as 0, and `TRUE` as 1. */
export const numbersAndOthersIn = (args: readonly Value[]): number[] =>
  numbersIn(args, (value) => (typeof value === 'string' ? 0 : value === null || Number(value)));

/** The totals of a table. The first error is among them, and is not thrown. */
export function totalsOfTable(table: Table): Totals {
  const totals = new Totals();
  if (!(table instanceof Range && table.isLong)) {
    for (const value of table.filled()) totals.add(value);
    return totals;
  }
  // Sums are kept from one formula to the next, so this is no work to count each time.
  need(table.usedHeight * table.usedWidth <= LIMITS.steps, TOO_MUCH_WORK);
  // Columns that the sheet does not have yet count too, once they are filled.
  if (table.usedWidth < table.width) table.sheet.noteRead(table);
  for (let col = 0; col < table.usedWidth; col++) {
    const strip = table.part(0, col, table.height, 1).strip();
    if (strip) totals.merge(strip.totals(table.usedHeight));
  }
  return totals;
}

export function totalsOf(args: readonly Value[]): Totals {
  const totals = new Totals();
  for (const part of partsOf(args)) {
    if (part instanceof Table) totals.merge(totalsOfTable(part));
    else totals.add(toNumber(part));
    withoutError(totals.error);
  }
  return totals;
}

export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

export const ascending = (numbers: readonly number[]): number[] => Array.from(Float64Array.from(numbers).sort());

/** The numbers of a table in ascending order. They are sorted once for all the cells that rank in one range. */
export function sortedNumbersIn(table: Table): readonly number[] {
  const sort = (): Matrix => {
    const numbers = ascending(numbersIn([table]));
    return new Matrix(numbers.length, 1, numbers);
  };
  const sorted = table instanceof Range ? table.sheet.book.memos.recall('sorted', [table], sort) : sort();
  return sorted.values() as readonly number[];
}

/** The numbers of two tables of one size, at the places where both have one. */
export function pairsIn(first: Table, second: Table, mismatch: FormulaError = NA): [number[], number[]] {
  need(first.size === second.size, mismatch);
  const [a, b] = [first.values(), second.values()];
  const pairs: [number[], number[]] = [[], []];
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [x, y] = [withoutError(a[index]), withoutError(b[index])];
    if (!isNumber(x) || !isNumber(y)) continue;
    pairs[0].push(x);
    pairs[1].push(y);
  }
  return pairs;
}

/** Every value of a table, with the empty cells at its end. */
export function allValuesOf(table: Table): readonly Result[] {
  const matrix = table.toMatrix();
  return matrix.values().length < matrix.size
    ? matrix.part(0, 0, matrix.height, matrix.width).values()
    : matrix.values();
}

/** The values of a table, where those of a long column are not copied. They may then go on past `length`. */
export interface List {
  values: readonly Result[];
  length: number;
  /** It has an index of them. */
  strip?: Strip;
}

export function listOf(table: Table): List {
  const strip = table instanceof Range && table.strip();
  if (strip) return { values: strip.values, length: table.usedHeight, strip };
  const values = table.values();
  return { values, length: values.length };
}
