// Dates and times in a column that has no type. Their format is worked out from the seeds, and the series keeps it.
import {
  DAY,
  formatOf,
  indexOfName,
  isReal,
  localeFormat,
  namesAlone,
  orderOf,
  withDigitsOf,
  withLatinDigits,
  type DateFormat,
} from '../../../kit/index.js';
import { cycleThrough, datesThrough, type Line } from './lines.js';
import { inStyleOf } from './names.js';
import type { Series } from './series.js';

/** A clock, a number with or without an ending such as "th", a word, or anything else. */
const PARTS =
  /\d\d?(?::\d\d){1,2}(?:\.\d{3})?(?: ?[ap]m\b)?|\b\d\d? ?[ap]m\b|\d+(?:(?:st|nd|rd|th)\b)?|[\p{L}\p{M}]+|[^]/giu;
const ZONE = /(?<=\d:\d\d(?:\.\d+)?)(?:Z|[+-]\d\d:?\d\d)$/;
const CLOCK = /^\d.*(?::|[ap]m$)/i;

/** The same part of every seed. */
type Column = string[];

const quoted = (text: string): string => (/^[-/.,: ]$/.test(text) ? text : `[${text}]`);
const hasOneDigit = (column: Column): boolean => column.some((text) => /^\d(?!\d)/.test(text));
const hasLeadingZero = (column: Column): boolean => column.some((text) => /^0\d/.test(text));

function clockTokens(column: Column): string {
  const [, rest, gap, half] = /^\d+([:.\d]*)( ?)([ap]m)?$/i.exec(column[0]) as RegExpExecArray;
  const isPadded = half ? hasLeadingZero(column) : !hasOneDigit(column);
  const hour = (half ? 'h' : 'H').repeat(isPadded ? 2 : 1);
  const halfToken = !half ? '' : half === half.toLowerCase() ? 'aaa' : 'a';
  return hour + ':mm:ss.SSS'.slice(0, rest.length) + gap + halfToken;
}

/** The token of a word that is a month or a weekday in every seed. */
function nameToken(column: Column, locale: string): string | undefined {
  for (const [field, letter] of [['month', 'M'] as const, ['weekday', 'E'] as const]) {
    if (column.some((word) => indexOfName(field, word, locale) < 0)) continue;
    const long = namesAlone(field, 'long', locale);
    const isShort = column.some((word) => word.length < long[indexOfName(field, word, locale)].length);
    return letter.repeat(isShort ? 3 : 4);
  }
  return undefined;
}

/** The ways to take a date's numbers for its year, month and day, the likeliest first. */
function rolesFor(numbers: Column[], hasMonthName: boolean, separator: string, locale: string): string[] {
  const isYear = (column: Column): boolean => column.every((text) => /^\d{4}$/.test(text));
  const shape = numbers.map((column) => (isYear(column) ? 'y' : 'n')).join('');
  if (hasMonthName) return { n: ['d'], y: ['y'], ny: ['dy'], yn: ['yd'], nn: ['dy'] }[shape] ?? [];

  const dayAndMonth = orderOf(localeFormat(locale)) === 'DMY' || separator === '.' ? ['dM', 'Md'] : ['Md', 'dM'];
  const isPadded = !numbers.some(hasOneDigit);
  const areNearYears = numbers.filter(isYear).every((column) => /^(19|20)/.test(column[0]));
  if (shape === 'ynn') return ['yMd'];
  if (shape === 'nny') return dayAndMonth.map((roles) => `${roles}y`);
  // Without these limits, the version 1.2.10, the number 10.12 and the code 4711-12 would be dates.
  if (shape === 'nnn' && (isPadded || separator === '/')) return dayAndMonth.map((roles) => `${roles}y`);
  if (shape === 'yn' && areNearYears && separator !== '.') return ['yM'];
  if (shape === 'ny' && areNearYears && separator !== '.') return ['My'];
  return shape === 'nn' && separator === '/' ? dayAndMonth : [];
}

function numberToken(role: string, column: Column, isPaddedElsewhere: boolean): string {
  if (role === 'y') return column[0].length === 4 ? 'yyyy' : 'yy';
  if (/\D/.test(column[0])) return 'do';
  return hasLeadingZero(column) || (isPaddedElsewhere && !hasOneDigit(column)) ? role + role : role;
}

/** The formats that the seeds may be in, the likeliest first. */
function formatsFor(columns: Column[], names: string, locale: string): string[] {
  const isNumber = ([text]: Column): boolean => /^\d/.test(text) && !CLOCK.test(text);
  const tokens = columns.map((column) => {
    if (CLOCK.test(column[0])) return clockTokens(column);
    return isNumber(column) ? undefined : (nameToken(column, names) ?? quoted(column[0]));
  });
  const numbers = columns.filter(isNumber);
  const hasMonthName = tokens.some((token) => token?.startsWith('M'));
  if (!numbers.length) return columns.some(([text]) => CLOCK.test(text)) ? [tokens.join('')] : [];

  const separator = columns[columns.indexOf(numbers[0]) + 1]?.[0] ?? '';
  const isAlone = columns.every(([text]) => !/^\p{L}/u.test(text) || /^[年月日년월일]$/.test(text));
  // Among words, two numbers are more often "page 1/12" or "invoice 2025-12".
  const isDateLike = hasMonthName || (/^[-/.年月년월]$/.test(separator) && (isAlone || numbers.length === 3));
  const isPadded = numbers.some(hasLeadingZero) || (!hasMonthName && !numbers.some(hasOneDigit));
  return (isDateLike ? rolesFor(numbers, hasMonthName, separator, locale) : []).map((roles) => {
    const filled = numbers.map((column, index) => numberToken(roles[index], column, isPadded));
    return tokens.map((token) => token ?? filled.shift()).join('');
  });
}

function lineIn(format: DateFormat, seeds: string[]): Line | undefined {
  const times = seeds.map((seed) => format.read(seed));
  if (!times.every(isReal)) return undefined;
  if (format.fields.includes('month')) return datesThrough(times);
  return cycleThrough(
    times.map((time) => time % DAY),
    DAY,
  );
}

function compile(tokens: string, names: string): DateFormat | undefined {
  try {
    return formatOf(tokens, names, 'the format of the seeds');
  } catch {
    // Text that has brackets of its own is no date.
    return undefined;
  }
}

export function dateText(given: string[], locale: string): Series | undefined {
  const zone = ZONE.exec(given[0])?.[0] ?? '';
  if (given.length < 2 || !given.every((seed) => seed.endsWith(zone))) return undefined;
  const seeds = given.map((seed) => withLatinDigits(seed.slice(0, seed.length - zone.length)));
  const parts = seeds.map((seed): string[] => seed.match(PARTS) ?? []);
  const columns = parts[0].map((_, index) => parts.map((list) => list[index] ?? ''));

  for (const names of [locale, 'en-US']) {
    for (const tokens of formatsFor(columns, names, locale)) {
      const format = compile(tokens, names);
      const line = format && lineIn(format, seeds);
      if (!line) continue;
      const model = parts[0].find((part) => indexOfName('month', part, names) >= 0);
      const restyled = (word: string): string =>
        model && indexOfName('month', word, names) >= 0 ? inStyleOf(model, word, names) : word;
      return (position) => {
        const text = format.write(line(position));
        if (!isReal(format.read(text))) return undefined;
        return withDigitsOf(given[0], text.replace(/[\p{L}\p{M}]+/gu, restyled)) + zone;
      };
    }
  }
  return undefined;
}
