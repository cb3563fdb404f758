// The ways in which finance counts the days between two dates. Excel calls the choice a basis:
// 0 is American 30/360, 1 actual/actual, 2 actual/360, 3 actual/365 and 4 European 30/360.
import { need } from '../values/errors.js';
import { calendarDayOf, isEndOfMonth, serialOf, type CalendarDay } from '../values/serials.js';

export const checkBasis = (basis: number): void => need(basis >= 0 && basis <= 4);

const endsFebruary = (date: CalendarDay): boolean => date.month === 2 && isEndOfMonth(date);

/** `DAYS360` has the American rule without its care for two ends of February. */
export function days360(start: number, end: number, rule: 'american' | 'european' | 'DAYS360'): number {
  const [from, to] = [calendarDayOf(start), calendarDayOf(end)];
  let [firstDay, lastDay] = [Math.min(from.day, 30), to.day];
  if (rule === 'european') {
    lastDay = Math.min(lastDay, 30);
  } else {
    if (endsFebruary(from)) firstDay = 30;
    if (lastDay === 31 && (rule === 'DAYS360' ? firstDay : from.day) >= 30) lastDay = 30;
    if (rule === 'american' && endsFebruary(from) && endsFebruary(to)) lastDay = 30;
  }
  return (to.year - from.year) * 360 + (to.month - from.month) * 30 + lastDay - firstDay;
}

export function daysBetween(start: number, end: number, basis: number): number {
  if (basis === 0) return days360(start, end, 'american');
  return basis === 4 ? days360(start, end, 'european') : end - start;
}

/** The length of the year by which the days between two dates are divided. */
export function daysInYear(start: number, end: number, basis: number): number {
  checkBasis(basis);
  if (basis !== 1) return basis === 3 ? 365 : 360;
  const [from, to] = [calendarDayOf(start), calendarDayOf(end)];
  const isWithinYear = from.year !== to.year && end <= serialOf(from.year + 1, from.month, from.day);
  if (!isWithinYear) return (serialOf(to.year + 1, 1, 1) - serialOf(from.year, 1, 1)) / (to.year - from.year + 1);
  const leapDays = [from, to].map(({ year }) => serialOf(year, 2, 29)).filter((day) => calendarDayOf(day).month === 2);
  return leapDays.some((day) => day >= start && day <= end) ? 366 : 365;
}

export function yearFraction(start: number, end: number, basis: number): number {
  if (start > end) return yearFraction(end, start, basis);
  return daysBetween(start, end, basis) / daysInYear(start, end, basis);
}
