// Formats given as `Intl.DateTimeFormat` options. The browser writes them, and its parts say how to read them back.
import { sequence } from '../../model/basics/values.js';
import { asTyped, foldCase } from '../characters.js';
import { calendarName, digits, fixedText, formatFrom, fraction, oneOf } from './pieces.js';
import type { DateFormat, Piece } from './pieces.js';
import { shortYear, type DateConventions } from './token-format.js';
import { DAY } from './wall-clock.js';

/** A Sunday morning whose fields have one digit each, so that padding shows. */
const SAMPLE = Date.UTC(2025, 0, 5, 6, 7, 8);
const HOUR = DAY / 24;
/** Thai years are this much later. In all else that calendar is the Gregorian one. */
const BUDDHIST_OFFSET = 543;

function yearPiece(width: number, offset: number, lastYear: number | undefined): Piece {
  const piece = width === 2 ? shortYear(lastYear) : digits('year', 4);
  const toGregorian = (year: number): number => (width === 2 ? (year + 1000 - offset) % 100 : year - offset);
  return { ...piece, read: (text) => piece.read?.(String(toGregorian(Number(text)))) };
}

/** Japanese writes noon as 0 in the afternoon, and some clocks write midnight as 24. */
function hourPiece(cycle: string | undefined, width: number): Piece {
  if (cycle === 'h11') return { ...digits('hourOf12', width), read: (text) => Number(text) || 12 };
  if (cycle === 'h24') return { ...digits('hour', width), read: (text) => (text === '24' ? 0 : Number(text)) };
  return digits(cycle === 'h12' ? 'hourOf12' : 'hour', width);
}

function piecesOf(intl: Intl.DateTimeFormat, { locale, twoDigitYearMax }: DateConventions): Piece[] | undefined {
  const { calendar, hourCycle } = intl.resolvedOptions();
  if (!['gregory', 'iso8601', 'buddhist'].includes(calendar)) return undefined;
  const namesOf = (type: string, amount: number, step: number): string[] =>
    sequence(0, amount).map((index) => {
      const parts = intl.formatToParts(SAMPLE + index * step);
      return parts.find((part) => part.type === type)?.value ?? '';
    });

  return intl.formatToParts(SAMPLE).map(({ type, value }) => {
    const { length } = asTyped(value);
    const isNumber = /^\d+$/.test(asTyped(value));
    switch (type as string) {
      case 'year':
        return yearPiece(length, calendar === 'buddhist' ? BUDDHIST_OFFSET : 0, twoDigitYearMax);
      case 'month':
        return isNumber ? digits('month', length) : calendarName('month', namesOf(type, 12, 31 * DAY), locale);
      case 'weekday':
        return calendarName('weekday', namesOf(type, 7, DAY), locale);
      case 'hour':
        return hourPiece(hourCycle, length);
      case 'dayPeriod':
        return dayPeriodPiece(namesOf(type, 24, HOUR));
      case 'fractionalSecond':
        return fraction(length);
      case 'day':
      case 'minute':
      case 'second':
        return digits(type as 'day' | 'minute' | 'second', length);
      default:
        return fixedText(value);
    }
  });
}

/** `byHour` starts at the sample's six in the morning. Some languages have more names than two, as "at night". */
function dayPeriodPiece(byHour: string[]): Piece {
  const piece = oneOf('dayPeriod', 0, byHour);
  const isAfternoon = (index: number): boolean => index >= 6 && index < 18;
  return {
    ...piece,
    read(text) {
      const halves = new Set(
        byHour.flatMap((name, index) => (foldCase(name) === foldCase(text) ? [isAfternoon(index)] : [])),
      );
      return halves.size === 1 ? Number(halves.has(true)) : undefined;
    },
  };
}

/** In a calendar with other months, such as the Persian one, it reads nothing. */
export function compileIntl(options: Intl.DateTimeFormatOptions, conventions: DateConventions): DateFormat {
  const intl = new Intl.DateTimeFormat(conventions.locale, { ...options, timeZone: 'UTC' });
  const pieces = piecesOf(intl, conventions);
  if (!pieces) return { write: intl.format, read: () => undefined, fields: [] };
  return { ...formatFrom(pieces), write: intl.format };
}
