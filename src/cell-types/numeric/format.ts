import { badValue, messageOf, type CellProperties } from '../../kit/index.js';
import { localeOf, notationOf } from './notation.js';
import { compilePattern } from './pattern.js';

/** `Intl.NumberFormat` options, or a pattern. */
export interface NumericFormat extends Intl.NumberFormatOptions {
  /** Such as `'$0,0.00'`. Of the other options only `currency` counts beside it. */
  pattern?: string;
  /** A language tag that takes the place of `locale`. */
  culture?: string;
}

interface Formatter {
  locale: string;
  write(value: number): string;
  /** What it writes around the digits, such as a currency or a unit, longest first. */
  words: string[];
}

const MOST_FORMATTERS = 500;
const byIdentity = new WeakMap<NumericFormat, Formatter>();
/** A `cells` function makes a new, equal object for every cell. */
const byContent = new Map<string, Formatter>();

/** Every digit and no grouping, with the locale's decimal separator. */
export function plainNumber(value: number, cell: CellProperties): string {
  const text = String(value);
  if (Number.isSafeInteger(value)) return text;
  const { decimal } = notationOf(localeOf(cell));
  return decimal === '.' ? text : text.replace('.', decimal);
}

export function formatterOf(format: NumericFormat, locale: string): Formatter {
  let formatter = byIdentity.get(format);
  if (formatter?.locale === locale) return formatter;
  if (typeof format !== 'object') throw badValue('numericFormat', format, 'Intl.NumberFormat options or { pattern }');
  const key = locale + JSON.stringify(format);
  formatter = byContent.get(key) ?? createFormatter(format, locale);
  if (byContent.size >= MOST_FORMATTERS) byContent.clear();
  byContent.set(key, formatter);
  byIdentity.set(format, formatter);
  return formatter;
}

function createFormatter(format: NumericFormat, locale: string): Formatter {
  // It names a bad locale as the cause.
  notationOf(locale);
  if (format.pattern) {
    const write = compilePattern(format.pattern, locale, format.currency);
    const around = write(1).split(/\p{Nd}(?:.*\p{Nd})?/u);
    return { locale, write, words: wordsIn(around.map((text) => text.replace(/[+%]/g, ''))) };
  }
  try {
    const intl = new Intl.NumberFormat(locale, format);
    // A unit's name changes with the amount.
    const parts = [0, 1, 2, 5, 1.5].flatMap((sample) => intl.formatToParts(sample));
    const names = parts.filter(({ type }) => type === 'currency' || type === 'unit').map(({ value }) => value);
    return { locale, write: intl.format, words: wordsIn([...names, format.currency ?? '']) };
  } catch (error) {
    throw badValue('numericFormat', format, `options that Intl.NumberFormat takes (${messageOf(error)})`);
  }
}

function wordsIn(texts: string[]): string[] {
  return [...new Set(texts.map((text) => text.trim()).filter(Boolean))].sort((a, b) => b.length - a.length);
}
