import type { CellValue } from '../../api/data.js';
import { checkLimit, LIMITS } from './limits.js';

export function isEmpty(value: unknown): value is null | undefined | '' {
  return value == null || value === '';
}

/** A value as text. Nothing is the empty string. */
export function stringify(value: CellValue): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  return typeof value === 'object' && typeof value.toString !== 'function' ? JSON.stringify(value) : String(value);
}

/** Puts `values.name` in the place of each `{name}` in a phrase. */
export function fillIn(phrase: string, values: Record<string, unknown> = {}): string {
  return phrase.replace(/\{(\w+)\}/g, (whole, name: string) => (name in values ? stringify(values[name]) : whole));
}

/** Whether a value is an object literal, from this window or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Copies arrays and object literals down to `depth` levels. Everything else is shared. */
export function copyOf<Value>(value: Value, depth = 8): Value {
  if (depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => copyOf(item, depth - 1)) as Value;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item, depth - 1)])) as Value;
}

/** Compares arrays and object literals by content down to `depth` levels, and everything else by identity. */
export function isEqual(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index], depth - 1));
  }
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b);
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isEqual(a[key], b[key], depth - 1));
}

export function clamp(number: number, least: number, most: number): number {
  return Math.max(least, Math.min(number, most));
}

/** The whole numbers from `first`, `amount` of them. */
export function sequence(first: number, amount: number): number[] {
  // A list of all the rows of a data source would crash the page. Groups and details may triple those of an array.
  if (amount > 3 * LIMITS.rows) checkLimit('rows', amount, 'the range');
  return Array.from({ length: amount }, (_, index) => first + index);
}
