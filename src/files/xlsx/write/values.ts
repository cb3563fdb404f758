// What a cell of the grid is in a workbook.
import {
  DAY,
  fromDate,
  hasOptions,
  isDate,
  isEmpty,
  readableText,
  storesYear,
  timeOfDay,
  type CellProperties,
  type CellValue,
} from '../../../kit/index.js';
import type {} from '../../table/table.js';
import { TEXT_FORMAT } from '../formats/codes.js';
import { dateCodeOf, numberCodeOf } from '../formats/from-grid.js';
import { toSerial } from '../serials.js';

export interface Content {
  value: string | number | boolean | null;
  /** The value is the code of an error. */
  isError?: boolean;
  format?: string;
}

export const BLANK: Content = { value: null };
const ERRORS = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'];
/** A spreadsheet would make something else of these if they were edited, unless their cells are marked as text. */
const LOOKS_LIKE_VALUE = /^\s*(?:[=+@'-]|[(\p{Sc}]?[\d.,]*\d[\d\s.,:/%eE+)\p{Sc}-]*$|(?:true|false)$)/iu;
/** Data often has numbers as text. Those with a leading zero or too many digits are identifiers. */
const PLAIN_NUMBER = /^(?=.{1,15}$)-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
/** From here on, Excel shows a number that has no format with an exponent. */
const LONG_NUMBER = 1e11;
/** It shows a longer one that is marked as text as a row of #. */
const LONGEST_MARKED_TEXT = 255;
const STANDARD_FORMATS = { date: 'yyyy-MM-dd', time: 'h:mm:ss a' };

export function textContent(value: string): Content {
  return value.length <= LONGEST_MARKED_TEXT && LOOKS_LIKE_VALUE.test(value)
    ? { value, format: TEXT_FORMAT }
    : { value };
}

/** The forms of text that a format shows in full. An offset from UTC, for one, would be lost. */
const FORMATS_OF_TEXTS: [form: RegExp, format: string][] = [
  [/^\d{4}-\d\d-\d\d$/, 'yyyy-mm-dd'],
  [/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d$/, 'yyyy-mm-dd hh:mm'],
  [/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d$/, 'yyyy-mm-dd hh:mm:ss'],
  [/^\d\d:\d\d:\d\d$/, 'hh:mm:ss'],
  [/^-?\d+\s?%$/, '0%'],
  [/%$/, '0.0#####%'],
];

/** A date, a time, a percentage or a truth value that a cell has as `text`, and that formulas take as `taken`. */
export function takenContent(text: string, taken: unknown): Content | undefined {
  if (typeof taken === 'boolean') return text === String(taken).toUpperCase() ? { value: taken } : undefined;
  if (typeof taken !== 'number') return undefined;
  const format = FORMATS_OF_TEXTS.find(([form]) => form.test(text))?.[1];
  const isBeforeCalendar = format?.startsWith('yyyy') && taken < 1;
  return format && !isBeforeCalendar ? { value: taken, format } : undefined;
}

/** Turns values into contents. It keeps the formats that it has worked out. */
export class Contents {
  readonly #codes = new Map<string, string | undefined>();
  readonly #keys = new WeakMap<object, string>();

  of(value: CellValue, cell: CellProperties): Content {
    if (isEmpty(value)) return BLANK;
    if (ERRORS.includes(value.code)) return { value: value.code, isError: true };
    const moment = this.#moment(value, cell);
    if (moment) return moment;

    // A list may show a label for the value.
    if (hasOptions(cell) && readableText(value, cell) !== String(value)) return textContent(readableText(value, cell));
    if (typeof value === 'boolean') return { value };
    const isNumberAsText = typeof value === 'bigint' || (typeof value === 'string' && cell.CELL_TYPE === 'numeric');
    const number: unknown = isNumberAsText && PLAIN_NUMBER.test(String(value)) ? Number(value) : value;
    if (typeof number !== 'number' || !Number.isFinite(number)) return textContent(readableText(value, cell));
    const isLong = Number.isSafeInteger(number) && Math.abs(number) >= LONG_NUMBER;
    return { value: number, format: this.#numberCode(cell) ?? (isLong ? '0' : undefined) };
  }

  /** `undefined` for what is no date or time, or one that a workbook has no number for. */
  #moment(value: CellValue, cell: CellProperties): Content | undefined {
    const type = cell.CELL_TYPE;
    if ((type !== 'date' && type !== 'time') || !cell.valueScale) {
      const serial = isDate(value) ? toSerial(fromDate(value)) : undefined;
      if (serial === undefined) return undefined;
      return { value: serial, format: timeOfDay(fromDate(value)) ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
    }
    // Dates count in days, and times in seconds.
    const count = cell.valueScale.toNumber(value, cell);
    if (count === undefined || (type === 'date' && !storesYear(cell))) return undefined;
    const serial = type === 'time' ? (count * 1000) / DAY : toSerial(Math.round(count * DAY));
    return serial === undefined ? undefined : { value: serial, format: this.#dateCode(type, cell) };
  }

  #numberCode(cell: CellProperties): string | undefined {
    const { xlsxFormat, numericFormat, locale } = cell;
    if (xlsxFormat || !numericFormat) return xlsxFormat || undefined;
    return this.#remembered(`number ${locale} ${this.#keyOf(numericFormat)}`, () => numberCodeOf(cell));
  }

  #dateCode(type: 'date' | 'time', cell: CellProperties): string | undefined {
    if (cell.xlsxFormat) return cell.xlsxFormat;
    const stored = cell[`${type}Format`] ?? STANDARD_FORMATS[type];
    const shown = cell.renderFormat ?? stored;
    return this.#remembered(`${type} ${cell.locale} ${this.#keyOf(shown)}`, () => {
      const standard = dateCodeOf(STANDARD_FORMATS[type], 'en');
      try {
        return dateCodeOf(shown, cell.locale) ?? standard;
      } catch {
        // Beside a renderer of one's own, `renderFormat` may be in tokens that only that renderer knows.
        return standard;
      }
    });
  }

  #keyOf(format: string | object): string {
    if (typeof format === 'string') return format;
    if (!this.#keys.has(format)) this.#keys.set(format, JSON.stringify(format));
    return this.#keys.get(format) as string;
  }

  #remembered(key: string, workOut: () => string | undefined): string | undefined {
    if (!this.#codes.has(key)) this.#codes.set(key, workOut());
    return this.#codes.get(key);
  }
}
