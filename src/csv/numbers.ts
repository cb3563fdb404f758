import type { DecimalMark } from './options.js';

/** Digits that name something, such as a postcode or a card number, and that a number would spoil. */
export const IDENTIFIER = Symbol('identifier');

const WHOLE = /^(?:0|-?[1-9]\d{0,14})$/;
// Leading zeros, more digits than a spreadsheet keeps, and phone numbers.
const CODE = /^(?:0\d+|-?\d{16,}|\+\d{8,}|\d{3}(?: \d{3}){2,})$/;
const ADDRESS = /^(?:[12]\d\d\.){3}[12]\d\d$/;
const SPACES = " '\u2019\u00a0\u2009\u202f";
const PATTERNS = { '.': patternFor('.', ','), ',': patternFor(',', '.') };
const PLAIN = { '.': /^-?(?:0|[1-9]\d*)\.\d+$/, ',': /^-?(?:0|[1-9]\d*),\d+$/ };

function patternFor(mark: string, group: string): RegExp {
  const thousands = `[1-9]\\d{0,2}(?:[${group}${SPACES}]\\d{3})+`;
  const lakhs = mark === '.' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  // "12E3" is more often a code than twelve thousand.
  const exponent = `e[-+]?\\d+|E[-+]\\d+|(?<=[${mark}]\\d+)E\\d+`;
  return new RegExp(`^([-+]?)(0|[1-9]\\d*|${thousands}${lakhs})?(?:[${mark}](\\d+))?(${exponent})?$`);
}

/** Whether a double holds every digit of a number in JavaScript's notation. */
export function isExact(text: string): boolean {
  const number = Math.abs(Number(text));
  const digits = /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\./gi, ''))?.[0];
  if (!digits) return true;
  if (number === 0 || number === Infinity || digits.length > 100) return false;
  const spells = (written: string): boolean => written.replace(/e.*|\./g, '') === digits;
  return digits.length <= 15 || spells(number.toExponential()) || spells(number.toExponential(digits.length - 1));
}

/** The number that a text spells with this decimal mark, if any. */
export function readNumber(text: string, mark: DecimalMark): number | typeof IDENTIFIER | undefined {
  if (WHOLE.test(text)) return Number(text);
  if (text.length < 16 && PLAIN[mark].test(text)) return Number(mark === '.' ? text : text.replace(',', '.'));
  if (CODE.test(text)) return IDENTIFIER;
  if (text.length > 400 || !/^[-+(.,\d\u2212\uff0b-\uff19]/.test(text) || ADDRESS.test(text)) return undefined;

  const signed = text
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace('\u2212', '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
  const [, sign, whole = '', decimals = '', exponent = ''] = PATTERNS[mark].exec(signed) ?? [];
  if (!whole && !decimals) return undefined;
  const plain = `${sign}${whole.replace(/\D/g, '')}.${decimals}${exponent}`;
  return isExact(plain) ? Number(plain) : IDENTIFIER;
}

/** Whether a text is a number with a currency or unit beside it. */
export function hasUnit(text: string): boolean {
  return /^-?(?:\p{Sc}\s?-?\d[\d.,\s]*|\d[\d.,]*(?:\s?[%\p{Sc}]|\s[\p{L}°/²³]{1,5}))$/u.test(text);
}

/** Whether a text stands for a missing value, or is a spreadsheet's error. */
export function isPlaceholder(text: string): boolean {
  return /^(?:n\/?a|nan|null|none|nil|[-+]?inf(?:inity)?|[-–—?.]+|#[A-Z/0]+[!?]?|#+)$/i.test(text);
}
