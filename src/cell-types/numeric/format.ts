import { asTyped, badValue, messageOf, notationsOf, sequence } from '../../kit/index.js';
import { compilePattern } from './pattern.js';

/** `Intl.NumberFormat` options, or a pattern. */
export interface NumericFormat extends Intl.NumberFormatOptions {
  /** Such as `'$0,0.00'`. Of the other options only `currency` counts beside it. */
  pattern?: string;
  /** A language tag that takes the place of `locale`. */
  culture?: string;
}

/** Something that a format writes beside the digits: a currency, a unit, or an abbreviation such as the M of 1.2M. */
interface Word {
  text: string;
  /** The power of ten that it stands for. */
  power: number;
}

interface Formatter {
  locale: string;
  write(value: number): string;
  /** The longest first. */
  words: Word[];
  /** What stands before an exponent, such as `×10^`. */
  exponentMark?: string;
}

const MOST_FORMATTERS = 500;
/** Words change with the amount, in some languages in six ways. */
const SAMPLE_AMOUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1.5, 1e6];
const byIdentity = new WeakMap<NumericFormat, Formatter>();
/** A `cells` function makes a new, equal object for every cell. */
const byContent = new Map<string, Formatter>();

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
  notationsOf(locale);
  if (format.pattern) {
    const { write, intl, affixes } = compilePattern(format.pattern, locale, format.currency);
    return { locale, write, ...wordsOf(intl, affixes) };
  }
  try {
    const intl = new Intl.NumberFormat(locale, format);
    return { locale, write: intl.format, ...wordsOf(intl, [format.currency ?? '']) };
  } catch (error) {
    throw badValue('numericFormat', format, `options that Intl.NumberFormat takes (${messageOf(error)})`);
  }
}

const textsOf = (parts: Intl.NumberFormatPart[], ...types: string[]): string[] =>
  parts.filter(({ type }) => types.includes(type)).map(({ value }) => asTyped(value).trim());

/** The words of a compact format, from thousands to trillions. */
function abbreviationsOf(intl: Intl.NumberFormat): Word[] {
  const { notation, locale, compactDisplay } = intl.resolvedOptions();
  if (notation !== 'compact') return [];
  const formats = [intl, new Intl.NumberFormat(locale, { notation, compactDisplay })];
  const amounts = sequence(3, 12).flatMap((power) => [1, 1.5, 2, 2.1, 3, 5].map((lead) => lead * 10 ** power));
  return amounts.flatMap((amount) => {
    const wholeDigits = textsOf(formats[1].formatToParts(amount), 'integer').join('').length;
    const power = String(Math.round(amount)).length - wholeDigits;
    const words = formats.map((format) => textsOf(format.formatToParts(amount), 'compact').join(' '));
    return words.map((text) => ({ text, power }));
  });
}

function wordsOf(intl: Intl.NumberFormat, affixes: string[]): Pick<Formatter, 'words' | 'exponentMark'> {
  const parts = SAMPLE_AMOUNTS.flatMap((amount) => intl.formatToParts(amount));
  const names = [...textsOf(parts, 'currency', 'unit'), ...affixes.map((text) => asTyped(text).trim())];
  const all = [...abbreviationsOf(intl), ...names.map((text) => ({ text, power: 0 }))];
  const distinct = new Map(all.map((word) => [word.text, word]));
  return {
    words: [...distinct.values()].filter(({ text }) => text).sort((a, b) => b.text.length - a.text.length),
    exponentMark: textsOf(parts, 'exponentSeparator')[0],
  };
}
