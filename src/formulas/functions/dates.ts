import { localWallTime } from '../../text/dates/wall-clock.js';
import { need, NUM, VALUE } from '../values/errors.js';
import { serialInText } from '../values/moments.js';
import {
  addMonths,
  calendarDayOf,
  endOfMonth,
  SECONDS_IN_DAY,
  serialOf,
  serialOfTime,
  weekdayOf,
  wholeDay,
} from '../values/serials.js';
import type { Result } from '../values/value.js';
import { days360, yearFraction } from './day-counts.js';
import { EMPTY_IS_BLANK, fn, type FormulaFunction, type Functions } from './define.js';

const now = (): number => serialOfTime(localWallTime(new Date()));

/** A part of the time of day, in units of so many seconds, of which the next larger unit has `count`. */
const clockPart = (seconds: number, count: number): FormulaFunction =>
  fn('time', (time) => Math.floor(Math.round((time - wholeDay(time)) * SECONDS_IN_DAY) / seconds) % count);

/** Unlike `VALUE`, this takes no plain number. */
function toSerial(value: Result): number {
  const serial = typeof value === 'string' ? serialInText(value.trim()) : undefined;
  need(serial !== undefined, VALUE);
  return serial;
}

/** The day on which a week starts, from Sunday as 0, by the code that `WEEKDAY` and `WEEKNUM` take. */
function firstWeekday(code: number): number {
  need(code === 1 || code === 2 || (code >= 11 && code <= 17));
  return code <= 2 ? code - 1 : (code - 10) % 7;
}

const daysIntoWeek = (date: number, first: number): number => (weekdayOf(date) - first + 7) % 7;

function isoWeek(date: number): number {
  const thursday = date - daysIntoWeek(date, 1) + 3;
  return Math.floor((thursday - serialOf(calendarDayOf(thursday).year, 1, 1)) / 7) + 1;
}

function difference(start: number, end: number, unit: string): Result {
  need(start <= end);
  const [from, to] = [calendarDayOf(start), calendarDayOf(end)];
  const isShort = Number(to.day < from.day);
  const months = (to.year - from.year) * 12 + to.month - from.month - isShort;
  const years = Math.floor(months / 12);
  const byUnit: Record<string, number> = {
    D: end - start,
    M: months,
    Y: years,
    YM: months % 12,
    MD: end - serialOf(to.year, to.month - isShort, from.day),
    YD: end - serialOf(from.year + years, from.month, from.day),
  };
  return byUnit[unit.toUpperCase()] ?? NUM;
}

export const dates: Functions = {
  TODAY: fn('', () => Math.floor(now()), { isVolatile: true }),
  NOW: fn('', now, { isVolatile: true }),
  DATE: fn('year, month, day', (...parts) => {
    const [year, month, day] = parts.map(Math.floor);
    need(year >= 0 && year <= 9999);
    return wholeDay(serialOf(year < 1900 ? year + 1900 : year, month, day));
  }),
  TIME: fn('hour: int, minute: int, second: int', (hour, minute, second) => {
    const seconds = hour * 3600 + minute * 60 + second;
    need(seconds >= 0 && Math.max(hour, minute, second) < 2 ** 15);
    return (seconds % SECONDS_IN_DAY) / SECONDS_IN_DAY;
  }),
  DATEVALUE: fn('text: value', (text) => Math.floor(toSerial(text))),
  TIMEVALUE: fn('text: value', (text) => toSerial(text) % 1),
  YEAR: fn('date: date', (date) => calendarDayOf(date).year),
  MONTH: fn('date: date', (date) => calendarDayOf(date).month),
  DAY: fn('date: date', (date) => calendarDayOf(date).day),
  HOUR: clockPart(3600, 24),
  MINUTE: clockPart(60, 60),
  SECOND: clockPart(1, 60),
  WEEKDAY: fn(
    'date: date, numbering?: int',
    (date, code = 1) => (code === 3 ? daysIntoWeek(date, 1) : daysIntoWeek(date, firstWeekday(code)) + 1),
    EMPTY_IS_BLANK,
  ),
  WEEKNUM: fn('date: strictDate, numbering?: strictInt', (date, code = 1) => {
    if (code === 21) return isoWeek(date);
    const newYear = serialOf(calendarDayOf(date).year, 1, 1);
    return Math.floor((date - newYear + daysIntoWeek(newYear, firstWeekday(code))) / 7) + 1;
  }),
  ISOWEEKNUM: fn('date: date', isoWeek),
  EDATE: fn('date: strictDate, months: strictInt', (date, months) => wholeDay(addMonths(date, months))),
  EOMONTH: fn('date: strictDate, months: strictInt', (date, months) => wholeDay(endOfMonth(date, months))),
  DAYS: fn('end: date, start: date', (end, start) => end - start),
  DAYS360: fn('start: date, end: date, european?: bool', (start, end, isEuropean) =>
    days360(start, end, isEuropean ? 'european' : 'DAYS360'),
  ),
  YEARFRAC: fn('start: strictDate, end: strictDate, basis?: strictInt', (start, end, basis = 0) =>
    yearFraction(start, end, basis),
  ),
  DATEDIF: fn('start: date, end: date, unit: text', difference),
};
