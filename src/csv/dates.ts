import type { DateOrder } from './options.js';

const MIDNIGHT = /[T ](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? AM)$/;
const DIGITS = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const EASTERN = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/;
const DAY_FIRST = /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de )?(\p{L}{3,})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/u;
const MONTH_FIRST = /^(\p{L}{3,})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/u;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const LANGUAGES = ['en-GB', 'en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Years of two digits below this are in the 2000s, and the others in the 1900s. */
export const PIVOT_YEAR = 50;

let months: Map<string, number> | undefined;

function monthNamed(name: string): number {
  months ??= new Map(
    LANGUAGES.flatMap((language) =>
      (['short', 'long'] as const).flatMap((month) => {
        const names = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
        const nameOf = (index: number): string => names.format(Date.UTC(2000, index)).toLowerCase().replace('.', '');
        return DAYS_IN_MONTH.map((_, index) => [nameOf(index), index + 1] as const);
      }),
    ),
  );
  return months.get(name.toLowerCase()) ?? 0;
}

function isoDate(yearText: string, month: number, dayText: string): string | undefined {
  if (yearText.length % 2 || dayText.length > 2) return undefined;
  const day = Number(dayText);
  const year = Number(yearText) + (yearText.length === 4 ? 0 : Number(yearText) < PIVOT_YEAR ? 2000 : 1900);
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 > 0 || year % 400 === 0);
  if (year < 1000 || day < 1 || !(day <= DAYS_IN_MONTH[month - 1] || isLeapDay)) return undefined;
  return `${year}-${String(month).padStart(2, '0')}-${dayText.padStart(2, '0')}`;
}

/** The date that a text spells, as `yyyy-MM-dd`. The order counts only where the text does not show its own. */
export function readDate(text: string, order: DateOrder): string | undefined {
  if (text.length < 6 || text.length > 40) return undefined;
  const date = text.length > 10 ? text.replace(MIDNIGHT, '').replace(WEEKDAY, '') : text;
  let match = DIGITS.exec(date);
  if (match) {
    const [, first, separator, second, third] = match;
    // 1.2.10 is a version.
    if (separator === '.' && date.length < 8) return undefined;
    if (first.length === 4 || (order === 'YMD' && first.length === 2)) return isoDate(first, Number(second), third);
    if (order === 'YMD') return undefined;
    return order === 'DMY' ? isoDate(third, Number(second), first) : isoDate(third, Number(first), second);
  }
  if ((match = DAY_FIRST.exec(date))) return isoDate(match[3], monthNamed(match[2]), match[1]);
  if ((match = MONTH_FIRST.exec(date))) return isoDate(match[3], monthNamed(match[1]), match[2]);
  if ((match = EASTERN.exec(date))) return isoDate(match[1], Number(match[2]), match[3]);
  return undefined;
}
