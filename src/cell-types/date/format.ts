// date-fns's own `parse` and `format` go through local time, and are too big to load with every grid.
import { badValue, sequence } from '../../kit/index.js';
import { DAY, fieldsOf, fromFields, type Reading, type WallTime } from './wall-clock.js';

export interface Format {
  write(time: WallTime): string;
  /** `loosely` lets leading zeros go, and any separator stand for another. */
  read(text: string, loosely?: boolean): Reading;
}

interface Piece {
  exact: string;
  loose: string;
  write(fields: number[]): string;
  read?(text: string, fields: number[]): void;
}

// Places in a list of fields. The last two follow those of `fieldsOf`, and only reading uses them.
const [MONTH, HOUR, WEEKDAY, HOUR_OF_12, AFTERNOON] = [1, 3, 7, 8, 9];
/** The letter of each numeric field, in the order of `fieldsOf`. */
const LETTERS = 'yMdHmsS';
const PIECES = /'(?:[^']|'')*'|\[[^\]]*]|[dD]o|([A-SU-Za-z])\1*|[^A-SU-Za-z'[]+|./g;
const SUFFIXES = ['th', 'st', 'nd', 'rd'];

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\s/g, '\\s');

const intlFormat = (locale: string | undefined, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });

/** The months, the weekdays or the halves of the day, as they are spelled among the other parts in `options`. */
function namesOf(type: string, amount: number, step: number, locale?: string, options?: object): string[] {
  const format = intlFormat(locale, { ...options, calendar: 'gregory' });
  // 4 January 1970 was a Sunday.
  return sequence(0, amount).map(
    (index) => format.formatToParts((3 + index * step) * DAY).find((part) => part.type === type)?.value ?? '',
  );
}

function named(names: string[], place: number, first: number, others: string[] = []): Piece {
  const all = [...names, ...others].map((name) => name.toLowerCase());
  const exact = `(${[...names, ...others].map(escape).join('|')})`;
  return {
    exact,
    loose: exact,
    write: (fields) => names[place === AFTERNOON ? +(fields[HOUR] > 11) : fields[place] - first],
    read: (text, fields) => (fields[place] = (all.indexOf(text.toLowerCase()) % names.length) + first),
  };
}

function numeric(place: number, width: number, shown: (fields: number[]) => number, stored = Number as Stored): Piece {
  const exact = width > 1 || place === 6 ? `(\\d{${width}})` : '(\\d\\d?)';
  return {
    exact,
    loose: place % 6 && (place < 4 || place > 5) ? '(\\d\\d?)' : exact,
    write: (fields) => String(shown(fields)).padStart(width, '0'),
    read: (text, fields) => (fields[place] = stored(+text)),
  };
}
type Stored = (written: number) => number;

function pieceOf(written: string, locale?: string): Piece | undefined {
  if (!/^[A-SU-Za-z]/.test(written)) {
    const text = written === "''" ? "'" : written.replace(/^'(.*)'$|^\[(.*)]$/, '$1$2').replaceAll("''", "'");
    const exact = escape(text);
    return { exact, loose: /^[-/.,\s]+$/.test(text) ? '[-/.,\\s]+' : exact, write: () => text };
  }
  const token = written
    .replace(/^d{3,4}$/, (moment) => 'E'.repeat(moment.length))
    .replace(/^(Y+|D[Do]?)$/, (moment) => moment.toLowerCase());
  const { length } = token;
  const width = length > 3 ? 'long' : 'short';
  const is = (pattern: RegExp): boolean => pattern.test(token);

  if (is(/^(y|yyyy)$/)) return numeric(0, 4, ([year]) => year);
  if (token === 'yy')
    return numeric(
      0,
      2,
      ([year]) => year % 100,
      (year) => year + (year < 69 ? 2000 : 1900),
    );
  if (is(/^hh?$/)) return numeric(HOUR_OF_12, length, (fields) => fields[HOUR] % 12 || 12);
  if (is(/^(([MdHms])\2?|S{1,3})$/)) {
    const place = LETTERS.indexOf(token[0]);
    const unit = place === 6 ? 10 ** (3 - length) : 1;
    return numeric(
      place,
      length,
      (fields) => Math.floor(fields[place] / unit),
      (number) => number * unit,
    );
  }
  if (token === 'do') {
    const days = sequence(1, 31).map((day) => day + ((day < 11 || day > 13 ? SUFFIXES[day % 10] : '') || 'th'));
    return named(days, 2, 1);
  }
  if (is(/^[ML]{3,4}$/)) {
    const alone = sequence(0, 12).map((month) =>
      intlFormat(locale, { month: width, calendar: 'gregory' }).format(month * 31 * DAY),
    );
    // Many languages bend a month's name beside a day. Some give a bare number there.
    const inDate = namesOf('month', 12, 31, locale, { month: width, day: 'numeric' });
    return named(token[0] === 'L' || +inDate[0] ? alone : inDate, MONTH, 1, alone);
  }
  if (is(/^E{1,4}$/)) return named(namesOf('weekday', 7, 1, locale, { weekday: width }), WEEKDAY, 0);
  if (is(/^(A|a{1,3})$/)) {
    const names = namesOf('dayPeriod', 2, 0.5, locale, { hour: 'numeric', hour12: true });
    return named(length > 2 ? names.map((name) => name.toLowerCase()) : names, AFTERNOON, 0, ['am', 'pm']);
  }
  return undefined;
}

function compile(format: string, locale: string | undefined, setting: string): Format {
  const pieces = (format.match(PIECES) ?? []).map((token) => {
    const piece = pieceOf(token, locale);
    if (!piece) throw badValue(setting, format, `a format without the unsupported token "${token}"`);
    return piece;
  });
  const readers = pieces.filter((piece) => piece.read);
  // With no separator between two numbers, only their widths tell them apart.
  const isPacked = pieces.some((piece, index) => piece.read && pieces[index + 1]?.read);
  const [exact, loose] = [true, isPacked].map(
    (isExact) => new RegExp(`^${pieces.map((piece) => (isExact ? piece.exact : piece.loose)).join('')}$`, 'i'),
  );
  return {
    write(time) {
      const fields = fieldsOf(time);
      return pieces.map((piece) => piece.write(fields)).join('');
    },
    read(text, loosely) {
      const match = (loosely ? loose : exact).exec(text);
      if (!match) return undefined;
      const fields: number[] = [];
      readers.forEach((piece, index) => piece.read?.(match[index + 1], fields));
      const hour = fields[HOUR_OF_12];
      if (hour < 1 || hour > 12) return NaN;
      if (hour) fields[HOUR] = (hour % 12) + (fields[AFTERNOON] ? 12 : 0);
      return fromFields(fields);
    },
  };
}

const formats = new Map<string, Format>();

/** `setting` is its name in an error. `Intl` options give a format that reads nothing. */
export function formatOf(
  format: string | Intl.DateTimeFormatOptions,
  locale: string | undefined,
  setting: string,
): Format {
  const isText = typeof format === 'string';
  if (!isText && setting !== 'renderFormat') throw badValue(setting, format, 'a text of tokens');
  const key = `${locale} ${isText ? format : JSON.stringify(format)}`;
  let found = formats.get(key);
  if (!found) {
    found = isText
      ? compile(format, locale, setting)
      : { write: intlFormat(locale, format).format, read: () => undefined };
    formats.set(key, found);
  }
  return found;
}
