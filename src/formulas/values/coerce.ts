// Excel's rules for taking a value as another kind. Those named `to…` throw the error that they meet.
import { amountInText } from './amounts.js';
import { isError, need, VALUE, type FormulaError } from './errors.js';
import { serialInText } from './moments.js';
import type { Result } from './value.js';

const PLAIN_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const LONGEST_NUMBER_TEXT = 255;
/** Past this many characters, a number is written with an exponent. */
const LONGEST_PLAIN_NUMBER = 20;
const EXACT_POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

const bits = new DataView(new ArrayBuffer(8));

/** The exponent that a number has in binary. A logarithm would take longer than all the rest of a simple formula. */
function binaryExponentOf(number: number): number {
  bits.setFloat64(0, number);
  return ((bits.getUint16(0) >> 4) & 0x7ff) - 1023;
}

/** Excel keeps 15 digits, which hides most of what binary fractions get wrong. */
export function to15Digits(number: number): number {
  // The binary exponent leaves two powers of ten that may put 15 digits before the point.
  const power = 14 - Math.floor(binaryExponentOf(number) * Math.LOG10E * Math.LN2);
  const scale = EXACT_POWERS[Math.abs(number) * EXACT_POWERS[power] < 1e15 ? power : power - 1];
  // Going through text is ten times slower, and is needed only where the power of ten is not exact.
  return scale && power < EXACT_POWERS.length ? Math.round(number * scale) / scale : Number(number.toPrecision(15));
}

/** The number that text would be if it were typed in American Excel: `1,200`, `5%`, `$3`, a date or a time. */
export function numberInText(text: string): number | undefined {
  if (text.length > LONGEST_NUMBER_TEXT || !/\d/.test(text)) return undefined;
  const number = PLAIN_NUMBER.test(text) ? Number(text) : (amountInText(text) ?? serialInText(text));
  return Number.isFinite(number) ? number : undefined;
}

export function numberOrError(value: Result): number | FormulaError {
  if (typeof value === 'string') return numberInText(value) ?? VALUE;
  return isError(value) ? value : Number(value);
}

export function toNumber(value: Result): number {
  return typeof value === 'number' ? value : withoutError(numberOrError(value));
}

function numberText(number: number): string {
  if (Number.isInteger(number) && Math.abs(number) < 1e15) return String(number);
  const [mantissa, power] = Math.abs(number).toExponential(14).split('e');
  const digits = mantissa.replace('.', '').replace(/0+$/, '');
  const exponent = Number(power);
  const sign = number < 0 ? '-' : '';
  const withPoint = (text: string, at: number): string =>
    at < text.length ? `${text.slice(0, at)}.${text.slice(at)}` : text.padEnd(at, '0');

  const plain = exponent < 0 ? withPoint('0'.repeat(-exponent) + digits, 1) : withPoint(digits, exponent + 1);
  if (plain.length <= LONGEST_PLAIN_NUMBER) return sign + plain;
  return `${sign}${withPoint(digits, 1)}E${power[0]}${power.slice(1).padStart(2, '0')}`;
}

export function toText(value: Result): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  return String(withoutError(value) ?? '').toUpperCase();
}

export function booleanInText(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
}

export function toBoolean(value: Result): boolean {
  if (typeof value !== 'string') return Boolean(withoutError(value));
  const boolean = booleanInText(value);
  need(boolean !== undefined, VALUE);
  return boolean;
}

export function withoutError<Kind>(value: Kind | FormulaError): Kind {
  if (isError(value)) throw value;
  return value;
}
