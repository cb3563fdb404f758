// Months, weekdays and quarters by name.
import { foldCase, indexOfName, monthsInDate, namesAlone } from '../../../kit/index.js';
import { cycleThrough } from './lines.js';
import type { Series } from './series.js';

const QUARTER = /^(q|qtr\.? ?|quarter )([1-4])(?:([-/ ])(\d{4}))?$/i;
const YEAR_AND_QUARTER = /^(\d{4})([-/ ]?q)([1-4])$/i;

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
  const names = exact ?? lists[1];
  const indexes = exact ? indexesIn(exact) : seeds.map((seed) => indexOfName(field, seed, locale));
  const line = indexes.includes(-1) ? undefined : cycleThrough(indexes, names.length);
  return line && ((position) => inStyleOf(seeds[0], names[line(position)], locale));
}

/** Q4 is followed by Q1, of the next year if there is one. */
function quarters(seeds: string[]): Series | undefined {
  const parts = seeds.map((seed) => {
    const [, word, quarter, gap, year] = QUARTER.exec(seed) ?? [];
    if (word) return { quarter, year, write: (q: number, y: number) => word + q + (year ? gap + y : '') };
    const [, firstYear, join, lastQuarter] = YEAR_AND_QUARTER.exec(seed) ?? [];
    return join ? { quarter: lastQuarter, year: firstYear, write: (q: number, y: number) => y + join + q } : undefined;
  });
  if (seeds.length < 2 || !parts.every((part) => part !== undefined)) return undefined;
  const counts = parts.map(({ quarter, year = 0 }) => Number(year) * 4 + Number(quarter) - 1);
  const line = cycleThrough(counts, parts[0].year ? 40_000 : 4);
  return line && ((position) => parts[0].write((line(position) % 4) + 1, Math.floor(line(position) / 4)));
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
