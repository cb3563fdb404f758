// Dates and times in a column that has no type. Their format is worked out from the seeds, and the series keeps it.
import {
  DAY,
  fieldsOf,
  formatOf,
  indexOfName,
  isReal,
  localeFormat,
  namesAlone,
  notationsOf,
  orderOf,
  sequence,
  timeOfDay,
  withDigitsOf,
  withLatinDigits,
  type DateFormat,
  type WallTime,
} from '../../../kit/index.js';
import { cycleThrough, datesThrough, inLikelyYears, type Line } from './lines.js';
import { inStyleOf } from './names.js';
import type { Series } from './series.js';

/** A clock, a number with or without an ending such as "th", a word, or anything else. */
const PARTS =
  /\d\d?(?::\d\d){1,2}(?:\.\d{3})?(?: ?[ap]m\b)?|\b\d\d?(?: ?[ap]m|h\d\d)\b|\d+(?:(?:st|nd|rd|th)\b)?|[\p{L}\p{M}]+(?:\.(?= |$))?|[^]/giu;
const ZONE = /(?<=\d:\d\d(?:\.\d+)?)(?:Z|[+-]\d\d:?\d\d)$/;
const CLOCK = /^\d.*(?::|[ap]m$|h\d)/i;

/** The same part of every seed. */
type Column = string[];

const partsOf = (seed: string): string[] => seed.match(PARTS) ?? [];
const quoted = (text: string): string => (/^[-/.,: ]$/.test(text) ? text : `[${text}]`);
const isNumber = ([text]: Column): boolean => /^\d/.test(text) && !CLOCK.test(text);
const hasOneDigit = (column: Column): boolean => column.some((text) => /^\d(?!\d)/.test(text));
const hasLeadingZero = (column: Column): boolean => column.some((text) => /^0\d/.test(text));

function clockTokens(column: Column): string {
  if (/h/i.test(column[0])) return `${hasLeadingZero(column) ? 'HH' : 'H'}[h]mm`;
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
    const isShort = column.some(
      (word) => word.endsWith('.') || word.length < long[indexOfName(field, word, locale)].length,
    );
    return letter.repeat(isShort ? 3 : 4);
  }
  return undefined;
}

/** Whether the number in `Nov-25` or in `Dec 25`, `Jan 26` is a year: the month changes, and the number hardly does. */
function isShortYear(number: Column, month: Column, gap: string): boolean {
  const steps = number.slice(1).map((text, index) => Math.abs(Number(text) - Number(number[index])));
  const mayBeYears = number.every((text) => /^\d\d$/.test(text)) && steps.every((step) => step <= 1);
  return mayBeYears && month[0] !== month[1] && (gap !== ' ' || steps.includes(1));
}

/** Each number as `y` if it has four digits, and else as `n`. */
const shapeOf = (numbers: Column[]): string =>
  numbers.map((column) => (column.every((text) => /^\d{4}$/.test(text)) ? 'y' : 'n')).join('');

/** The ways to take the numbers beside the name of a month for a year and a day. */
function rolesBeside(month: Column, columns: Column[]): string[] {
  const numbers = columns.filter(isNumber);
  const [monthAt, firstAt, lastAt] = [month, numbers[0], numbers.at(-1) as Column].map((one) => columns.indexOf(one));
  const shape = shapeOf(numbers);
  if (shape === 'n')
    return monthAt < firstAt && isShortYear(numbers[0], month, columns[firstAt - 1][0]) ? ['y'] : ['d'];
  // "10-16 Jan" and "Jan 10-16" are spans of days.
  const isSpan = lastAt === firstAt + 2 && columns[firstAt + 1][0] !== ' ' && columns[firstAt - 1]?.[0] !== '-';
  if (shape === 'nn') return monthAt < lastAt && !isSpan ? ['dy'] : [];
  return { y: ['y'], ny: ['dy'], yn: ['yd'] }[shape] ?? [];
}

/** The ways to take a date that is all numbers for its year, month and day, the likeliest first. */
function rolesAmong(columns: Column[], locale: string): string[] {
  const numbers = columns.filter(isNumber);
  const [separator, ending] = numbers.map((column) => columns[columns.indexOf(column) + 1]?.[0] ?? '');
  const isAlone = columns.every(([text]) => !/^\p{L}/u.test(text) || /^[年月日년월일]$/.test(text));
  // Among words, two numbers are more often "page 1/12" or "invoice 2025-12".
  if (!/^[-/.年月년월]$/.test(separator) || !(isAlone || numbers.length === 3)) return [];

  const shape = shapeOf(numbers);
  const dayAndMonth = orderOf(localeFormat(locale)) === 'DMY' || separator === '.' ? ['dM', 'Md'] : ['Md', 'dM'];
  const withYear = dayAndMonth.map((roles) => `${roles}y`);
  const isYearFirst = orderOf(localeFormat(locale)) === 'YMD';
  if (shape === 'ynn') return ['yMd'];
  if (shape === 'nny') return withYear;
  if (shape === 'nn' && /[月월]/.test(separator)) return ['Md'];

  // Without these limits, the version 1.2.10, the number 10.12 and the code 4711-12 would be dates.
  const isPadded = !numbers.some(hasOneDigit);
  const isSurelyDate = isPadded || separator === '/';
  if (shape === 'nnn' && isSurelyDate) return isYearFirst ? ['yMd', ...withYear] : withYear;
  if (shape === 'nn' && separator !== '.') return isSurelyDate ? dayAndMonth : [];
  // "30.1." and "31.1." are days, but "3.1." and "3.2." are headings.
  if (shape === 'nn') return ending === '.' && (isPadded || numbers[1][0] === numbers[1][1]) ? ['dM'] : [];
  const hasNearYear = numbers.some(([text]) => /^(19|20)\d\d$/.test(text));
  if (!hasNearYear || (separator === '.' && notationsOf(locale).plain.decimal === '.')) return [];
  return { yn: ['yM'], ny: ['My'] }[shape] ?? [];
}

function numberToken(role: string, column: Column, isPaddedElsewhere: boolean): string {
  if (role === 'y') return column[0].length === 4 ? 'yyyy' : 'yy';
  if (/\D/.test(column[0])) return 'do';
  return hasLeadingZero(column) || (isPaddedElsewhere && !hasOneDigit(column)) ? role + role : role;
}

/** The formats that the seeds may be in, the likeliest first. */
function formatsFor(columns: Column[], names: string, locale: string): string[] {
  const tokens = columns.map((column) => {
    if (CLOCK.test(column[0])) return clockTokens(column);
    return isNumber(column) ? undefined : (nameToken(column, names) ?? quoted(column[0]));
  });
  const numbers = columns.filter(isNumber);
  const month = columns.find((_, index) => tokens[index]?.startsWith('M'));
  if (!numbers.length) return columns.some(([text]) => CLOCK.test(text)) ? [tokens.join('')] : [];

  const isPadded = numbers.some(hasLeadingZero) || (!month && !numbers.some(hasOneDigit));
  return (month ? rolesBeside(month, columns) : rolesAmong(columns, locale)).map((roles) => {
    const filled = numbers.map((column, index) => numberToken(roles[index], column, isPadded));
    return tokens.map((token) => token ?? filled.shift()).join('');
  });
}

function lineIn(format: DateFormat, seeds: string[], names: string): Line | undefined {
  const { fields } = format;
  const times = seeds.map((seed) => format.read(seed));
  // A field comes twice in a span, such as "9:00-9:30" or "Jan-Mar 2025", which is no one moment.
  if (!times.every(isReal) || new Set(fields).size < fields.length) return undefined;
  if (fields.includes('year')) return datesThrough(times);

  const hasItsWeekday = (time: WallTime, index: number): boolean =>
    !fields.includes('weekday') ||
    partsOf(seeds[index]).some((part) => indexOfName('weekday', part, names) === fieldsOf(time)[7]);
  if (fields.includes('month')) {
    const dated = inLikelyYears(times, hasItsWeekday);
    return dated && datesThrough(dated);
  }
  const days = fields.includes('weekday') ? 7 : 1;
  const inCycle = times.map((time, index) => {
    const choices = sequence(0, days).map((day) => day * DAY + timeOfDay(time));
    return choices.find((choice) => hasItsWeekday(choice, index)) ?? NaN;
  });
  return cycleThrough(inCycle, days * DAY);
}

function compile(tokens: string, names: string): DateFormat | undefined {
  try {
    return formatOf(tokens, names, 'the format of the seeds');
  } catch {
    // Text that has brackets of its own is no date.
    return undefined;
  }
}

/** Clocks such as "9.30am", "9.30 Uhr" and "9:30 a.m." are read as "9:30am" is, and then written in their own way. */
const SPELLINGS = [
  { own: /\b([ap])\.(m)\./i, asUsual: '$1$2', usual: /(?<=\d ?)([ap])(m)\b/i, asOwn: '$1.$2.' },
  { own: /(?<=\d)\.(?=\d\d ?(?:[ap]\.?m|Uhr|uur)\b)/i, asUsual: ':', usual: /(?<=\d):(?=\d)/, asOwn: '.' },
];

export function dateText(given: string[], locale: string): Series | undefined {
  const zone = ZONE.exec(given[0])?.[0] ?? '';
  if (given.length < 2 || !given.every((seed) => seed.endsWith(zone))) return undefined;
  const spellings = SPELLINGS.filter(({ own }) => own.test(given[0]));
  const toUsual = (text: string): string => spellings.reduce((all, one) => all.replace(one.own, one.asUsual), text);
  const toOwn = (text: string): string => spellings.reduce((all, one) => all.replace(one.usual, one.asOwn), text);
  const seeds = given.map((seed) => toUsual(withLatinDigits(seed.slice(0, seed.length - zone.length))));
  const parts = seeds.map(partsOf);
  const columns = parts[0].map((_, index) => parts.map((list) => list[index] ?? ''));

  for (const names of [locale, 'en-US']) {
    for (const tokens of formatsFor(columns, names, locale)) {
      const format = compile(tokens, names);
      const line = format && lineIn(format, seeds, names);
      if (!line) continue;
      const model = parts[0].find((part) => indexOfName('month', part, names) >= 0);
      const restyled = (word: string): string =>
        model && indexOfName('month', word, names) >= 0 ? inStyleOf(model, word, names) : word;
      return (position) => {
        const text = format.write(line(position));
        if (!isReal(format.read(text))) return undefined;
        return withDigitsOf(given[0], toOwn(text).replace(/[\p{L}\p{M}]+/gu, restyled)) + zone;
      };
    }
  }
  return undefined;
}
