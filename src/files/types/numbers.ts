import { asTyped, NOTATION_BY_MARK, readNumberIn, readPlainNumber, TOO_PRECISE } from '../../kit/index.js';
import type { DecimalMark } from '../options.js';

/** Digits that name something, such as a postcode or a card number, and that a number would spoil. */
export const IDENTIFIER = Symbol('identifier');

// Leading zeros, more digits than a spreadsheet keeps, and phone numbers.
const CODE = /^(?:0\d+|-?\d{16,}|\+\d{8,}|\d{3}(?: \d{3}){2,})$/;
const ADDRESS = /^(?:[12]\d\d\.){3}[12]\d\d$/;

/** Digits, separators and signs. A currency or a percent sign would be lost from a column of plain numbers. */
const BARE = /^[-+(]?[\d.,٫][\d.,' ٫٬]*(?:e[-+]?\d+)?[-)]?$/i;
/** In a cell these are numbers. In a file, "01.5", "12E3" and "3." are more often a code or a heading. */
const CODE_LIKE = /^[-+(]?(?:0\d|\d+E\d)|[.,]\)?$/;

/** A number that is nothing but its digits, a minus and this decimal mark. A zero before other digits makes a code. */
export function readPlainFileNumber(text: string, mark: DecimalMark): number | undefined {
  const first = text[0] === '-' ? 1 : 0;
  const isOdd = text[first] === '0' && text.length > 1 && text[first + 1] !== mark;
  return isOdd ? undefined : readPlainNumber(text, mark);
}

/** The number that a text spells with this decimal mark, if any. */
export function readFileNumber(text: string, mark: DecimalMark): number | typeof IDENTIFIER | undefined {
  const plain = readPlainFileNumber(text, mark);
  if (plain !== undefined) return plain;
  if (CODE.test(text)) return IDENTIFIER;
  if (text.length > 400 || !/^[-+(.,\u2212\uff0b-\uff0e\p{Nd}\p{Cf}]/u.test(text) || ADDRESS.test(text))
    return undefined;

  const typed = asTyped(text);
  if (CODE.test(typed)) return IDENTIFIER;
  if (!BARE.test(typed) || CODE_LIKE.test(typed)) return undefined;
  const number = readNumberIn(typed, NOTATION_BY_MARK[mark]);
  return number === TOO_PRECISE ? IDENTIFIER : number;
}

/** Whether a text is a number with a currency or unit beside it. */
export function hasUnit(text: string): boolean {
  return /^-?(?:\p{Sc}\s?-?\d[\d.,\s]*|\d[\d.,]*(?:\s?[%\p{Sc}]|\s[\p{L}°/²³]{1,5}))$/u.test(text);
}

/** Whether a text stands for a missing value, or is a spreadsheet's error. */
export function isPlaceholder(text: string): boolean {
  return /^(?:n\/?a|nan|null|none|nil|[-+]?inf(?:inity)?|[-–—?.]+|#[A-Z/0]+[!?]?|#+)$/i.test(text);
}
