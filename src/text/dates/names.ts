// The names of months and weekdays, by locale.
import { sequence } from '../../model/basics/values.js';
import { foldCase } from '../characters.js';
import { DAY } from './wall-clock.js';

export type NamedField = 'month' | 'weekday';
type NameWidth = 'short' | 'long';

/** 4 January 1970 was a Sunday. */
const FIRST_SUNDAY = 3 * DAY;
const CYCLES = {
  month: { length: 12, step: 31 * DAY },
  weekday: { length: 7, step: DAY },
  dayPeriod: { length: 2, step: DAY / 2 },
};

const namesByOptions = new Map<string, string[]>();

function listNames(
  field: keyof typeof CYCLES,
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
  isAlone: boolean,
): string[] {
  const key = JSON.stringify([field, locale, options]);
  const known = namesByOptions.get(key);
  if (known) return known;
  const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  const { length, step } = CYCLES[field];
  const names = sequence(0, length).map((index) => {
    const time = FIRST_SUNDAY + index * step;
    return isAlone ? format.format(time) : (format.formatToParts(time).find(({ type }) => type === field)?.value ?? '');
  });
  namesByOptions.set(key, names);
  return names;
}

/** The months from January or the weekdays from Sunday, each standing alone. */
export const namesAlone = (field: NamedField, width: NameWidth, locale?: string): string[] =>
  listNames(field, locale, { [field]: width }, true);

/** Many languages bend a month's name beside a day. Those that give a bare number there keep the name. */
export function monthsInDate(width: NameWidth, locale?: string): string[] {
  const names = listNames('month', locale, { month: width, day: 'numeric' }, false);
  return Number(names[0]) ? namesAlone('month', width, locale) : names;
}

/** What stands for AM and PM. */
export const dayPeriods = (locale?: string): string[] =>
  listNames('dayPeriod', locale, { hour: 'numeric', hour12: true }, false);

const LEAST_LETTERS = 3;
const keyOf = (name: string, locale?: string): string => foldCase(name, locale).replace(/\.$/, '');
const indexesByName = new Map<string, Map<string, number>>();

/** Every name, and every start of three letters or more that only one name has, such as `Sep` and `Sept`. */
function createIndex(field: NamedField, locale?: string): Map<string, number> {
  const lists = (['short', 'long'] as const).flatMap((width) => {
    const alone = namesAlone(field, width, locale);
    return field === 'month' ? [alone, monthsInDate(width, locale)] : [alone];
  });
  const names = lists.flatMap((list) => list.map((name, index) => [keyOf(name, locale), index] as const));
  const starts = new Map<string, number>();
  for (const [name, index] of names) {
    for (let length = LEAST_LETTERS; length < name.length; length++) {
      const start = name.slice(0, length);
      const isShared = starts.has(start) && starts.get(start) !== index;
      starts.set(start, isShared ? -1 : index);
    }
  }
  return new Map([...starts, ...names]);
}

/** Which month or weekday a name clearly means in `locale`, from 0, or -1. */
export function indexOfName(field: NamedField, name: string, locale?: string): number {
  const key = `${field} ${locale}`;
  let indexes = indexesByName.get(key);
  if (!indexes) {
    indexes = createIndex(field, locale);
    indexesByName.set(key, indexes);
  }
  return indexes.get(keyOf(name, locale)) ?? -1;
}

/** The same, in the first of `locales` that knows the name. */
export function indexOfNameIn(field: NamedField, name: string, locales: readonly (string | undefined)[]): number {
  for (const locale of locales) {
    const index = indexOfName(field, name, locale);
    if (index >= 0) return index;
  }
  return -1;
}
