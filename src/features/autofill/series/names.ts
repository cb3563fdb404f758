// Months, weekdays and quarters by name.
import { foldCase, indexOfName, monthsInDate, namesAlone } from '../../../kit/index.js';
import { cycleThrough } from './lines.js';
import type { Series } from './series.js';

const QUARTER = /^(q|qtr\.? ?|quarter )([1-4])(?:([-/ ](?:fy ?|')?)(\d{4}|\d\d))?$/i;
const YEAR_AND_QUARTER = /^(fy ?)?(\d{4}|\d\d)([-/ ]?q)([1-4])$/i;

/** Writes `name` as `model` is written: in capitals, in small letters or with one capital. */
export function inStyleOf(model: string, name: string, locale: string): string {
  const upper = (text: string): string => text.toLocaleUpperCase(locale);
  const lower = (text: string): string => text.toLocaleLowerCase(locale);
  if (model === lower(model)) return lower(name);
  if (model === upper(model)) return upper(name);
  return model[0] === upper(model[0]) ? upper(name[0]) + name.slice(1) : name;
}

/** Every way in which a locale lists its months or weekdays. The long names come first, so that May goes on to June. */
function listsOf(field: 'month' | 'weekday', locale: string): string[][] {
  const [long, short] = [namesAlone(field, 'long', locale), namesAlone(field, 'short', locale)];
  const inDate = field === 'month' ? [monthsInDate('long', locale), monthsInDate('short', locale)] : [];
  const withoutPoints = (list: string[]): string[] => list.map((name) => name.replace(/\.$/, ''));
  const threeLetters = long.map((name) => name.slice(0, 3));
  const lists = [long, ...[short, ...inDate].flatMap((list) => [withoutPoints(list), list]), threeLetters];
  return lists.filter((list) => new Set(list).size === list.length && list.every((name) => /\D/.test(name)));
}

function cycleOf(seeds: string[], field: 'month' | 'weekday', locale: string): Series | undefined {
  const keys = seeds.map((seed) => foldCase(seed, locale));
  const lists = listsOf(field, locale);
  const indexesIn = (list: string[]): number[] => {
    const folded = list.map((name) => foldCase(name, locale));
    return keys.map((key) => folded.indexOf(key));
  };
  const exact = lists.find((list) => !indexesIn(list).includes(-1));
  // Several seeds may be short in a way of their own, as Tues and Wed are. One alone may be any word.
  if (!exact && seeds.length < 2) return undefined;
  const hasPoints = seeds.every((seed) => seed.endsWith('.'));
  const names = exact ?? lists[1].map((name, index) => (hasPoints && name !== lists[0][index] ? `${name}.` : name));
  const indexes = exact ? indexesIn(exact) : seeds.map((seed) => indexOfName(field, seed, locale));
  const line = indexes.includes(-1) ? undefined : cycleThrough(indexes, names.length);
  return line && ((position) => inStyleOf(seeds[0], names[line(position)], locale));
}

interface Quarter {
  quarter: string;
  year?: string;
  /** Writes another quarter in the same way. */
  write(quarter: number, year: string): string;
}

function quarterIn(text: string): Quarter | undefined {
  const first = QUARTER.exec(text);
  if (first) {
    const [, word, quarter, gap = '', year] = first;
    return { quarter, year, write: (otherQuarter, otherYear) => word + otherQuarter + gap + otherYear };
  }
  const last = YEAR_AND_QUARTER.exec(text);
  if (!last) return undefined;
  const [, word = '', year, gap, quarter] = last;
  return { quarter, year, write: (otherQuarter, otherYear) => word + otherYear + gap + otherQuarter };
}

/** Q4 is followed by Q1, of the next year if there is one. */
function quarters(seeds: string[]): Series | undefined {
  const parts = seeds.map(quarterIn);
  if (seeds.length < 2 || !parts.every((part) => part !== undefined)) return undefined;
  const counts = parts.map(({ quarter, year = 0 }) => Number(year) * 4 + Number(quarter) - 1);
  const yearDigits = parts[0].year?.length ?? 0;
  const line = cycleThrough(counts, 4 * 10 ** yearDigits);
  if (!line) return undefined;
  return (position) => {
    const year = String(Math.floor(line(position) / 4)).padStart(yearDigits, '0');
    return parts[0].write((line(position) % 4) + 1, yearDigits ? year : '');
  };
}

/** The locale's names come before the English ones, which are understood everywhere. */
export function namesOf(seeds: string[], locale: string): Series | undefined {
  if (!seeds.every((seed) => /\p{L}/u.test(seed))) return undefined;
  for (const language of [locale, 'en-US']) {
    const series = cycleOf(seeds, 'month', language) ?? cycleOf(seeds, 'weekday', language);
    if (series) return series;
  }
  return quarters(seeds);
}
