// Text as a date or a time, by the rules of American Excel. See amounts.ts for why they are written out.
import { DAY, isReal, readIso } from '../../text/dates/wall-clock.js';
import { daysInMonth, SECONDS_IN_DAY, serialOf, serialOfTime } from './serials.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MOST_HOURS = 9999;
const LONGEST_TEXT = 255;
/** A year of two digits is from 1930 to 2029. */
const FIRST_SHORT_YEAR = 30;

/** The day's part of a text, and the clock's: digits with a colon, or with AM or PM. */
const DAY_AND_CLOCK = /^(?:(.+?) +)??(\d+ *:.*|\d+ +[ap]m?)$/;
const CLOCK = /^(\d+)(?: *: *(\d+)?)?(?: *: *(\d+))?(\.\d*)?(?: +([ap])m?)?$/;

const GAP = ' *[-/] *';
const LOOSE_GAP = ' *[-/]? *';
const NAME = '(?<month>[a-z]{3,})';

/** The first that gives a real day counts, so `1/5` is in this year and `1/45` in 1945. */
const DAY_FORMS = [
  `(?<month>\\d\\d?)${GAP}(?<day>\\d\\d?)(?:${GAP}(?<year>\\d+))?`,
  `(?<year>\\d{4})${GAP}(?<month>\\d\\d?)${GAP}(?<day>\\d\\d?)`,
  `(?<month>\\d\\d?)${GAP}(?<year>\\d+)`,
  `(?<day>\\d\\d?)${LOOSE_GAP}${NAME}(?:${LOOSE_GAP}(?<year>\\d+))?`,
  `${NAME}${LOOSE_GAP}(?<day>\\d\\d?)(?: *, +(?<year>\\d+))?`,
  `${NAME}${LOOSE_GAP}(?<year>\\d+)`,
].map((form) => new RegExp(`^${form}$`));

function yearIn(digits: string | undefined): number {
  if (digits === undefined) return new Date().getFullYear();
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < FIRST_SHORT_YEAR ? 2000 : 1900);
}

function dayInText(text: string): number | undefined {
  for (const form of DAY_FORMS) {
    const parts = form.exec(text)?.groups;
    if (!parts) continue;
    const year = yearIn(parts.year);
    const month = Number(parts.month) || MONTHS.findIndex((name) => name.startsWith(parts.month)) + 1;
    const day = Number(parts.day ?? 1);
    const isMonth = year >= 1900 && year <= 9999 && month >= 1 && month <= 12;
    if (isMonth && day >= 1 && day <= daysInMonth(year, month)) return serialOf(year, month, day);
  }
  return undefined;
}

/** In days. One part may run over, as in `25:00`. */
function clockInText(text: string): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, first, second = 0, third, fraction, half] = match;
  // `30:15.5` is minutes and seconds.
  const parts = fraction && third === undefined ? [0, first, second] : [first, second, third ?? 0];
  const [hours, minutes, seconds] = parts.map(Number);
  const overruns = [hours > 23, minutes > 59, seconds > 59].filter(Boolean).length;
  if (half ? overruns > 0 || hours > 12 : overruns > 1 || Math.max(hours, minutes, seconds) > MOST_HOURS)
    return undefined;
  const hoursOfDay = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  return (hoursOfDay * 3600 + minutes * 60 + seconds + Number(`0${fraction ?? ''}`)) / SECONDS_IN_DAY;
}

/** The serial of `2024-03-05`, `2024-03-05T09:30` or `09:30:00`. */
export function serialInIso(text: string): number | undefined {
  const isClock = /^\d\d:\d\d:\d\d(\.\d+)?$/.test(text);
  const time = readIso(isClock ? `1970-01-01T${text}` : text);
  if (isClock && isReal(time)) return time / DAY;
  return isReal(time) ? serialOfTime(time) : undefined;
}

/** The serial of those, and of `3/5/2024`, `5-Mar`, `March 5, 2024 9:30 PM` and the like. */
export function serialInText(given: string): number | undefined {
  if (given.length > LONGEST_TEXT) return undefined;
  const iso = serialInIso(given);
  if (iso !== undefined) return iso;
  // Excel takes no date that has a space before it.
  const text = given.trimEnd().toLowerCase();
  const match = DAY_AND_CLOCK.exec(text);
  if (!match) return dayInText(text);
  const [day, clock] = [match[1] ? dayInText(match[1]) : 0, clockInText(match[2])];
  return day === undefined || clock === undefined ? undefined : day + clock;
}
