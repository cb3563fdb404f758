import { DAY, hasOptions, type CellProperties, type CellValue, type ValueScale } from '../../../kit/index.js';
import { dateText } from './date-text.js';
import { cycleThrough, datesFrom, datesThrough, lineThrough } from './lines.js';
import { namesOf } from './names.js';
import { numberedText, quantities } from './number-text.js';

/** The value at a position, where the seeds are at 0, 1, 2… It gives `undefined` where it has none that the cell can hold. */
export type Series = (position: number) => CellValue;

const LONGEST_SEED = 200;
/** Times are rounded to whole milliseconds, in which steps are exact. */
const MILLISECONDS = { date: DAY, time: 1000 };

function numbers(seeds: CellValue[]): Series | undefined {
  const line = seeds.every(Number.isFinite) ? lineThrough(seeds) : undefined;
  return line && ((position) => (Number.isFinite(line(position)) ? line(position) : undefined));
}

function datesOrTimes(
  places: number[],
  type: 'date' | 'time',
  scale: ValueScale,
  cell: CellProperties,
): Series | undefined {
  const unit = MILLISECONDS[type];
  const times = places.map((place) => Math.round(place * unit));
  const write = (time: number): CellValue => scale.fromNumber(time / unit, cell);
  if (type === 'time') {
    const line = times.length > 1 ? cycleThrough(times, DAY) : undefined;
    return line && ((position) => write(line(position)));
  }
  const line = times.length > 1 ? datesThrough(times) : datesFrom(times[0], write);
  if (!line) return undefined;
  const hasYear = write(times[0]) !== write(times[0] + 1461 * DAY);
  return (position) => {
    const time = line(position);
    const value = write(time);
    const days = scale.toNumber(value, cell);
    // A format has only so many years: ten thousand, or a hundred.
    return days === undefined || (hasYear && Math.abs(days - time / DAY) > 366) ? undefined : value;
  };
}

function onScale(seeds: CellValue[], scale: ValueScale, cell: CellProperties): Series | undefined {
  const places = seeds.map((seed) => (seed == null ? undefined : scale.toNumber(seed, cell)));
  if (!places.every((place) => place !== undefined)) return undefined;
  const type: unknown = cell.CELL_TYPE;
  if (type === 'date' || type === 'time') return datesOrTimes(places, type, scale, cell);
  const line = lineThrough(places);
  return line && ((position) => scale.fromNumber(line(position), cell));
}

/** Text is taken for the first of these that it can be, so that a date is never counted on as a mere number. */
function inText(seeds: CellValue[], locale: string): Series | undefined {
  const isShortText = (seed: CellValue): boolean => typeof seed === 'string' && seed.length < LONGEST_SEED;
  if (!seeds.every((seed) => isShortText(seed) || Number.isFinite(seed))) return undefined;
  const texts = seeds.map(String);
  return namesOf(texts, locale) ?? dateText(texts, locale) ?? quantities(seeds, locale) ?? numberedText(texts);
}

/** The series that these values of one cell type begin, if they begin one. */
export function seriesOf(seeds: CellValue[], cell: CellProperties): Series | undefined {
  const { valueScale, valueParser, CELL_TYPE: type, locale = 'en-US' } = cell;
  if (valueScale) return onScale(seeds, valueScale, cell);
  if (type === 'numeric')
    return numbers(seeds.map((seed) => (typeof seed === 'string' ? valueParser?.(seed, cell) : seed)));
  if (type !== 'text' || hasOptions(cell)) return undefined;
  return seeds.every(Number.isFinite) ? numbers(seeds) : inText(seeds, locale);
}
