// Which cells a query finds, and what they become when it is replaced.
import { asMeantByPerson, foldCase, isEmpty, labelText, percentText } from '../../kit/index.js';
import type { CellProperties, CellValue } from '../../kit/index.js';
import { remembering, type CellTest } from '../cell-lookup.js';
import { isSearched, numbersLack, textsToSearch } from '../text-search.js';

export interface FindQuery {
  text: string;
  /** Whether capitals and small letters are told apart. @default false */
  matchCase?: boolean;
  /** Whether the text must be all that a cell has. @default false */
  wholeCell?: boolean;
}

/** The test for the cells of a column. */
export function testFor({ text, matchCase, wholeCell }: FindQuery, column: CellProperties): CellTest {
  const wanted = matchCase ? text : foldCase(text, column.locale);
  const holds = (found: string): boolean => (wholeCell ? found === wanted : found.includes(wanted));
  const test = remembering((value, cell) => textsToSearch(value, cell, matchCase).some(holds), column);
  const skipsNumbers = numbersLack(text, column);
  return (value, cell) => !(skipsNumbers && cell === column && Number.isFinite(value)) && test(value, cell);
}

/** The text that a person would edit, or `undefined` where text could not become such a value again. */
function editedText(stored: CellValue, cell: CellProperties): string | undefined {
  const isPlain = typeof stored === 'string' || typeof stored === 'number';
  if (isEmpty(stored) || !isSearched(cell) || !(isPlain || cell.valueParser)) return undefined;
  return percentText(stored, cell) ?? labelText(stored, cell);
}

/** Replaces by comparing folded text, as the search does. A letter may fold into two, so places are found by length. */
function replaceFolded(text: string, wanted: string, replacement: string, fold: (text: string) => string): string {
  const letters = [...text];
  let result = '';
  for (let start = 0; start < letters.length;) {
    let [end, folded] = [start, ''];
    while (end < letters.length && folded !== wanted && wanted.startsWith(folded)) folded += fold(letters[end++]);
    const isMatch = folded === wanted;
    result += isMatch ? replacement : letters[start];
    start = isMatch ? end : start + 1;
  }
  return result;
}

/**
 * What to write to a cell that the query has found, as if it were typed there. It is `undefined` if that would change
 * nothing, as when only the cell's format has the text.
 */
export function replacedValue(
  stored: CellValue,
  cell: CellProperties,
  query: FindQuery,
  replacement: string,
): CellValue {
  const before = editedText(stored, cell);
  const fold = (text: string): string => (query.matchCase ? text : foldCase(text, cell.locale));
  const wanted = fold(query.text);
  if (before === undefined || !wanted) return undefined;
  const after = query.wholeCell ? replacement : replaceFolded(before, wanted, replacement, fold);
  if (after === before) return undefined;
  // A column without a type has no parser, and its numbers must not turn into text.
  const staysNumber = typeof stored === 'number' && !cell.valueParser && String(Number(after)) === after;
  return staysNumber ? Number(after) : asMeantByPerson(after, cell);
}
