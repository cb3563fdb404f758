// A date format is a row of pieces. Each writes one field or some fixed text, and reads it back.
import { asTyped } from '../characters.js';
import { indexOfNameIn, type NamedField } from './names.js';
import { fieldsOf, fromFields, hourOf24, type TimeReading, type WallTime } from './wall-clock.js';

/** `hourOf12` and `dayPeriod`, which is 1 for PM, together give the hour. */
export type Field =
  'year' | 'month' | 'day' | 'weekday' | 'hour' | 'hourOf12' | 'dayPeriod' | 'minute' | 'second' | 'millisecond';
export type Fields = Partial<Record<Field, number>>;

export interface Piece {
  /** None for fixed text. */
  field?: Field;
  isName?: boolean;
  /** Patterns for its text. Those of a field capture it. */
  exact: string;
  loose: string;
  write(fields: Required<Fields>): string;
  /** Gives `undefined` for a name that it does not know. */
  read?(text: string): number | undefined;
}

export interface DateFormat {
  write(time: WallTime): string;
  /** `loosely` lets leading zeros go, and any separator stand for another. */
  read(text: string, loosely?: boolean): TimeReading;
  /** The fields that it writes, in their order. */
  fields: Field[];
  /** What stands between day and month, where both are numbers. */
  separator?: string;
}

/** Two names or separators in a row make a pattern slow on long text. */
const LONGEST_TEXT = 500;
const SEPARATORS = /^[-/.,\s]+$/;
/** Unicode's own class of letters is slow to compile without case. */
const WORD = '[^\\d\\s/.,:-]+\\.?';

const escape = (text: string): string => asTyped(text).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export function fixedText(text: string): Piece {
  const exact = escape(text).replace(/\s/g, '\\s');
  return { exact, loose: SEPARATORS.test(text) ? '[-/.,\\s]+' : exact, write: () => text };
}

/** A number that is padded with zeros to `width`. */
export function digits(field: Field, width: number): Piece {
  const oneOrTwo = '(\\d\\d?)';
  const exact = width > 1 ? `(\\d{${width}})` : oneOrTwo;
  const mayDropZero = field === 'month' || field === 'day' || field === 'hour' || field === 'hourOf12';
  return {
    field,
    exact,
    loose: mayDropZero ? oneOrTwo : exact,
    write: (fields) => String(fields[field]).padStart(width, '0'),
    read: Number,
  };
}

/** The first `width` digits of the milliseconds. */
export function fraction(width: number): Piece {
  const exact = `(\\d{${width}})`;
  return {
    field: 'millisecond',
    exact,
    loose: exact,
    write: ({ millisecond }) => String(millisecond).padStart(3, '0').slice(0, width),
    read: (text) => Number(text.padEnd(3, '0')),
  };
}

/** One of `names`, which are those of the values from `first` on. `others` are further spellings, in the same order. */
export function oneOf(field: Field, first: number, names: string[], others: string[] = []): Piece {
  const spellings = [...names, ...others];
  const keys = spellings.map((name) => asTyped(name).toLowerCase());
  const exact = `(${spellings.map(escape).join('|')})`;
  return {
    field,
    isName: true,
    exact,
    loose: exact,
    write: (fields) => names[fields[field] - first],
    read(text) {
      const index = keys.indexOf(text.toLowerCase());
      return index < 0 ? undefined : first + (index % names.length);
    },
  };
}

/** Writes `names`, and reads any clear name: browsers disagree on short ones, such as `Sep` and `Sept`. */
export function calendarName(field: NamedField, names: string[], locale: string | undefined): Piece {
  const first = field === 'month' ? 1 : 0;
  const own = oneOf(field, first, names);
  const exact = `(${[...names.map(escape), WORD].join('|')})`;
  const readOther = (text: string): number | undefined => {
    const index = indexOfNameIn(field, text, [locale, 'en']);
    return index < 0 ? undefined : first + index;
  };
  return { ...own, exact, loose: exact, read: (text) => own.read?.(text) ?? readOther(text) };
}

function allFieldsOf(time: WallTime): Required<Fields> {
  const [year, month, day, hour, minute, second, millisecond, weekday] = fieldsOf(time);
  const dayPeriod = hour < 12 ? 0 : 1;
  return { year, month, day, hour, minute, second, millisecond, weekday, hourOf12: hour % 12 || 12, dayPeriod };
}

function timeOf({ year, month, day, hour, minute, second, millisecond, hourOf12, dayPeriod }: Fields): WallTime {
  if (hourOf12 !== undefined) hour = hourOf24(hourOf12, dayPeriod === 1);
  return fromFields([year, month, day, hour, minute, second, millisecond]);
}

function separatorIn(pieces: Piece[]): string | undefined {
  const places = ['day', 'month'].map((field) => pieces.findIndex((piece) => piece.field === field && !piece.isName));
  const first = Math.min(...places);
  if (first < 0 || Math.max(...places) !== first + 2) return undefined;
  return asTyped(pieces[first + 1].write(allFieldsOf(0))).trim();
}

export function formatFrom(pieces: Piece[]): DateFormat {
  const readers = pieces.filter((piece) => piece.field);
  // With no separator between two numbers, only their widths tell them apart.
  const isPacked = pieces.some((piece, index) => piece.field && pieces[index + 1]?.field);
  const patternOf = (kind: 'exact' | 'loose'): RegExp =>
    new RegExp(`^${pieces.map((piece) => piece[kind]).join('')}$`, 'i');
  const exact = patternOf('exact');
  const loose = isPacked ? exact : patternOf('loose');
  return {
    fields: readers.map((piece) => piece.field as Field),
    separator: separatorIn(pieces),
    write(time) {
      const fields = allFieldsOf(time);
      return pieces.map((piece) => piece.write(fields)).join('');
    },
    read(text, loosely) {
      if (text.length > LONGEST_TEXT) return undefined;
      const match = (loosely ? loose : exact).exec(asTyped(text));
      if (!match) return undefined;
      const fields: Fields = {};
      for (const [index, piece] of readers.entries()) {
        const value = piece.read?.(match[index + 1]);
        if (value === undefined) return undefined;
        fields[piece.field as Field] = value;
      }
      return timeOf(fields);
    },
  };
}
