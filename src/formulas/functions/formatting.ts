// Between numbers and text, in American English.
import { format } from 'numfmt';
import { numberInText, toNumber, toText } from '../values/coerce.js';
import { isError, need, VALUE } from '../values/errors.js';
import { asTable, type Result } from '../values/value.js';
import { fn, type Functions } from './define.js';
import { round } from './rounding.js';
import { joinTexts } from './text.js';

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

/** The strict form is that of a formula, with text in quotes. */
function valueText(value: Result, isStrict: boolean): string {
  if (isError(value)) return value.code;
  return isStrict && typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : toText(value);
}

function isStrictForm(form: number): boolean {
  need(form === 0 || form === 1, VALUE);
  return form === 1;
}

export const formatting: Functions = {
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
    { emptyIsBlank: true },
  ),
  VALUE: fn('text: value', (value) => (typeof value === 'boolean' ? VALUE : toNumber(value))),
  NUMBERVALUE: fn('text: text, decimal_mark?: text, group_mark?: text', (text, decimalMark = '.', group) => {
    const decimal = decimalMark.charAt(0);
    const groupMark = group ?? (decimal === ',' ? '' : ',');
    need(decimal && decimal !== groupMark[0], VALUE);
    const compact = text.replace(/\s/g, '');
    const digits = compact.replace(/(?<!%)%+$/, '');
    const [whole, ...fractions] = digits.split(decimal);
    need(fractions.length <= 1 && !(groupMark && fractions[0]?.includes(groupMark[0])), VALUE);
    const plain = [groupMark ? whole.replaceAll(groupMark[0], '') : whole, ...fractions].join('.');
    return compact ? toNumber(plain) / 100 ** (compact.length - digits.length) : 0;
  }),
  VALUETOTEXT: fn('value: any, format?: int', (value, form = 0) => valueText(value, isStrictForm(form))),
  ARRAYTOTEXT: fn('array: values, format?: int', (array, form = 0) => {
    const isStrict = isStrictForm(form);
    const table = asTable(array);
    const texts = table.toRows().flatMap((row) => row.map((value) => valueText(value, isStrict)));
    if (!isStrict) return joinTexts(texts, () => ', ');
    return `{${joinTexts(texts, (index) => ((index + 1) % table.width ? ',' : ';'))}}`;
  }),
};
