// Lines through evenly spaced numbers, days and times. The seeds are at the positions 0, 1, 2…, and a line goes on both ways.
import {
  DAY,
  fieldsOf,
  fromFields,
  isReal,
  midnightOf,
  sequence,
  timeOfDay,
  type WallTime,
} from '../../../kit/index.js';

export type Line = (position: number) => number;

function decimalsOf(number: number): number {
  const [, fraction = '', exponent = '0'] = /(?:\.(\d+))?(?:e([-+]\d+))?$/.exec(String(number)) ?? [];
  return Math.min(Math.max(fraction.length - Number(exponent), 0), 100);
}

/** It drops what binary fractions add, so that 0.1 and 0.2 lead to 0.3. */
export function lineThrough(numbers: number[]): Line | undefined {
  const decimals = numbers.reduce((most, number) => Math.max(most, decimalsOf(number)), 0);
  // Adding zero turns -0 into 0.
  const line: Line = (position) => Number((numbers[0] + position * (numbers[1] - numbers[0])).toFixed(decimals)) + 0;
  return numbers.length > 1 && numbers.every((number, position) => line(position) === number) ? line : undefined;
}

/** For whole numbers that start again at `length`, as months and the time of day do. One seed goes on by ones. */
export function cycleThrough(numbers: number[], length: number): Line | undefined {
  const step = numbers.length > 1 ? numbers[1] - numbers[0] : 1;
  const line: Line = (position) => (((numbers[0] + position * step) % length) + length) % length;
  return numbers.every((number, position) => line(position) === number) ? line : undefined;
}

/** Months are counted from January of the year 0. A `day` of 0 is the last of the month before. */
const dayIn = (month: number, day: number): WallTime => new Date(0).setUTCFullYear(0, month, day);

function monthOf(time: WallTime): number {
  const [year, month] = fieldsOf(time);
  return year * 12 + month - 1;
}

const dayOf = (time: WallTime): number => fieldsOf(time)[2];

/** A month that is too short for the day gives its last. */
function monthly(months: Line, day: number, clock: number): Line {
  return (position) => Math.min(dayIn(months(position), day), dayIn(months(position) + 1, 0)) + clock;
}

/** Dates on the same day of their months, or all on the last, go on by months. */
export function datesThrough(times: WallTime[]): Line | undefined {
  const areLastDays = times.every((time) => dayOf(midnightOf(time) + DAY) === 1);
  const day = areLastDays ? 31 : times.reduce((latest, time) => Math.max(latest, dayOf(time)), 1);
  const months = lineThrough(times.map(monthOf));
  const byMonths = months && monthly(months, day, timeOfDay(times[0]));
  return byMonths && times.every((time, position) => byMonths(position) === time) ? byMonths : lineThrough(times);
}

/** Far enough for any day of the year to fall on any weekday. */
const YEARS_AROUND = 20;

function inYear(time: WallTime, year: number): WallTime {
  const [, month, day] = fieldsOf(time);
  return fromFields([year, month, day]) + timeOfDay(time);
}

/** The first is put in `year`, and each other as near as can be to the one before it: 1 Jan follows 31 Dec. */
function fromYear(times: WallTime[], year: number): WallTime[] {
  return times.map((time, index) => {
    if (index) year -= Math.round((time - times[index - 1]) / (366 * DAY));
    return inYear(time, year);
  });
}

/** Gives years to dates that were written without: this one, or else the nearest in which each of them `fits`. */
export function inLikelyYears(
  times: WallTime[],
  fits: (time: WallTime, index: number) => boolean = () => true,
): WallTime[] | undefined {
  const now = new Date().getFullYear();
  for (const year of sequence(0, YEARS_AROUND + 1).flatMap((distance) => [now + distance, now - distance])) {
    const dated = fromYear(times, year);
    if (dated.every((time, index) => isReal(time) && fits(time, index))) return dated;
  }
  return undefined;
}

/** One date goes on by the smallest of a day, a month and a year that `write` shows. */
export function datesFrom(time: WallTime, write: (time: WallTime) => unknown): Line | undefined {
  const byMonths = (step: number): Line =>
    monthly((position) => monthOf(time) + position * step, dayOf(time), timeOfDay(time));
  const lines: Line[] = [(position) => time + position * DAY, byMonths(1), byMonths(12)];
  return lines.find((line) => write(line(1)) !== write(time));
}
