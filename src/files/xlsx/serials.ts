// A workbook holds a date as a count of days. All of it is arithmetic in UTC, so no time zone can move a day.
import { DAY, timeOfDay, type WallTime } from '../../kit/index.js';

/** What a number format makes of a number. */
export type FormatKind = 'number' | 'date' | 'datetime' | 'time';

const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const END_OF_TIME = Date.UTC(10_000, 0, 1);
/** Excel counts a 29 February 1900 that never was. The days before it are one off. */
const MISSING_DAY = 60;

/** `undefined` for a number that is no day in any calendar. */
function timeOf(serial: number, is1904: boolean): WallTime | undefined {
  if (serial < (is1904 ? 0 : 1) || (!is1904 && Math.floor(serial) === MISSING_DAY)) return undefined;
  const epoch = is1904 ? EPOCH_1904 : EPOCH_1900 + (serial < MISSING_DAY ? DAY : 0);
  const time = epoch + Math.round(serial * DAY);
  return time < END_OF_TIME ? time : undefined;
}

/** To the second, or to the millisecond where it has any. */
const isoOf = (time: WallTime): string => new Date(time).toISOString().slice(0, time % 1000 ? 23 : 19);

/** `2024-01-31`, `2024-01-31T14:30:00` or `14:30:00`. A number that is none of these stays as it is. */
export function fromSerial(serial: number, kind: FormatKind, is1904: boolean): string | number {
  const isTimeAlone = serial >= 0 && serial < 1 && (kind === 'time' || (kind === 'datetime' && !is1904));
  if (isTimeAlone) return isoOf(Math.round(serial * DAY)).slice(11);
  const time = timeOf(serial, is1904);
  if (time === undefined) return serial;
  return kind === 'date' && !timeOfDay(time) ? isoOf(time).slice(0, 10) : isoOf(time);
}

/** In the 1900 system, which has no number for an earlier day. */
export function toSerial(time: WallTime): number | undefined {
  const days = (time - EPOCH_1900) / DAY;
  const serial = days < MISSING_DAY + 1 ? days - 1 : days;
  return serial >= 1 && time < END_OF_TIME ? serial : undefined;
}
