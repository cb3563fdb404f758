import type { CellProperties, CellValue } from '../../kit/index.js';

/** The value at a position, where the seeds are at 0, 1, 2… It goes on both ways. */
export type Series = (position: number) => CellValue;

const DAY = 86_400_000;

/** Drops what binary fractions add, so that 0.1 and 0.2 lead to 0.3. */
function decimalsOf(number: number): number {
  const [, fraction = '', exponent = '0'] = /(?:\.(\d+))?(?:e([-+]\d+))?$/.exec(String(number)) ?? [];
  return Math.min(Math.max(fraction.length - Number(exponent), 0), 100);
}

/** The line through numbers that are evenly spaced. */
function lineThrough(numbers: number[]): ((position: number) => number) | undefined {
  const decimals = numbers.reduce((most, number) => Math.max(most, decimalsOf(number)), 0);
  const line = (position: number): number =>
    Number((numbers[0] + position * (numbers[1] - numbers[0])).toFixed(decimals));
  return numbers.length > 1 && numbers.every((number, position) => line(position) === number) ? line : undefined;
}

/** Dates on the same day of their months, or all on the last, go on by months. One date goes on by days. */
function daysThrough(days: number[]): ((position: number) => number) | undefined {
  if (days.length === 1) return (position) => days[0] + position;
  const dates = days.map((day) => new Date(day * DAY));
  const isLastDay = days.every((day) => new Date((day + 1) * DAY).getUTCDate() === 1);
  const dayOfMonth = isLastDay ? 31 : dates[0].getUTCDate();
  const isMonthly = isLastDay || dates.every((date) => date.getUTCDate() === dayOfMonth);
  const months = isMonthly && lineThrough(dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth()));
  if (!months) return lineThrough(days);
  const dayIn = (month: number, day: number): number => new Date(0).setUTCFullYear(0, month, day) / DAY;
  return (position) => Math.min(dayIn(months(position), dayOfMonth), dayIn(months(position) + 1, 0));
}

/** "Lot 08" and "Lot 09" go on to "Lot 10". */
function numberedText(seeds: CellValue[]): Series | undefined {
  const parts = seeds.map((seed) =>
    typeof seed === 'string' && seed.length < 200 ? /^(|.*\D)(\d{1,15})(\D*)$/.exec(seed) : null,
  );
  const [, before, digits, after] = parts[0] ?? [];
  if (!parts.every((part) => part && part[1] === before && part[3] === after)) return undefined;
  const line = lineThrough(parts.map((part) => Number(part?.[2])));
  const length = digits?.startsWith('0') ? digits.length : 0;
  return line && ((position) => before + String(Math.abs(line(position))).padStart(length, '0') + after);
}

export function repeating(seeds: CellValue[]): Series {
  return (position) => seeds.at(position % seeds.length);
}

/** The series that these values of one cell type begin. Values that begin none are repeated. */
export function seriesOf(seeds: CellValue[], cell: CellProperties): Series {
  const { valueScale, CELL_TYPE: type } = cell;
  const isPlain = type === 'numeric' || type === 'text';
  if (isPlain && seeds.every(Number.isFinite)) return lineThrough(seeds) ?? repeating(seeds);
  if (!valueScale) return (type === 'text' && numberedText(seeds)) || repeating(seeds);

  const numbers = seeds.map((seed) => valueScale.toNumber(seed, cell));
  if (!numbers.every((number) => number !== undefined)) return repeating(seeds);
  const line = type === 'date' ? daysThrough(numbers) : lineThrough(numbers);
  return line ? (position) => valueScale.fromNumber(line(position), cell) : repeating(seeds);
}
