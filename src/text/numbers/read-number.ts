// The one reader of numbers. Cells, paste, fill, sorting, filters and files all come here.
import { asTyped } from '../characters.js';
import { isExact, readPlainNumber } from './decimals.js';
import { notationsOf, type NumberNotation } from './notation.js';

/** A number that a double would round. */
export const TOO_PRECISE = Symbol('too precise');

/** `undefined` for text that is not surely a number. */
export type NumberReading = number | typeof TOO_PRECISE | undefined;

const CURRENCY = /(?:\b[A-Z]{1,2}(?=[$¥£]))?(?!¢)\p{Sc}|USD|EUR|GBP|CHF|JPY|kr\.?|S?Fr\.?|zł|Kč|Ft|lei|円|元/u;
/** What stands before the digits, the digits, and what stands after them. Given a digit it matches at the first try. */
const PARTS = /^(?=\D*\d)((?:[^\d.,٫]|(?<=[kF]r)\.)*)(.*\d[.,]?)(\D*)$/s;
/** Room for any double with all of its digits and marks. */
const LONGEST_NUMBER = 2000;
/** What may stand around the digits, which are `#`. It captures the forms that are negative. */
const SIGNS = /^(?:\+?#|([-–]#|#-|\(#\)))$/;
/** In `250.–`, `250,-`, `250:-` and `250/-`, the dash stands for no cents. */
const NO_CENTS = /(?<=\d)(?:([.,])|[:/]) ?[-–—]{1,2}(?!\D*\d)/;
/** In `–,50 €` it stands for no euros. A typed minus is a hyphen, and a printed one has a digit after it. */
const NO_EUROS = /(?<!\d)[–—](?=,\d\d(?!\d))/;
const NO_FRANCS = /[–—](?=\.\d)|(?<=(?:CHF|Fr\.?) ?)-(?=\.\d)/;

/** Reads a number with its sign, and a currency or percent sign. It is multiplied by ten to the `power`. */
export function readNumberIn(text: string, notation: NumberNotation, power = 0): NumberReading {
  if (text.length > LONGEST_NUMBER) return undefined;
  const written = asTyped(text)
    .trim()
    .replace(NO_CENTS, (_, mark?: string) => (mark ? `${mark}0` : ''));
  const parts = PARTS.exec(written);
  const match = parts && notation.digits.exec(parts[2]);
  if (!match) return undefined;

  const [, whole, fraction = '', exponent = '0'] = match;
  const around = `${parts[1]}#${parts[3]}`.replaceAll(' ', '');
  const isPercent = around.includes('%');
  const sign = SIGNS.exec(around.replace(isPercent ? '%' : CURRENCY, ''));
  if (!sign || !(whole || fraction)) return undefined;

  // Moving the exponent is exact, where dividing by 100 is not.
  const plain = `${whole.replace(/\D/g, '')}.${fraction}e${Number(exponent) + power - (isPercent ? 2 : 0)}`;
  const number = Number(plain);
  if (number === Infinity) return undefined;
  if (!isExact(plain)) return TOO_PRECISE;
  return sign[1] && number ? -number : number;
}

/** Reads text as `locale` writes numbers or money. */
export function readNumber(text: string, locale: string, power = 0): NumberReading {
  const { plain, money, isSwiss } = notationsOf(locale);
  const number = power ? undefined : readPlainNumber(text, plain.decimal);
  // Minus zero is zero.
  if (number !== undefined) return number || 0;
  const written = text.replace(isSwiss ? NO_FRANCS : NO_EUROS, '0');
  return readNumberIn(written, plain, power) ?? readNumberIn(written, money, power);
}
