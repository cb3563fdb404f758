// The values of filters, to JSON and back.
import { isDate, readableText, type CellProperties, type CellValue, type StateValue } from '../../kit/index.js';

export function toStateValue(value: CellValue, column: CellProperties): StateValue {
  if (value == null) return null;
  if (Array.isArray(value)) return value.map((one) => toStateValue(one, column));
  if (isDate(value)) return Number.isNaN(value.getTime()) ? null : { date: value.toISOString() };
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { number: String(value) };
  // Filters know any other object by its text.
  return typeof value === 'boolean' || typeof value === 'string' ? value : readableText(value, column);
}

export function fromStateValue(value: StateValue): CellValue {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(fromStateValue);
  if ('date' in value) return new Date(value.date);
  return 'bigint' in value ? BigInt(value.bigint) : Number(value.number);
}

const MOST_DEPTH = 20;
/** What else `Date.parse` reads differs among browsers. */
const ISO_DAY = /^(\d{4}|[-+]\d{6})-\d\d-\d\d(T|$)/;
/** Some browsers cannot make a much longer one. */
const BIGINT = /^-?\d{1,10000}$/;

export function isStateValue(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (!value) return true;
  if (Array.isArray(value)) return depth < MOST_DEPTH && Array.from(value).every((one) => isStateValue(one, depth + 1));
  const [[kind, text] = [], ...others] = Object.entries(value);
  if (others.length || typeof text !== 'string') return false;
  if (kind === 'date') return ISO_DAY.test(text) && !Number.isNaN(Date.parse(text));
  return kind === 'bigint' ? BIGINT.test(text) : kind === 'number' && /^(NaN|-?Infinity)$/.test(text);
}
