// Columns of money or of percentages.
import { asTyped } from '../../kit/index.js';
import type { DecimalMark } from '../options.js';
import type { FileFormat } from '../table/table.js';

/** A number with its unit taken off. */
export interface Amount {
  /** With its sign. */
  number: string;
  unit: string;
  /** What stands before and after the digits, apart from signs. One of them has the unit. */
  before: string;
  after: string;
}

const CODES = 'USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RUB|TRY|ZAR|KRW|SGD|HKD';
const CURRENCY = `(?:[A-Z]{1,2}(?=[$¥£]))?\\p{Sc}|${CODES}|kr\\.?|Fr\\.|zł|Kč|Ft|lei|円|元|원|руб\\.?`;
const DIGITS = "[.,]?\\d(?:[\\d.,' ]*\\d)?";
const UNIT_FIRST = new RegExp(`^([-+(]?)((?:${CURRENCY}|%) ?)([-+(]?${DIGITS}[-)]?)$`, 'u');
const UNIT_LAST = new RegExp(`^([-+(]?${DIGITS}[-)]?)( ?(?:${CURRENCY}|%))(\\)?)$`, 'u');
const LONGEST = 40;

export function readAmount(text: string): Amount | undefined {
  if (text.length > LONGEST || !/\p{Nd}/u.test(text)) return undefined;
  const typed = asTyped(text).replace(/ {2,}/g, ' ');
  const first = UNIT_FIRST.exec(typed);
  if (first) return { number: first[1] + first[3], unit: first[2].trim(), before: first[2], after: '' };
  const last = UNIT_LAST.exec(typed);
  return last ? { number: last[1] + last[3], unit: last[2].trim(), before: '', after: last[2] } : undefined;
}

/** In `$1,249` the comma stands between thousands: those who write decimal commas put these signs last, or a space after them. */
export const impliedMark = ({ before }: Amount, text: string): DecimalMark | undefined =>
  /^[$£¥₹₩]$/.test(before) && text.includes(',') ? '.' : undefined;

/** Shows numbers as the file wrote them. */
export function formatOfAmounts({ unit, before, after }: Amount, decimals: number): FileFormat {
  const digits = (unit === '%' ? '0' : '0,0') + (decimals ? `.${'0'.repeat(decimals)}` : '');
  // Without `currency`, a `$` in a pattern is the currency of the grid's locale.
  return { numericFormat: { pattern: before + digits + after, ...(unit.includes('$') && { currency: 'USD' }) } };
}
