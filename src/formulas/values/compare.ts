import { to15Digits } from './coerce.js';
import type { Result } from './value.js';

/** It is slow to make, and many formulas compare no text. */
let collator: Intl.Collator | undefined;

const RANKS: Record<string, number> = { number: 0, string: 1, boolean: 2, object: 3 };

/** Numbers that agree in 15 digits are equal, so that `0.1 + 0.2 = 0.3`. */
export function compareNumbers(a: number, b: number): number {
  if (a === b) return 0;
  const isClose = Math.abs(a - b) < Math.abs(a) * 1e-14;
  if (isClose && to15Digits(a) === to15Digits(b)) return 0;
  return a < b ? -1 : 1;
}

/** What an empty cell counts as beside another value. */
function blankBeside(other: Result): Result {
  if (typeof other === 'string') return '';
  return typeof other === 'boolean' ? false : 0;
}

/** Excel's order: numbers, text without regard to case, `FALSE`, `TRUE`, errors. */
export function compare(a: Result, b: Result): number {
  a ??= blankBeside(b);
  b ??= blankBeside(a);
  if (typeof a !== typeof b) return RANKS[typeof a] - RANKS[typeof b];
  if (a === b) return 0;
  if (typeof a === 'string')
    return (collator ??= new Intl.Collator('en', { sensitivity: 'accent' })).compare(a, b as string);
  return typeof a === 'object' ? 0 : compareNumbers(Number(a), Number(b));
}

/** What each comparison asks of the result of `compare`. */
export const COMPARISONS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Gives the same key to values that count as the same. */
export type KeyOf = (value: Result) => unknown;

/** For exact lookups, in which `1` is not `"1"`. */
export const lookupKey: KeyOf = (value) => (typeof value === 'string' ? value.toLowerCase() : value);
