// What the quick filter and Find look at in a cell.
import { foldCase, readableText, shownText, type CellProperties, type CellValue } from '../kit/index.js';

/** All that a number can be written with, unless a format adds a currency or a unit. */
const IN_PLAIN_NUMBER = /^[^\p{L}]*e?[^\p{L}]*$/iu;

/** A password is not shown, and a tick is no text. */
export const isSearched = ({ CELL_TYPE }: CellProperties): boolean =>
  CELL_TYPE !== 'password' && CELL_TYPE !== 'checkbox';

/** What a cell shows. A number is also found as it is typed, so that 1234 finds $1,234.00. */
export function textsToSearch(value: CellValue, cell: CellProperties, matchCase = false): string[] {
  if (!isSearched(cell)) return [];
  const texts = [shownText(value, cell)];
  if (typeof value === 'number' && cell.CELL_TYPE === 'numeric') texts.push(readableText(value, cell));
  return matchCase ? texts : texts.map((text) => foldCase(text, cell.locale));
}

/** Whether no number in a column can show `text`. Writing numbers out is most of the cost of a search. */
export function numbersLack(text: string, column: CellProperties): boolean {
  const { CELL_TYPE = 'text', numericFormat, valueFormatter, valueToShownText, valueToText } = column;
  const isPlain = CELL_TYPE === 'numeric' || (CELL_TYPE === 'text' && !valueToShownText && !valueToText);
  return isPlain && !numericFormat && !valueFormatter && !IN_PLAIN_NUMBER.test(text);
}
