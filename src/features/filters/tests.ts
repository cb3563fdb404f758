// What each condition asks of a cell.
import {
  DAY,
  foldCase,
  fromDate,
  hasOptions,
  isDate,
  isEmpty,
  isReal,
  localWallTime,
  numberOf,
  readableText,
  readIso,
  searchTexts,
  stringify,
  type CellProperties,
  type CellValue,
} from '../../kit/index.js';
import type { CellTest } from '../cell-lookup.js';

/** Arguments are read by the settings of the column, and each value by those of its own cell. */
export type TestMaker = (args: CellValue[], column: CellProperties) => CellTest;

/** Below zero if the value comes before the argument. NaN fails every comparison, as a blank or text must. */
type Comparer = (value: CellValue, cell: CellProperties) => number;

/** A `Date` or ISO text as days since 1970, for a column that has no type to say so. */
function daysIn(value: CellValue): number | undefined {
  const time = isDate(value) ? fromDate(value) : typeof value === 'string' ? readIso(value) : undefined;
  return isReal(time) ? time / DAY : undefined;
}

/** Where an argument lies on the column's number line. A date or a time may be in any clear form. */
export function placeOfArgument(given: CellValue, column: CellProperties): number | undefined {
  if (isEmpty(given)) return undefined;
  const place = numberOf(given, column);
  if (!column.valueScale || (place !== undefined && !isDate(given))) return place;
  const lenient = Object.assign(Object.create(column) as CellProperties, { correctFormat: true });
  const parsed = numberOf(column.valueParser ? column.valueParser(given, lenient) : given, column);
  return parsed ?? (column.CELL_TYPE === 'date' ? daysIn(given) : undefined);
}

/** A bound that has no time stands for its whole day. */
const compareDays = (days: number, bound: number): number =>
  (Number.isInteger(bound) ? Math.floor(days) : days) - bound;

function comparerFor(given: CellValue, column: CellProperties): Comparer {
  const bound = placeOfArgument(given, column) ?? NaN;
  const boundInDays = column.valueScale ? undefined : daysIn(given);
  return (value, cell) => {
    if (isEmpty(value)) return NaN;
    const days = boundInDays === undefined ? undefined : daysIn(value);
    if (days !== undefined) return compareDays(days, boundInDays as number);
    const place = numberOf(value, cell) ?? NaN;
    if (column.CELL_TYPE === 'date') return compareDays(place, bound);
    return place === bound ? 0 : place - bound;
  };
}

export function not(maker: TestMaker): TestMaker {
  return (args, column) => {
    const test = maker(args, column);
    return (value, cell) => !test(value, cell);
  };
}

export function byOrder(holds: (order: number) => boolean): TestMaker {
  return ([given], column) => {
    const compare = comparerFor(given, column);
    return (value, cell) => holds(compare(value, cell));
  };
}

/** The bounds may come in either order. */
export const isBetween: TestMaker = ([first, second], column) => {
  const [toFirst, toSecond] = [comparerFor(first, column), comparerFor(second, column)];
  return (value, cell) => Math.sign(toFirst(value, cell)) * Math.sign(toSecond(value, cell)) <= 0;
};

export function isDaysFromToday(offset: number): TestMaker {
  return () => {
    const day = Math.floor(localWallTime(new Date()) / DAY) + offset;
    return (value, cell) => {
      const days = cell.valueScale && !isEmpty(value) ? numberOf(value, cell) : daysIn(value);
      return Math.floor(days ?? NaN) === day;
    };
  };
}

/** It holds if it does for what the cell shows, or for what it stores. */
export function byText(holds: (text: string, wanted: string) => boolean): TestMaker {
  return ([given], column) => {
    const givenText = typeof given === 'string' || isEmpty(given) ? stringify(given) : readableText(given, column);
    const wanted = foldCase(givenText, column.locale);
    return (value, cell) => searchTexts(value, cell).some((text) => holds(text, wanted));
  };
}

export const isBlankCell: TestMaker = () => (value, cell) => isEmpty(value) || readableText(value, cell) === '';

export const isEqualTo: TestMaker = (args, column) => {
  const [given] = args;
  if (isEmpty(given)) return isBlankCell(args, column);
  const hasSameText = byText((text, wanted) => text === wanted)(args, column);

  if (hasOptions(column)) {
    const key = stringify(column.valueParser ? column.valueParser(given, column) : given);
    // Text is also a label, which several keys may have.
    return (value, cell) => stringify(value) === key || (typeof given === 'string' && hasSameText(value, cell));
  }
  const compare = comparerFor(given, column);
  const isOnScale = column.valueScale || column.CELL_TYPE === 'numeric';
  if (isOnScale && placeOfArgument(given, column) !== undefined) {
    // 36.4% may be shown as 36%, and is not equal to it.
    return (value, cell) => compare(value, cell) === 0;
  }
  // In a text column, 007 is not 7. A `Date` has no text that a person would type.
  return (value, cell) => ((isDate(value) || isDate(given)) && compare(value, cell) === 0) || hasSameText(value, cell);
};

/** What `by_value` knows a value by. All blanks are one value, and lists and objects go by their text. */
export function identityOf(value: CellValue, column: CellProperties): CellValue {
  return value && typeof value === 'object' ? readableText(value, column) : (value ?? '');
}

export const isAmong: TestMaker = ([values], column) => {
  const wanted = new Set((values as CellValue[]).map((value) => identityOf(value, column)));
  return (value) => wanted.has(identityOf(value, column));
};
