import {
  DAY,
  hasOptions,
  storedDay,
  storesYear,
  type CellProperties,
  type CellValue,
  type ValueScale,
} from '../../../kit/index.js';
import { dateText } from './date-text.js';
import { cycleThrough, datesFrom, datesThrough, inLikelyYears, lineThrough } from './lines.js';
import { namesOf } from './names.js';
import { numberedText, quantities } from './number-text.js';

/** The value at a position, where the seeds are at 0, 1, 2… It gives `undefined` where it has none that the cell can hold. */
export type Series = (position: number) => CellValue;

const LONGEST_SEED = 200;

function numbers(seeds: CellValue[]): Series | undefined {
  const line = seeds.every(Number.isFinite) ? lineThrough(seeds) : undefined;
  return line && ((position) => (Number.isFinite(line(position)) ? line(position) : undefined));
}

function times(seconds: number[], scale: ValueScale, cell: CellProperties): Series | undefined {
  // Steps are exact in whole milliseconds.
  const seeds = seconds.map((place) => Math.round(place * 1000));
  const line = seeds.length > 1 ? cycleThrough(seeds, DAY) : undefined;
  return line && ((position) => scale.fromNumber(line(position) / 1000, cell));
}

function dates(days: number[], values: CellValue[], scale: ValueScale, cell: CellProperties): Series | undefined {
  const write = (time: number): CellValue => scale.fromNumber(time / DAY, cell);
  const read = days.map((place) => Math.round(place * DAY));
  // A weekday in the format tells the year.
  const isAsWritten = (time: number, index: number): boolean => write(time) === values[index];
  const seeds = storesYear(cell) ? read : (inLikelyYears(read, isAsWritten) ?? inLikelyYears(read) ?? read);
  const line = seeds.length > 1 ? datesThrough(seeds) : datesFrom(seeds[0], write);
  return line && ((position) => storedDay(line(position) / DAY, cell));
}

function onScale(seeds: CellValue[], scale: ValueScale, cells: CellProperties[]): Series | undefined {
  const places = seeds.map((seed, index) => (seed == null ? undefined : scale.toNumber(seed, cells[index])));
  if (!places.every((place) => place !== undefined)) return undefined;
  const [cell] = cells;
  if (cell.CELL_TYPE === 'date') return dates(places, seeds, scale, cell);
  if (cell.CELL_TYPE === 'time') return times(places, scale, cell);
  const line = lineThrough(places);
  return line && ((position) => scale.fromNumber(line(position), cell));
}

/** Text is taken for the first of these that it can be, so that a date is never counted on as a mere number. */
function inText(seeds: CellValue[], locale: string): Series | undefined {
  const isShortText = (seed: CellValue): boolean => typeof seed === 'string' && seed.length < LONGEST_SEED;
  if (!seeds.every((seed) => isShortText(seed) || Number.isFinite(seed))) return undefined;
  if (seeds.length > 1 && seeds.every((seed) => seed === seeds[0])) return undefined;
  const texts = seeds.map(String);
  return namesOf(texts, locale) ?? dateText(texts, locale) ?? quantities(seeds, locale) ?? numberedText(texts);
}

/**
 * The series that these values begin, if they begin one. Their `cells` are of one type, but may differ in format: each
 * seed is read by its own, and the series is written for the first.
 */
export function seriesOf(seeds: CellValue[], cells: CellProperties[]): Series | undefined {
  const [cell] = cells;
  const { valueScale, valueParser, CELL_TYPE: type, locale = 'en-US' } = cell;
  if (valueScale) return onScale(seeds, valueScale, cells);
  if (type === 'numeric')
    return numbers(seeds.map((seed, index) => (typeof seed === 'string' ? valueParser?.(seed, cells[index]) : seed)));
  if (type !== 'text' || hasOptions(cell)) return undefined;
  return seeds.every(Number.isFinite) ? numbers(seeds) : inText(seeds, locale);
}
