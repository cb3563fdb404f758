import { columnLetters, countWhile } from '../../kit/index.js';
import type { SheetArea } from './workbook.js';

export const MAX_SHEET_ROWS = 1_048_576;
export const MAX_SHEET_COLUMNS = 16_384;
/** A sheet gives widths in digits of its default font, which are this wide in Excel's. */
export const PIXELS_PER_DIGIT = 7;
/** In digits. */
export const WIDEST_COLUMN = 255;
/** Of a row in an outline. */
export const DEEPEST_LEVEL = 7;

/** Hidden names by which a sheet that `toXlsx` wrote says where its table is. Spreadsheets keep them up to date. */
export const HEADER_NAME = 'hot_grid_header';
export const BODY_NAME = 'hot_grid_rows';
export const TOTAL_NAME = 'hot_grid_total';
/** It stands for the column that is grouped by at a level, or for the title of one that is not in the sheet. */
export const groupName = (level: number): string => `hot_grid_group_${level + 1}`;
/** It stands for a column with this kind of total. The number only tells it from others. */
export const aggregateName = (kind: string, col: number): string => `hot_grid_aggregate_${kind}_${col + 1}`;
export const aggregateIn = (name: string): string | undefined => /^hot_grid_aggregate_([a-z]+)_\d+$/.exec(name)?.[1];
export const isMarker = (name: string): boolean =>
  /^hot_grid_(header|rows|total|group_\d+)$/.test(name) || aggregateIn(name) !== undefined;
/** The hidden sheet on which `toXlsx` puts the lists that do not fit into a rule. */
export const LISTS_SHEET = 'hot_grid_lists';

const LETTERS = 26;
const CODE_OF_A = 65;
const UPPER_CASE = ~0x20;
const AREA = /^([a-z]*)(\d*)(?::([a-z]*)(\d*))?$/i;

export const addressOf = (row: number, col: number): string => `${columnLetters(col)}${row + 1}`;

export function rangeOf({ row, col, rowspan, colspan }: SheetArea): string {
  return `${addressOf(row, col)}:${addressOf(row + rowspan - 1, col + colspan - 1)}`;
}

/** The row and column of an address such as `B7`, each -1 where it has none. It runs for every cell of a file. */
export function placeOf(address: string): { row: number; col: number } {
  let row = 0;
  let col = 0;
  for (let at = 0; at < address.length; at++) {
    const code = address.charCodeAt(at);
    if (code >= CODE_OF_A) col = col * LETTERS + (code & UPPER_CASE) - CODE_OF_A + 1;
    else if (code >= 0x30) row = row * 10 + code - 0x30;
  }
  return { row: row - 1, col: col - 1 };
}

export const isOnSheet = (row: number, col: number): boolean =>
  Number.isInteger(row) && row >= 0 && row < MAX_SHEET_ROWS && col >= 0 && col < MAX_SHEET_COLUMNS;

/** How many of the sorted indexes are less than `index`. */
export const countBelow = (sorted: number[], index: number): number =>
  countWhile(sorted.length, (at) => sorted[at] < index);

/** Sheets, names and tables are known by their names in any case. */
export const isSameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** Reads `B2`, `$B$2:$C$9`, `B:C` or `2:9`. `undefined` for anything else, and for what leaves the sheet. */
export function areaOf(range: string): SheetArea | undefined {
  const match = AREA.exec(range.replaceAll('$', ''));
  if (!match?.[0]) return undefined;
  const [, firstLetters, firstDigits, lastLetters = firstLetters, lastDigits = firstDigits] = match;
  const from = placeOf((firstLetters || 'A') + (firstDigits || 1));
  const to = placeOf((lastLetters || columnLetters(MAX_SHEET_COLUMNS - 1)) + (lastDigits || MAX_SHEET_ROWS));
  if (!isOnSheet(from.row, from.col) || !isOnSheet(to.row, to.col)) return undefined;
  return {
    row: Math.min(from.row, to.row),
    col: Math.min(from.col, to.col),
    rowspan: Math.abs(to.row - from.row) + 1,
    colspan: Math.abs(to.col - from.col) + 1,
  };
}
