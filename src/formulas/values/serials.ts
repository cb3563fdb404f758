// A date is a serial: a count of days in which 1 is 1 January 1900, with the time as its fraction. As in Excel, the count
// has a 29 February 1900, which the calendar has not.
import { DAY, fieldsOf, type WallTime } from '../../text/dates/wall-clock.js';
import { need } from './errors.js';

const SERIAL_OF_1970 = 25_569;
const FALSE_LEAP_DAY = 60;
/** 31 December 9999. */
export const LAST_DAY = 2_958_465;

export const SECONDS_IN_DAY = 86_400;

export interface CalendarDay {
  year: number;
  /** From 1. */
  month: number;
  day: number;
}

export function serialOfTime(time: WallTime): number {
  const serial = time / DAY + SERIAL_OF_1970;
  return serial < FALSE_LEAP_DAY + 1 ? serial - 1 : serial;
}

export function timeOfSerial(serial: number): WallTime {
  return Math.round(((serial < FALSE_LEAP_DAY ? serial + 1 : serial) - SERIAL_OF_1970) * DAY);
}

/** Months and days past their ends roll over. */
export const serialOf = (year: number, month: number, day: number): number =>
  serialOfTime(Date.UTC(year, month - 1, 1)) + day - 1;

export function calendarDayOf(serial: number): CalendarDay {
  if (serial === 0) return { year: 1900, month: 1, day: 0 };
  if (serial === FALSE_LEAP_DAY) return { year: 1900, month: 2, day: 29 };
  const [year, month, day] = fieldsOf(timeOfSerial(serial));
  return { year, month, day };
}

/** The day that a serial falls on. Outside the calendar, it is `#NUM!`. */
export function wholeDay(serial: number): number {
  need(serial >= 0 && serial < LAST_DAY + 1);
  return Math.floor(serial);
}

/** From Sunday as 0. */
export const weekdayOf = (serial: number): number => (serial + 6) % 7;

export const daysInMonth = (year: number, month: number): number =>
  serialOf(year, month + 1, 1) - serialOf(year, month, 1);

export const isEndOfMonth = ({ year, month, day }: CalendarDay): boolean => day === daysInMonth(year, month);

/** The same day in another month, or that month's last. */
export function addMonths(serial: number, months: number): number {
  const { year, month, day } = calendarDayOf(serial);
  return serialOf(year, month + months, Math.min(day, daysInMonth(year, month + months)));
}

export function endOfMonth(serial: number, months: number): number {
  const { year, month } = calendarDayOf(serial);
  return serialOf(year, month + months + 1, 0);
}
