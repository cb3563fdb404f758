import { parseA1Ref, parseStructRef, type RangeA1, type ReferenceA1 } from '@borgar/fx';
import type { Position } from '../graph/book.js';
import { Range } from '../graph/range.js';
import type { Sheet } from '../graph/sheet.js';
import { SHEET_COLS } from '../limits.js';
import { FormulaError, REF } from '../values/errors.js';
import { Union } from '../values/value.js';
import type { Expression } from './expression.js';

export const unknownName = (name: string): FormulaError =>
  new FormulaError('#NAME?', { phrase: '{name} is not known.', values: { name } });

const ROWS_LACKING = new FormulaError('#REF!', {
  phrase: 'With a dataSource, a formula can use only the values of its own row.',
});

/** One edge of a reference, given the formula's own row or column. */
type Edge = (own: number) => number;

function edgeOf(index: number, isFixed: boolean | null | undefined, origin: number | undefined): Edge {
  return isFixed || origin === undefined ? () => index : (own) => own + index - origin;
}

/** A range without the empty rows and columns at its start, its end, or both. In each, 1 is the start and 2 the end. */
export function trimmed(range: Range, rowEnds: number, colEnds: number): Range | FormulaError {
  const width = range.usedWidth;
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  range.filled().forEach((value, index) => {
    if (value === null) return;
    const [row, col] = [Math.floor(index / width), index % width];
    [top, left, bottom, right] = [Math.min(top, row), Math.min(left, col), row, Math.max(right, col)];
  });
  if (bottom < 0) return rowEnds || colEnds ? REF : range;
  if (!(rowEnds & 1)) top = 0;
  if (!(colEnds & 1)) left = 0;
  if (!(rowEnds & 2)) bottom = range.height - 1;
  if (!(colEnds & 2)) right = range.width - 1;
  return range.part(top, left, bottom - top + 1, right - left + 1);
}

const TRIMMED_ENDS = { head: 1, tail: 2, both: 3 };

function compileArea(sheet: Sheet, area: RangeA1, origin: Position | undefined, takesReference: boolean): Expression {
  const top = area.top === null ? () => 0 : edgeOf(area.top, area.$top, origin?.row);
  const left = area.left === null ? () => 0 : edgeOf(area.left, area.$left, origin?.col);
  const bottom = area.bottom == null ? () => sheet.lastRow : edgeOf(area.bottom, area.$bottom, origin?.row);
  const right = area.right == null ? () => SHEET_COLS - 1 : edgeOf(area.right, area.$right, origin?.col);

  // `$A$1:A1` is one cell only where it was written.
  const isOneRow = area.top !== null && area.top === area.bottom && area.$top === area.$bottom;
  const isOneCol = area.left !== null && area.left === area.right && area.$left === area.$right;
  if (isOneRow && isOneCol && !takesReference) return ({ row, col }) => sheet.read(top(row), left(col));

  const ends = area.trim && TRIMMED_ENDS[area.trim];
  return ({ row, col }) => {
    const range = Range.between(sheet, top(row), left(col), bottom(row), right(col));
    return ends ? trimmed(range, ends, ends) : range;
  };
}

/** The sheets that a reference names: its own, another, or a run of them as in `Jan:Mar!A1`. */
function sheetsNamed(own: Sheet, name: string | undefined): Sheet[] {
  if (name === undefined) return [own];
  const { book } = own;
  const named = book.sheet(name);
  if (named) return [named];
  const ends = name.split(':').map((end) => book.sheets.indexOf(book.sheet(end) as Sheet));
  return ends.includes(-1) ? [] : book.sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
}

/** Compiles `A1`, `A1:B2`, `A:A` or `1:1`, with or without a sheet. */
export function compileCells(
  text: string,
  own: Sheet,
  origin: Position | undefined,
  takesReference: boolean,
): Expression {
  const { context = [], range } = parseA1Ref(text, { allowNamed: false }) as ReferenceA1;
  // It is in another workbook.
  if (context.length > 1) throw unknownName(text);
  const sheets = sheetsNamed(own, context[0]);
  if (!sheets.length) {
    const error = new FormulaError('#REF!', { phrase: '{name} is not known.', values: { name: context[0] } });
    return () => error;
  }
  if (sheets.some(({ source }) => source.lacksRows)) throw ROWS_LACKING;
  if (sheets.length === 1) return compileArea(sheets[0], range, origin, takesReference);
  const areas = sheets.map((sheet) => compileArea(sheet, range, origin, true));
  return (place) => new Union(areas.map((area) => area(place)).filter((area) => area instanceof Range));
}

/** A reference such as `[Price]`, `[@Price]` or `[@[Jan]:[Mar]]`. */
export interface ColumnReference {
  left: number;
  width: number;
  isThisRow: boolean;
}

export function readColumnReference(text: string, sheet: Sheet, takesColumns: boolean): ColumnReference {
  const { table, columns = [], sections = [] } = parseStructRef(text) ?? {};
  const cols = columns.map((name) => sheet.source.columnNamed?.(name) ?? -1);
  const isKnown = !table && cols.length && !cols.includes(-1) && sections.every((section) => section === 'this row');
  if (!isKnown) throw unknownName(text);
  const left = Math.min(...cols);
  return { left, width: Math.max(...cols) - left + 1, isThisRow: sections.length > 0 || !takesColumns };
}

export function compileColumns(reference: ColumnReference, sheet: Sheet, takesReference: boolean): Expression {
  const { left, width, isThisRow } = reference;
  if (isThisRow && width === 1 && !takesReference) return ({ row }) => sheet.read(row, left);
  if (isThisRow) return ({ row }) => new Range(sheet, row, left, 1, width);
  if (sheet.source.lacksRows) throw ROWS_LACKING;
  return () => new Range(sheet, 0, left, sheet.source.rowCount, width);
}
