import { holdsPlainNumbers, isEmpty, labelText, numberOf, withLatinDigits } from '../../kit/index.js';
import type { CellProperties, CellValue, Grid } from '../../kit/index.js';
import { freeRows } from '../arranging.js';
import { sortByDigit, sortByNumber } from './radix.js';
import type { ColumnSortingSettings, SortOrder } from './settings.js';

/** One column to sort by. */
export interface SortLevel {
  sourceCol: number;
  sortOrder: SortOrder;
}

/** Every source row, sorted. Each pass is stable, so sorting by the last level first leaves the first one in charge. */
export function sortRows(
  hot: Grid,
  levels: SortLevel[],
  settingsOf: (sourceCol: number) => ColumnSortingSettings,
): Int32Array {
  const { order, start, end } = freeRows(hot);
  // Records past `maxRows` are no part of the table, and a sort must not bring them in.
  const rows = order.subarray(start, Math.min(end, hot.getSettings().maxRows ?? end));
  for (const { sourceCol, sortOrder } of [...levels].reverse()) {
    const settings = settingsOf(sourceCol);
    const column = hot.kit.columnProperties(sourceCol);
    const values = hot.kit.values.list(sourceCol);
    const compare = settings.compareFunctionFactory?.(sortOrder, column, settings);
    if (compare) rows.sort((a, b) => compare(values[a], values[b]));
    else sortByValue(rows, values, column, sortOrder === 'asc' ? 1 : -1, settings.sortEmptyCells);
  }
  return order;
}

/** Sorts `rows` in place by `values[row]`. `sign` is -1 for descending order. */
export function sortByValue(
  rows: Int32Array,
  values: readonly CellValue[],
  column: CellProperties,
  sign: number,
  blanksAreLeast = false,
): void {
  const numbers = new Float64Array(values.length);
  // Numbers are group 2, text follows them in ascending order, and blanks go to one end.
  const groups = new Uint8Array(values.length).fill(2);
  const { distinct, indexes } = gather(values, holdsPlainNumbers(column), sign, numbers);
  if (distinct.length) {
    const { keys, kinds } = rank(distinct, column);
    const groupOf = [2, 2 + sign, blanksAreLeast && sign > 0 ? 0 : 4];
    for (let row = 0; row < values.length; row++) {
      const index = indexes[row] - 1;
      if (index < 0) continue;
      numbers[row] = sign * keys[index] + 0;
      groups[row] = groupOf[kinds[index]];
    }
  }
  sortByNumber(rows, numbers);
  if (distinct.length) sortByDigit(rows, groups);
}

/** Puts plain numbers into `numbers`, and lists each other value once. `indexes` count from 1 into that list. */
function gather(
  values: readonly CellValue[],
  takesNumbers: boolean,
  sign: number,
  numbers: Float64Array,
): { distinct: CellValue[]; indexes: Int32Array } {
  const seen = new Map<CellValue, number>();
  const indexes = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (takesNumbers && typeof value === 'number' && !Number.isNaN(value)) {
      // Adding zero turns -0 into 0.
      numbers[row] = sign * value + 0;
    } else {
      let index = seen.get(value);
      if (!index) seen.set(value, (index = seen.size + 1));
      indexes[row] = index;
    }
  }
  return { distinct: [...seen.keys()], indexes };
}

/** What a value sorts by: a number, text for a collator, or `null` for a blank. */
export type SortKey = number | string | null;

export function sortKeyOf(value: CellValue, column: CellProperties): SortKey {
  if (isEmpty(value)) return null;
  return numberOf(value, column) ?? (withLatinDigits(labelText(value, column)).replace(/\d+/g, withLength) || null);
}

const [TEXT, BLANK] = [1, 2];

/** Gives each value a kind, which is 0 for a number, and a key that orders it within its kind. */
function rank(values: CellValue[], column: CellProperties): { keys: Float64Array; kinds: Uint8Array } {
  const keys = new Float64Array(values.length);
  const kinds = new Uint8Array(values.length);
  const texts = new Array<string>(values.length);
  const textIndexes: number[] = [];
  values.forEach((value, index) => {
    const key = sortKeyOf(value, column);
    if (typeof key === 'string') {
      kinds[index] = TEXT;
      texts[index] = key;
      textIndexes.push(index);
    } else if (key === null) kinds[index] = BLANK;
    else keys[index] = key;
  });

  sortByText(textIndexes, texts, column.locale);
  textIndexes.forEach((index, place) => {
    const before = textIndexes[place - 1];
    keys[index] = texts[before] === texts[index] ? keys[before] : place;
  });
  return { keys, kinds };
}

/**
 * A collator is slow, and needs only about one comparison for each text that is already in its place. Ordering by code
 * units first is quick, and in most languages puts nearly all of them there.
 */
function sortByText(indexes: number[], texts: string[], locale: string | undefined): void {
  const lower = texts.map((text) => text.toLowerCase());
  const { compare } = new Intl.Collator(locale);
  indexes.sort((a, b) => (lower[a] === lower[b] ? 0 : lower[a] < lower[b] ? -1 : 1));
  indexes.sort((a, b) => compare(texts[a], texts[b]));
}

/** Makes digits order by their value, so that A9 comes before A10. A collator's `numeric` option is far slower. */
function withLength(digits: string): string {
  if (digits[0] === '0') digits = digits.replace(/^0+/, '');
  return '9'.repeat(digits.length / 9) + (digits.length % 9) + digits;
}
