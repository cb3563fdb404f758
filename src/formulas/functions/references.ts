import { parseA1Ref, stringifyA1Ref, toCol, translateFormulaToA1 } from '@borgar/fx';
import type { Place } from '../compile/expression.js';
import { compileCells, trimmed } from '../compile/references.js';
import { compileName } from '../compile/compiler.js';
import { Range } from '../graph/range.js';
import { LIMITS, SHEET_COLS, SHEET_ROWS } from '../limits.js';
import { need, REF, VALUE } from '../values/errors.js';
import { Matrix, Union, type Value } from '../values/value.js';
import { EMPTY_IS_BLANK, fn, REACHES_OUT, type Functions } from './define.js';

function indirect(place: Place, text: string, isA1: boolean): Value {
  need(text.length <= LIMITS.formulaLength, REF);
  const { sheet, row, col } = place;
  const address = isA1 ? text : translateFormulaToA1(text, toCol(col) + (row + 1));
  const reference = parseA1Ref(address.trim());
  need(reference && (reference.context?.length ?? 0) <= 1, REF);
  if ('range' in reference) return compileCells(address.trim(), sheet, undefined, true)(place);
  const formula = sheet.book.names.get(reference.name.toUpperCase());
  const named = formula && compileName(formula, sheet)(place);
  return named instanceof Range ? named : REF;
}

/** `fixed` is Excel's code: 1 for `$A$1`, 2 for `A$1`, 3 for `$A1` and 4 for `A1`. */
function addressOf(row: number, col: number, fixed: number, isA1: boolean): string {
  const [isRowFixed, isColFixed] = [fixed <= 2, fixed % 2 === 1];
  const fits = (index: number, isFixed: boolean, most: number): boolean =>
    isA1 || isFixed ? index >= 1 && index <= most : Math.abs(index) < most;
  need(fixed >= 1 && fixed <= 4 && fits(row, isRowFixed, SHEET_ROWS) && fits(col, isColFixed, SHEET_COLS), VALUE);
  if (isA1) return `${isColFixed ? '$' : ''}${toCol(col - 1)}${isRowFixed ? '$' : ''}${row}`;
  const part = (index: number, isFixed: boolean): string => (isFixed ? String(index) : index ? `[${index}]` : '');
  return `R${part(row, isRowFixed)}C${part(col, isColFixed)}`;
}

/** A sheet's name with its `!`, in quotes if it needs them. */
const prefixOf = (sheet: string): string =>
  sheet ? stringifyA1Ref({ context: [sheet], name: '_' }).slice(0, -1) : '!';

export const references: Functions = {
  ROW: fn('range?: ref', function (range) {
    return range ? Matrix.build(range.height, 1, (row) => range.top + row + 1) : this.row + 1;
  }),
  COLUMN: fn('range?: ref', function (range) {
    return range ? Matrix.build(1, range.width, (_, col) => range.left + col + 1) : this.col + 1;
  }),
  ROWS: fn('range: table', (table) => table.height),
  COLUMNS: fn('range: table', (table) => table.width),
  AREAS: fn('range: values', (value) => {
    if (value instanceof Union) return value.areas.length;
    return value instanceof Range ? 1 : VALUE;
  }),
  OFFSET: fn(
    'range: ref, rows: int, columns: int, height?: int, width?: int',
    (range, rows, cols, height = range.height, width = range.width) => {
      const [top, left] = [range.top + rows, range.left + cols];
      const moved = Range.between(
        range.sheet,
        top,
        left,
        top + height - Math.sign(height),
        left + width - Math.sign(width),
      );
      const isOnSheet =
        moved.top >= 0 && moved.left >= 0 && moved.bottom <= range.sheet.lastRow && moved.right < SHEET_COLS;
      return height && width && isOnSheet ? moved : REF;
    },
    REACHES_OUT,
  ),
  INDIRECT: fn(
    'address: text, a1?: bool',
    function (text, isA1 = true) {
      return indirect(this, text, isA1);
    },
    { ...REACHES_OUT, ...EMPTY_IS_BLANK },
  ),
  ADDRESS: fn(
    'row: int, column: int, fixed?: int, a1?: bool, sheet?: text',
    (row, col, fixed = 1, isA1 = true, sheet) =>
      (sheet === undefined ? '' : prefixOf(sheet)) + addressOf(row, col, fixed, isA1),
  ),
  TRIMRANGE: fn('range: table, rows?: int, columns?: int', (table, rows = 3, cols = 3) => {
    need(Math.min(rows, cols) >= 0 && Math.max(rows, cols) <= 3, VALUE);
    return table instanceof Range ? trimmed(table, rows, cols) : table;
  }),
};
