// Between numbers and text, in American English.
import { toNumber, toText } from '../values/coerce.js';
import { isError, need, VALUE } from '../values/errors.js';
import { asTable, type Result } from '../values/value.js';
import { fn, type Functions } from './define.js';
import { joinTexts } from './text.js';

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
