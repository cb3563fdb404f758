// Numbers in other bases, their bits, and Roman numerals.
import { fn, type FormulaFunction, type Functions } from '../functions/define.js';
import { toText } from '../values/coerce.js';
import { need, NUM, VALUE } from '../values/errors.js';
import type { Result } from '../values/value.js';

/** These have ten digits at most, and write a negative number as its two's complement in ten. */
const RADIXES = { BIN: 2, OCT: 8, HEX: 16 };
const DIGITS = 10;
const MOST_BITS = 48;

function readDigits(text: string, radix: number): number {
  const digits = [...text].map((digit) => parseInt(digit, radix));
  need(!digits.includes(NaN));
  return digits.reduce((number, digit) => number * radix + digit, 0);
}

function readComplement(value: Result, radix: number): number {
  need(typeof value !== 'boolean', VALUE);
  need(toText(value).length <= DIGITS);
  const number = readDigits(toText(value), radix);
  return number >= radix ** DIGITS / 2 ? number - radix ** DIGITS : number;
}

function writeComplement(number: number, radix: number, places: number | undefined): string {
  const all = radix ** DIGITS;
  need(number >= -all / 2 && number < all / 2 && (places === undefined || (places >= 1 && places <= DIGITS)));
  const text = (number < 0 ? number + all : number).toString(radix).toUpperCase();
  need(number < 0 || text.length <= (places ?? DIGITS));
  return text.padStart(places ?? 0, '0');
}

const conversions: Functions = {};
for (const [name, radix] of Object.entries(RADIXES)) {
  conversions[`${name}2DEC`] = fn('number: value', (value) => readComplement(value, radix));
  conversions[`DEC2${name}`] = fn('number: strictInt, places?: strictInt', (number, places) =>
    writeComplement(number, radix, places),
  );
  for (const [other, otherRadix] of Object.entries(RADIXES)) {
    if (other === name) continue;
    conversions[`${name}2${other}`] = fn('number: value, places?: strictInt', (value, places) =>
      writeComplement(readComplement(value, radix), otherRadix, places),
    );
  }
}

function bitsOf(number: number): bigint {
  need(Number.isInteger(number) && number >= 0 && number < 2 ** MOST_BITS);
  return BigInt(number);
}

const bitwise = (combine: (a: bigint, b: bigint) => bigint): FormulaFunction =>
  fn('number1, number2', (a, b) => Number(combine(bitsOf(a), bitsOf(b))));

const shift = (direction: number): FormulaFunction =>
  fn('number, places: int', (number, places) => {
    need(Math.abs(places) <= 53);
    const shifted = Number(bitsOf(number) << BigInt(places * direction));
    return shifted < 2 ** MOST_BITS ? shifted : NUM;
  });

const LETTERS = 'MDCLXVI';
const WORTHS = [1000, 500, 100, 50, 10, 5, 1];

/** With each step of `conciseness`, a letter may be taken from one that is a place further from it: 499 is CDXCIX, or ID. */
function roman(number: number, conciseness: number): string {
  let text = '';
  for (const [index, worth] of WORTHS.entries()) {
    text += LETTERS[index].repeat(Math.floor(number / worth));
    number %= worth;
    const nearest = index + (index % 2 ? 1 : 2);
    for (let less = Math.min(nearest + conciseness, WORTHS.length - 1); less >= nearest; less--) {
      if (number < worth - WORTHS[less]) continue;
      text += LETTERS[less] + LETTERS[index];
      number -= worth - WORTHS[less];
      break;
    }
  }
  return text;
}

function arabic(text: string): number {
  const [, sign, letters] = /^(-?)([MDCLXVI]{0,255})$/.exec(text.trim().toUpperCase()) ?? [];
  need(letters !== undefined, VALUE);
  let [sum, largest] = [0, 0];
  for (const letter of [...letters].reverse()) {
    const worth = WORTHS[LETTERS.indexOf(letter)];
    sum += worth < largest ? -worth : worth;
    largest = Math.max(largest, worth);
  }
  return sign ? -sum : sum;
}

export const numerals: Functions = {
  ...conversions,
  BASE: fn('number, radix: int, length?: int', (number, radix, length = 0) => {
    need(number >= 0 && number < 2 ** 53 && radix >= 2 && radix <= 36 && length >= 0 && length <= 255);
    return Math.floor(number).toString(radix).toUpperCase().padStart(length, '0');
  }),
  DECIMAL: fn('text: text, radix: int', (text, radix) =>
    radix >= 2 && radix <= 36 ? readDigits(text.trim(), radix) : NUM,
  ),
  BITAND: bitwise((a, b) => a & b),
  BITOR: bitwise((a, b) => a | b),
  BITXOR: bitwise((a, b) => a ^ b),
  BITLSHIFT: shift(1),
  BITRSHIFT: shift(-1),
  ROMAN: fn('number, form?: value', (number, form = 0) => {
    const conciseness = form === false ? 4 : Math.trunc(form === true ? 0 : Number(form));
    need(number >= 0 && number < 4000 && conciseness >= 0 && conciseness <= 4, VALUE);
    return roman(Math.floor(number), conciseness);
  }),
  ARABIC: fn('text: text', arabic),
};
