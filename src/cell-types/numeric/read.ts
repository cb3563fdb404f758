import type { CellProperties } from '../../kit/index.js';
import { formatterOf } from './format.js';
import { localeOf, notationOf } from './notation.js';

/** A number that a double would round. */
export const TOO_PRECISE = Symbol('too precise');

const PLAIN = /^-?\d+(?:\.\d+)?$/;
/** A double holds any 15 digits. */
const SAFE_LENGTH = 15;
const CURRENCY = /(?:\b[A-Z]{1,2}(?=[$¥£]))?(?!¢)\p{Sc}|USD|EUR|GBP|CHF|JPY|kr\.?|zł|Kč|Ft|lei|円|元/u;
/** What stands before the digits, the digits, and what stands after them. */
const PARTS = /^((?:[^\d.,٫]|(?<=kr)\.)*)(.*\d[.,]?)(\D*)$/;
const SIGNS = /^(?:\+?#|(-#|#-|\(#\)))$/;
const DIGIT = /\p{Nd}/u;

/** Unicode keeps each system's digits in order from zero, and where systems touch, each has ten. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

function normalize(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[−–]/g, '-')
    .replace('٪', '%')
    .replace(/(?!\d)\p{Nd}/gu, latinDigit);
}

/** The text without the currency or unit that the cell's own format writes. */
function withoutUnit(text: string, cell: CellProperties): string {
  if (!/[^-\d.,]/.test(text)) return text;
  const words = cell.numericFormat ? formatterOf(cell.numericFormat, localeOf(cell)).words : [];
  let bare = text;
  for (const word of words.map(normalize)) {
    const at = bare.indexOf(word);
    const rest = bare.slice(0, at) + bare.slice(at + word.length);
    if (at >= 0 && !(/\d/.test(bare.slice(0, at)) && /\d/.test(rest.slice(at)))) bare = rest;
  }
  return bare;
}

const significant = (digits: string): string => digits.replace(/\D/g, '').replace(/^0+|0+$/g, '');

/** Reads text as the cell's locale writes numbers. Gives `undefined` for what is not surely one. */
export function readNumber(text: string, cell: CellProperties): number | typeof TOO_PRECISE | undefined {
  const notation = notationOf(localeOf(cell));
  const isPlain = text.length <= SAFE_LENGTH && PLAIN.test(text);
  if (isPlain && (notation.decimal === '.' || !text.includes('.'))) return Number(text) || 0;

  const parts = PARTS.exec(withoutUnit(normalize(text.trim()), cell));
  const match = parts && notation.digits.exec(parts[2]);
  if (!match) return undefined;
  const [, whole, fraction = '', exponent = 0] = match;
  const around = `${parts[1]}#${parts[3]}`.replaceAll(' ', '');
  const isPercent = around.includes('%');
  const sign = SIGNS.exec(around.replace(isPercent ? '%' : CURRENCY, ''));
  if (!sign || !(whole || fraction)) return undefined;

  const digits = `${whole.replace(/\D/g, '')}.${fraction}`;
  // Moving the exponent is exact, where dividing by 100 is not.
  const number = Number(`${digits}e${Number(exponent) - (isPercent ? 2 : 0)}`);
  if (number === Infinity) return undefined;
  const isSafe = !exponent && digits.length <= SAFE_LENGTH;
  if (!isSafe && significant(number.toExponential().split('e')[0]) !== significant(digits)) return TOO_PRECISE;
  return sign[1] && number ? -number : number;
}
