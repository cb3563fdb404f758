/** What a calendar and a clock on a wall show, as milliseconds since 1970. It is held as UTC, where no hour is skipped. */
export type WallTime = number;

/** `undefined` for text of another shape, and `NaN` for text of the right shape that names no real day or time. */
export type TimeReading = WallTime | undefined;

export const DAY = 864e5;

export const isReal = (reading: TimeReading): reading is WallTime => Number.isFinite(reading);

export const timeOfDay = (time: WallTime): number => ((time % DAY) + DAY) % DAY;

export const midnightOf = (time: WallTime): WallTime => time - timeOfDay(time);

/** The year, month (from 1), day, hour, minute, second and millisecond, and then the weekday (from Sunday as 0). */
export function fieldsOf(time: WallTime): number[] {
  const date = new Date(time);
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
    date.getUTCDay(),
  ];
}

/** Gives `NaN` where a `Date` would roll over, as on 31 February. */
export function fromFields(fields: (number | undefined)[]): WallTime {
  // A leap year, so that a format without a year can hold 29 February.
  const [year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0] = fields;
  const time = new Date(Date.UTC(2000, 0, 1, hour, minute, second, millisecond)).setUTCFullYear(year, month - 1, day);
  return fieldsOf(time).every((field, index) => field === (fields[index] ?? field)) ? time : NaN;
}

/** The hour of a clock that has twelve, or `NaN` if that has no such hour. */
export const hourOf24 = (hour: number, isAfternoon: boolean): number =>
  hour >= 1 && hour <= 12 ? (hour % 12) + (isAfternoon ? 12 : 0) : NaN;

export const localWallTime = (date: Date): WallTime => +date - date.getTimezoneOffset() * 6e4;

/** `new Date('2024-03-05')` is midnight in UTC and `new Date(2024, 2, 5)` is local. Both mean 5 March. */
export const fromDate = (date: Date): WallTime => (+date % DAY ? localWallTime(date) : +date);

/** Also true of a `Date` from another window. */
export const isDate = (value: unknown): value is Date => typeof (value as Date | undefined)?.getTime === 'function';

/** Local noon of that day, which a change of clocks does not skip. */
export const toLocalDate = (time: WallTime): Date => new Date(`${new Date(time).toISOString().split('T')[0]}T12:00`);

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,3})\d*)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** The day and the time as they are written. An offset is not applied, as it could move the day. */
export function readIso(text: string): TimeReading {
  const parts = ISO.exec(text)?.slice(1);
  return parts && fromFields(parts.map((part = '0', index) => +(index === 6 ? part.padEnd(3, '0') : part)));
}
