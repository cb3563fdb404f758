import type { ReadJob } from '../read-job.js';
import { readFileDate } from '../types/dates.js';
import { isPlaceholder, readFileNumber } from '../types/numbers.js';
import { quote, type Wording } from '../wording.js';

/** How many rows from the top are looked at. */
export const TOP_ROWS = 60;

const filledIn = (cells: string[]): number => cells.filter(Boolean).length;
const isYear = (text: string): boolean => /^(?:1[89]|2[01])\d\d$/.test(text);
const isDate = (text: string): boolean => Boolean(readFileDate(text, 'DMY') ?? readFileDate(text, 'MDY'));
const isValue = (text: string): boolean =>
  (readFileNumber(text, '.') ?? readFileNumber(text, ',')) !== undefined || isDate(text);
export const isNames = (cells: string[]): boolean =>
  cells.every((text) => isYear(text) || !(isValue(text) || isPlaceholder(text)));

/** Whether the first row is like those below it, with numbers and dates in the same places, and so is no header. */
export function looksLikeData([cells, ...rest]: string[][]): boolean {
  const [below] = rest;
  if (!below || !cells.some(isValue)) return false;
  // A year names a column, unless all that is below it are years too.
  const namesColumn = (text: string, col: number): boolean => isYear(text) && rest.some((row) => !isYear(row[col]));
  if (isNames(cells) && cells.some(namesColumn)) return false;
  return cells.every(
    (text, col) =>
      !text || !below[col] || (isValue(text) === isValue(below[col]) && isDate(text) === isDate(below[col])),
  );
}

export function warnOfTitle(above: string[][], place: Wording, reading: ReadJob): void {
  const title = quote(above.map((cells) => cells.filter(Boolean).join(' ')).join(' / '), 200);
  reading.warn(
    'The header is taken to be on {place}, and the title above it was left out: {title}. The headerRow option names another.',
    { place, title },
  );
}

/** The index of the row at which the table starts, below any title, export details or row of group names. */
export function findTableStart(rows: string[][], lines: number[]): number {
  const filled = rows.map(filledIn);
  const lowerHalf = filled.slice(filled.length >> 1).sort((a, b) => a - b);
  const usual = lowerHalf[lowerHalf.length >> 1];

  for (let row = 1, widestAbove = 0; row < rows.length; row++) {
    widestAbove = Math.max(widestAbove, filled[row - 1]);
    const isAfterGap = lines[row] > lines[row - 1] + 1;
    const hasNames = isNames(rows[row]);
    if (widestAbove >= usual || widestAbove > Math.max(2, usual * 0.6)) {
      // Details such as "Exported:,2024-05-01" can be as wide as a narrow table.
      const startsAsDetails = widestAbove <= 2 && (!isNames(rows[0]) || rows[0][0].endsWith(':') || filled[0] < usual);
      if (!startsAsDetails) return 0;
      if (isAfterGap && hasNames && filled[row] >= usual) return row;
    } else if (filled[row] > widestAbove && filled[row] > usual * 0.6) {
      const isUnderTitle = widestAbove === 1 && rows[row - 1].length === 1;
      // A header with unnamed columns is sparse too, but values follow it, not names.
      const standsOut = hasNames && (widestAbove === 1 || rows.slice(row + 1).some((cells) => !isNames(cells)));
      if (isAfterGap || isUnderTitle || standsOut) return row;
      if (!hasNames) return row - 1;
    }
  }
  return 0;
}
