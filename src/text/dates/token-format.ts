// Formats in the tokens of date-fns or Moment. date-fns's own `parse` and `format` go through local time, and are too
// big to load with every grid.
import { badValue } from '../../model/basics/errors.js';
import { sequence } from '../../model/basics/values.js';
import { ordinalEnding } from '../numbers/ordinals.js';
import { calendarName, digits, fixedText, formatFrom, fraction, oneOf } from './pieces.js';
import type { DateFormat, Field, Piece } from './pieces.js';
import { dayPeriods, monthsInDate, namesAlone } from './names.js';
import { fullYear } from './years.js';

/** What a format's text depends on, beside its tokens. */
export interface DateConventions {
  locale?: string;
  twoDigitYearMax?: number;
}

const TOKENS = /'(?:[^']|'')*'|\[[^\]]*]|[dD]o|([A-SU-Za-z])\1*|[^A-SU-Za-z'[]+|./g;
const FIELD_BY_LETTER: Record<string, Field> = {
  M: 'month',
  d: 'day',
  H: 'hour',
  h: 'hourOf12',
  m: 'minute',
  s: 'second',
};

const ordinal = (day: number): string => day + ordinalEnding(day);

function unquoted(written: string): string {
  if (written === "''") return "'";
  return written.replace(/^'(.*)'$|^\[(.*)]$/, '$1$2').replaceAll("''", "'");
}

/** Where only Moment has a spelling, this gives that of date-fns. */
function standardToken(written: string): string {
  if (/^d{3,4}$/.test(written)) return 'E'.repeat(written.length);
  return /^(Y+|D[Do]?)$/.test(written) ? written.toLowerCase() : written;
}

export function shortYear(lastYear: number | undefined): Piece {
  return {
    ...digits('year', 2),
    write: ({ year }) => String(year % 100).padStart(2, '0'),
    read: (text) => fullYear(Number(text), lastYear),
  };
}

function pieceOf(written: string, { locale, twoDigitYearMax }: DateConventions): Piece | undefined {
  if (!/^[A-SU-Za-z]/.test(written)) return fixedText(unquoted(written));
  const token = standardToken(written);
  const width = token.length > 3 ? 'long' : 'short';

  if (token === 'y' || token === 'yyyy') return digits('year', 4);
  if (token === 'yy') return shortYear(twoDigitYearMax);
  if (token === 'do') return oneOf('day', 1, sequence(1, 31).map(ordinal));
  if (/^([MdHhms])\1?$/.test(token)) return digits(FIELD_BY_LETTER[token[0]], token.length);
  if (/^S{1,3}$/.test(token)) return fraction(token.length);
  if (/^M{3,4}$/.test(token)) return calendarName('month', monthsInDate(width, locale), locale);
  if (/^L{3,4}$/.test(token)) return calendarName('month', namesAlone('month', width, locale), locale);
  if (/^E{1,4}$/.test(token)) return calendarName('weekday', namesAlone('weekday', width, locale), locale);
  if (/^(A|a{1,3})$/.test(token)) {
    const names = dayPeriods(locale).map((name) => (token === 'aaa' ? name.toLowerCase() : name));
    return oneOf('dayPeriod', 0, names, ['am', 'pm']);
  }
  return undefined;
}

/** What a format should be, if each of its tokens is known and they still make no sense together. */
function objectionTo(tokens: string[], pieces: Piece[]): string | undefined {
  const count = (field: Field): number => pieces.filter((piece) => piece.field === field && !piece.isName).length;
  const has = (field: Field): boolean => pieces.some((piece) => piece.field === field);
  const hasYearOrDay = has('year') || has('day');
  const hasHour = has('hour') || has('hourOf12');
  // Beside a year or a day this is date-fns's month. Alone it is Moment's whole date.
  const wholeDate = !hasYearOrDay && tokens.find((token) => token.startsWith('L'));
  if (wholeDate) return `a format without the unsupported token "${wholeDate}"`;
  // Beside Moment's day of the month, these are its weekday.
  const weekday = tokens.some((token) => /^D/.test(token)) && tokens.find((token) => /^dd?$/.test(token));
  if (weekday) return `a format with "ddd" for the weekday, since "${weekday}" is the day of the month`;
  if (!pieces.some((piece) => piece.field)) return 'a format with tokens, such as "yyyy-MM-dd" or "HH:mm"';
  if (hasYearOrDay && !has('month') && count('minute') > Number(hasHour))
    return 'a format with "MM" for the month, since "mm" is the minute';
  if (hasHour && !has('minute') && count('month') > Number(hasYearOrDay))
    return 'a format with "mm" for the minute, since "MM" is the month';
  return undefined;
}

/** `setting` is the format's name in an error. */
export function compileTokens(format: string, conventions: DateConventions, setting: string): DateFormat {
  const tokens = format.match(TOKENS) ?? [];
  const pieces = tokens.map((token) => {
    const piece = pieceOf(token, conventions);
    if (!piece) throw badValue(setting, format, `a format without the unsupported token "${token}"`);
    return piece;
  });
  const objection = objectionTo(tokens, pieces);
  if (objection) throw badValue(setting, format, objection);
  return formatFrom(pieces);
}
