// Which cells a query finds, and what they become when it is replaced.
import { asMeantByPerson, foldCase, isEmpty, labelText, percentText, shownText } from '../../kit/index.js';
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

/** Whether typing `text` into a cell gives the value that it has. */
const readsAs = (text: string, stored: CellValue, cell: CellProperties): boolean =>
  cell.valueParser?.(asMeantByPerson(text, cell), cell) === stored;

/**
 * The text to replace in, of a cell whose format alone has what is `wanted`. A date must show all that it stores, and an
 * amount must be meant whole: the zeros of $5.00 are no part of 5.
 */
function formattedText(stored: CellValue, cell: CellProperties, wanted: string): string | undefined {
  const text = cell.valueScale ? shownText(stored, cell) : wanted;
  return readsAs(text, stored, cell) ? text : undefined;
}

/** The text of a cell after the replacement, or `undefined` if that would change nothing. */
function replacedText(
  stored: CellValue,
  cell: CellProperties,
  query: FindQuery,
  replacement: string,
): string | undefined {
  const edited = editedText(stored, cell);
  const fold = (text: string): string => (query.matchCase ? text : foldCase(text, cell.locale));
  const wanted = fold(query.text);
  if (edited === undefined || !wanted) return undefined;
  const before = fold(edited).includes(wanted) ? edited : (formattedText(stored, cell, query.text) ?? edited);
  const after = query.wholeCell ? replacement : replaceFolded(before, wanted, replacement, fold);
  return after === before ? undefined : after;
}

/**
 * What to write to a cell that the query has found, as if it were typed there. It is `undefined` if that would change
 * nothing, as when only the cell's format has the text.
 */
export function replacedValue(cell: CellProperties, query: FindQuery, replacement: string): CellValue {
  const { values } = cell.instance.kit;
  const [stored, computed] = [values.stored(cell.row, cell.col), values.computed(cell.row, cell.col)];
  // Under `formulas`, an apostrophe keeps text such as 007 from being read as something else.
  const isQuoted = values.isFormula(stored) && stored === `'${computed}`;
  // What was found there is the result of a formula or the like, and not what would be changed.
  if (!isQuoted && !Object.is(stored, computed)) return undefined;
  const after = replacedText(computed, cell, query, replacement);
  if (after === undefined) return undefined;
  if (isQuoted) return after && `'${after}`;
  // A column without a type has no parser, and its numbers must not turn into text.
  const staysNumber = typeof stored === 'number' && !cell.valueParser && String(Number(after)) === after;
  return staysNumber ? Number(after) : asMeantByPerson(after, cell);
}
