import { badValue, checkTwoDigitYearMax, type Grid } from '../kit/index.js';
import type { ProgressOptions } from './pace.js';
import type { Translate } from './wording.js';

export type DecimalMark = '.' | ',';
export type DateOrder = 'DMY' | 'MDY' | 'YMD';

/** Answers to what a file leaves open, and ways to follow or stop the reading. */
export interface ReadOptions extends ProgressOptions {
  /** `'csv'` is text with any delimiter, and `'json'` includes JSON Lines. Detected by default. */
  format?: 'csv' | 'json' | 'xlsx' | 'parquet';
  /** The sheet of a workbook: its name, or its index from 0. By default, the first that is shown and has values. */
  sheet?: string | number;
  /** A `TextDecoder` label, such as `'shift_jis'`. It wins over the file's charset, and a byte-order mark over both. */
  encoding?: string;
  /** The one character between values. Detected by default. */
  delimiter?: string;
  /** The line or sheet row that has the column names, from 1, or `false` when there is none. Detected by default. */
  headerRow?: number | false;
  /** The mark before the decimals. Detected by default. */
  decimalMark?: DecimalMark;
  /** How to read a date such as 01/02/03. Detected by default. */
  dateOrder?: DateOrder;
  /**
   * The last year that two digits can mean. With 2049, `49` is 2049 and `50` is 1950.
   * @default 2049
   */
  twoDigitYearMax?: number;
  /**
   * The keys of columns to keep as they are written, or `true` for all.
   * @default []
   */
  textColumns?: readonly string[] | true;
  /**
   * Reads `'=1+1`, as `toCsv` writes it, and `="007"` as the text that they stand for.
   * @default true
   */
  unescapeFormulas?: boolean;
}

/** What the element adds to the options. It is not published. */
export interface GridReadOptions extends ReadOptions {
  /** The `twoDigitYearMax` of a declared column that has its own. */
  twoDigitYearMaxOf?: (key: string, index: number) => number | undefined;
  /** The format in which a declared column stores its dates or times, if it has its own. */
  storedFormatOf?: (key: string, type: 'date' | 'time') => string | undefined;
  /** The languages of the grid, the page and the browser. They settle a code page that the file leaves open. */
  locales?: readonly string[];
  /** The keys of the declared columns that headers stand for, by the headers' places. */
  declaredKeysOf?: (headers: readonly string[]) => (string | undefined)[];
  /** Puts warnings and errors into the grid's language. */
  translate?: Translate;
  /** Asks for a table of each sheet of a workbook, and not just of one. */
  allSheets?: boolean;
  /** The grid works formulas out. It can keep a workbook's only if it shows the file's own columns: `'live'`. */
  formulas?: 'live' | 'saved';
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw badValue(name, value, `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`);
}

function checkIsObject(options: unknown): void {
  if (typeof options !== 'object' || !options) throw badValue('the options', options, 'an object');
}

/** Checks the arguments of a function that saves a grid. */
export function checkSaving(caller: string, hot: Grid, options: unknown): void {
  if (!hot?.kit) throw badValue(`${caller}'s first argument`, hot, "a grid, such as the element's `hot`");
  checkIsObject(options);
}

export function checkDelimiter(delimiter: unknown): void {
  if (delimiter === undefined || (typeof delimiter === 'string' && /^[^"\r\n\ufeff]$/.test(delimiter))) return;
  throw badValue('delimiter', delimiter, 'one character other than a quote or a line break');
}

export function checkOptions(options: ReadOptions): void {
  checkIsObject(options);
  const { format, sheet, delimiter, headerRow, decimalMark, dateOrder, textColumns = true } = options;
  if (textColumns !== true && !Array.isArray(textColumns))
    throw badValue('textColumns', textColumns, 'a list of keys, or true');
  checkChoice('format', format, ['csv', 'json', 'xlsx', 'parquet']);
  checkChoice('decimalMark', decimalMark, ['.', ',']);
  checkChoice('dateOrder', dateOrder, ['DMY', 'MDY', 'YMD']);
  checkChoice('unescapeFormulas', options.unescapeFormulas, [true, false]);
  if (sheet !== undefined && typeof sheet !== 'string' && !(Number.isInteger(sheet) && sheet >= 0)) {
    throw badValue('sheet', sheet, 'a name, or an index from 0');
  }
  checkDelimiter(delimiter);
  checkTwoDigitYearMax(options.twoDigitYearMax);
  if (headerRow !== undefined && headerRow !== false && !(Number.isInteger(headerRow) && headerRow > 0)) {
    throw badValue('headerRow', headerRow, 'a line number from 1, or false');
  }
}
