// The functions that write a number by one of Excel's formats, in American English.
import { format } from 'numfmt';
import { numberInText, toText } from '../values/coerce.js';
import { need, VALUE } from '../values/errors.js';
import type { Result } from '../values/value.js';
import { EMPTY_IS_BLANK, fn, type Functions, type Library } from './define.js';
import { round } from './rounding.js';

const LONGEST_FORMAT = 255;
const MOST_DECIMALS = 127;

function formatted(pattern: string, value: Result): string {
  need(pattern.length <= LONGEST_FORMAT, VALUE);
  try {
    return format(pattern, value, { nbsp: false, dateErrorThrows: true, dateSpanLarge: false });
  } catch {
    throw VALUE;
  }
}

function withDecimals(whole: string, decimals: number): string {
  need(decimals <= MOST_DECIMALS, VALUE);
  return decimals > 0 ? `${whole}.${'0'.repeat(decimals)}` : whole;
}

const numberFormats: Functions = {
  TEXT: fn('value: value, format: value', (value, pattern) => {
    need(typeof pattern !== 'boolean', VALUE);
    const shown = typeof value === 'string' ? (numberInText(value) ?? value) : (value ?? 0);
    if (typeof shown === 'number' && !toText(pattern)) return '';
    return formatted(toText(pattern), shown);
  }),
  FIXED: fn('number, decimals?: int, no_commas?: bool', (number, decimals = 2, hasNoCommas = false) =>
    formatted(withDecimals(hasNoCommas ? '0' : '#,##0', decimals), round(number, decimals)),
  ),
  DOLLAR: fn(
    'number, decimals?: int',
    (number, decimals = 2) => {
      const amount = withDecimals('$#,##0', decimals);
      return formatted(`${amount};(${amount})`, round(number, decimals));
    },
    EMPTY_IS_BLANK,
  ),
};

/** A library of its own, since what it is built on is large. */
export const NUMBER_FORMATS: Library = { 'Number formats': numberFormats };
