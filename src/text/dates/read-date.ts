// The one reader of dates and times whose format is not known. Cells, filters and files all come here.
import { asTyped } from '../characters.js';
import { indexOfNameIn } from './names.js';
import type { DateFormat } from './pieces.js';
import { fromFields, hourOf24, isReal, readIso, type TimeReading } from './wall-clock.js';
import { fullYear } from './years.js';

export type DateOrder = 'DMY' | 'MDY' | 'YMD';

/** What a reader knows beside the text. */
interface DateHints {
  /** How to read 01/02/2003. Without it, such a date is not read. */
  order?: DateOrder;
  /** The languages of names, the likeliest first. */
  locales: readonly (string | undefined)[];
  /** Without it, a year of two digits is not read. */
  twoDigitYearMax?: number;
}

const NUMBERS = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?(?: ?г\.?)?$/;
const EASTERN = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/;
const NAME = '([\\p{L}\\p{M}]{3,})';
const DAY_FIRST = new RegExp(
  `^(\\d\\d?)(?:st|nd|rd|th|er|\\.)?[-/., ]*(?:de )?${NAME}[-/., ]*(?:de )?(\\d{4}|\\d\\d)(?: ?[гр]\\.?)?$`,
  'iu',
);
const MONTH_FIRST = new RegExp(`^${NAME}[-/., ]+(\\d\\d?)(?:st|nd|rd|th)?[-/., ]+(\\d{4})$`, 'iu');
const FIRST_WORD = /^([\p{L}\p{M}-]+)\.?,? (.*)/u;
const CLOCK = /^(\d\d?)(?:([:.]?)(\d\d)(?:\2(\d\d)(?:\.(\d{1,3})\d*)?)?)?\s*(?:([ap])\.?(?: ?m\.?)?)?$/i;
const DAY_AND_CLOCK = /^(.*?\S),?[T ](\d\d?:\d\d.*)$/;

/** The order of a format that has day, month and year, with day and month as numbers. */
export function orderOf({ fields, separator }: DateFormat): DateOrder | undefined {
  if (separator === undefined) return undefined;
  const order = fields.map((field) => ({ day: 'D', month: 'M', year: 'Y' })[field as string] ?? '').join('');
  return order === 'DMY' || order === 'MDY' || order === 'YMD' ? order : undefined;
}

/** A time of day such as `9`, `930`, `9:30:15` or `9.30 p.m.`, on 1 January 1970. */
export function readClock(text: string): TimeReading {
  const match = CLOCK.exec(asTyped(text));
  if (!match) return undefined;
  const [, hour, , minute = 0, second = 0, fraction = '', half] = match;
  const hours = half ? hourOf24(+hour, /p/i.test(half)) : +hour;
  return fromFields([1970, 1, 1, hours, +minute, +second, +fraction.padEnd(3, '0')]);
}

function dayFrom(year: string, month: number, day: string, { twoDigitYearMax }: DateHints): TimeReading {
  const isShort = year.length === 2 && twoDigitYearMax !== undefined;
  if ((year.length !== 4 && !isShort) || day.length > 2) return undefined;
  return fromFields([isShort ? fullYear(Number(year), twoDigitYearMax) : Number(year), month, Number(day)]);
}

function dayFromNumbers([, first, , second, third]: string[], hints: DateHints): TimeReading {
  const order = first.length === 4 ? 'YMD' : hints.order;
  if (order === 'YMD') return dayFrom(first, Number(second), third, hints);
  if (order === 'DMY') return dayFrom(third, Number(second), first, hints);
  return order && dayFrom(third, Number(first), second, hints);
}

function dayFromName(year: string, name: string, day: string, hints: DateHints): TimeReading {
  const index = indexOfNameIn('month', name, hints.locales);
  return index < 0 ? undefined : dayFrom(year, index + 1, day, hints);
}

function readDay(text: string, hints: DateHints): TimeReading {
  const numbers = NUMBERS.exec(text);
  if (numbers) return dayFromNumbers(numbers, hints);
  const dayFirst = DAY_FIRST.exec(text);
  if (dayFirst) return dayFromName(dayFirst[3], dayFirst[2], dayFirst[1], hints);
  const monthFirst = MONTH_FIRST.exec(text);
  if (monthFirst) return dayFromName(monthFirst[3], monthFirst[1], monthFirst[2], hints);
  const eastern = EASTERN.exec(text);
  if (eastern) return dayFrom(eastern[1], Number(eastern[2]), eastern[3], hints);
  const [, word, rest] = FIRST_WORD.exec(text) ?? [];
  // Names are slow to get from the browser, and most words have no day after them.
  const day = word ? readDay(rest, hints) : undefined;
  return day !== undefined && indexOfNameIn('weekday', word, hints.locales) >= 0 ? day : undefined;
}

const LONGEST_DATE = 60;
/** Every form has a day and a year. This spares most other text the patterns with letters, which are slow. */
const TWO_NUMBERS = /\d\D+\d/;

/** A day in any clear form, with or without a weekday before it and a time after it. */
export function readDate(given: string, hints: DateHints): TimeReading {
  if (given.length > LONGEST_DATE) return undefined;
  const text = asTyped(given).trim();
  const iso = readIso(text);
  if (iso !== undefined || !TWO_NUMBERS.test(text)) return iso;
  const [, dayText = text, clockText] = DAY_AND_CLOCK.exec(text) ?? [];
  const day = readDay(dayText, hints);
  if (!clockText || !isReal(day)) return day;
  const clock = readClock(clockText);
  return clock === undefined ? undefined : day + clock;
}
