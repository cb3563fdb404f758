import { addDays } from 'date-fns/addDays';
import { addMonths } from 'date-fns/addMonths';
import { getWeek } from 'date-fns/getWeek';
import { startOfMonth } from 'date-fns/startOfMonth';
import { startOfWeek } from 'date-fns/startOfWeek';
import type { Day } from 'date-fns';
import { badValue, sequence, type CellProperties, type WallTime } from '../../kit/index.js';

/** A date whose local methods are the UTC ones. date-fns keeps a date's class, and so works without a time zone. */
class WallDate extends Date {}
for (const name of Object.getOwnPropertyNames(Date.prototype).filter((one) => /^[gs]etUTC/.test(one))) {
  Object.defineProperty(WallDate.prototype, name.replace('UTC', ''), { value: Date.prototype[name as keyof Date] });
}

interface WeekInfo {
  firstDay: number;
}

export function firstDayOf({ datePickerConfig, locale = 'en-US' }: CellProperties): Day {
  const language = new Intl.Locale(locale) as { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
  const day = datePickerConfig?.firstDay ?? ((language.getWeekInfo?.() ?? language.weekInfo)?.firstDay ?? 0) % 7;
  if (!sequence(0, 7).includes(day)) throw badValue('datePickerConfig.firstDay', day, 'a whole number from 0 to 6');
  return day as Day;
}

export const monthsLater = (day: WallTime, months: number): WallTime => +addMonths(new WallDate(day), months);

/** The days to show for the month of `day`. Six weeks hold any month, and keep the buttons from moving. */
export function weeksAround(day: WallTime, weekStartsOn: Day): WallTime[][] {
  const first = startOfWeek(startOfMonth(new WallDate(day)), { weekStartsOn });
  return sequence(0, 6).map((week) => sequence(week * 7, 7).map((offset) => +addDays(first, offset)));
}

/** Weeks that start on Monday have their ISO numbers. Otherwise week 1 is the one with 1 January. */
export function weekNumber(day: WallTime, weekStartsOn: Day): number {
  return getWeek(new WallDate(day), { weekStartsOn, firstWeekContainsDate: weekStartsOn === 1 ? 4 : 1 });
}

/** Where a key leads from `day`, or `undefined` for a key that does not move. */
export function dayAfterKey(
  { key, shiftKey }: KeyboardEvent,
  day: WallTime,
  weekStartsOn: Day,
  isRtl: boolean,
): WallTime | undefined {
  const date = new WallDate(day);
  const days = { ArrowLeft: isRtl ? 1 : -1, ArrowRight: isRtl ? -1 : 1, ArrowUp: -7, ArrowDown: 7 }[key];
  if (days) return +addDays(date, days);
  const months = { PageUp: -1, PageDown: 1 }[key];
  if (months) return monthsLater(day, shiftKey ? months * 12 : months);
  const weekday = { Home: 0, End: 6 }[key];
  return weekday === undefined ? undefined : +addDays(startOfWeek(date, { weekStartsOn }), weekday);
}
