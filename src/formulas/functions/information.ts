import { Range } from '../graph/range.js';
import { isError, isNa, NA } from '../values/errors.js';
import { firstOf, Lambda, Table, Union, unwrap, type Result } from '../values/value.js';
import { fn, type FormulaFunction, type Functions } from './define.js';

const ERROR_NUMBERS: Record<string, number> = {
  '#NULL!': 1,
  '#DIV/0!': 2,
  '#VALUE!': 3,
  '#REF!': 4,
  '#NAME?': 5,
  '#NUM!': 6,
  '#N/A': 7,
  '#GETTING_DATA': 8,
  '#SPILL!': 9,
  '#CALC!': 14,
};

const is = (test: (value: Result) => boolean): FormulaFunction => fn('value: any', test);

/** The cell is not worked out, so a formula may ask this of itself. */
function formulaIn(range: Range): string | undefined {
  range.sheet.noteRead(range.part(0, 0, 1, 1));
  return range.sheet.formulaText(range.top, range.left);
}

export const information: Functions = {
  ISBLANK: is((value) => value === null),
  ISNUMBER: is((value) => typeof value === 'number'),
  ISTEXT: is((value) => typeof value === 'string'),
  ISNONTEXT: is((value) => typeof value !== 'string'),
  ISLOGICAL: is((value) => typeof value === 'boolean'),
  ISERROR: is(isError),
  ISERR: is((value) => isError(value) && !isNa(value)),
  ISNA: is(isNa),
  ISEVEN: fn('number: strictInt', (number) => number % 2 === 0),
  ISODD: fn('number: strictInt', (number) => number % 2 !== 0),
  ISREF: fn('value: raw', (value) => value instanceof Range || value instanceof Union),
  ISFORMULA: fn('cell: ref', (range) => formulaIn(range) !== undefined),
  FORMULATEXT: fn('cell: ref', (range) => formulaIn(range) ?? NA),
  NA: fn('', () => NA),
  'ERROR.TYPE': fn('error: any', (value) => (isError(value) ? (ERROR_NUMBERS[value.code] ?? NA) : NA)),
  N: fn('value: raw', (given) => {
    const value = firstOf(given);
    if (isError(value)) return value;
    return typeof value === 'string' ? 0 : Number(value);
  }),
  TYPE: fn('value: raw', (given) => {
    if (given instanceof Lambda) return 128;
    const value = unwrap(given);
    if (value instanceof Table) return 64;
    if (isError(value)) return 16;
    if (typeof value === 'boolean') return 4;
    return typeof value === 'string' ? 2 : 1;
  }),
  SHEET: fn('sheet?: raw', function (value) {
    const { book } = this.sheet;
    if (isError(value)) return value;
    const named = value instanceof Range ? value.sheet : typeof value === 'string' && book.sheet(value);
    const sheet = value === undefined ? this.sheet : named;
    return sheet ? book.sheets.indexOf(sheet) + 1 : NA;
  }),
  SHEETS: fn('', function () {
    return this.sheet.book.sheets.length;
  }),
};
