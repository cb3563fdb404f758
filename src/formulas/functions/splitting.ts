import { toText } from '../values/coerce.js';
import { spend } from '../values/effort.js';
import { NA, need, VALUE } from '../values/errors.js';
import { asTable, firstOf, Matrix, type Value } from '../values/value.js';
import { allValuesOf } from './collect.js';
import { fn, type FormulaFunction, type Functions } from './define.js';

type Found = [start: number, end: number];

/** Where any of the delimiters is, going from the start or from the end. */
function findAll(text: string, given: Value, ignoresCase: boolean, fromEnd = false): Found[] {
  const fold = (part: string): string => (ignoresCase ? part.toLowerCase() : part);
  const delimiters = allValuesOf(asTable(given)).map(toText);
  spend(text.length * (delimiters.length - 1));
  const found: Found[] = [];
  for (let at = fromEnd ? text.length : 0; at >= 0 && at <= text.length;) {
    const runOf = ({ length }: string): Found => (fromEnd ? [Math.max(at - length, 0), at] : [at, at + length]);
    const delimiter = delimiters.find((one) => fold(text.slice(...runOf(one))) === fold(one));
    if (delimiter !== undefined) found.push(runOf(delimiter));
    // Empty text is found at once, as often as it is asked for.
    if (delimiter === '') return Array<Found>(text.length + 1).fill([at, at]);
    at += (fromEnd ? -1 : 1) * (delimiter?.length ?? 1);
  }
  return found;
}

const beside = (side: (text: string, delimiter: Found) => string): FormulaFunction =>
  fn(
    'text: text, delimiter: raw, instance?, ignore_case?: bool, match_end?: bool, if_not_found?: lazy',
    (text, delimiter, given = 1, ignoresCase = false, matchesEnd = false, ifNotFound) => {
      const instance = Math.floor(given);
      need(instance !== 0 && (!text || Math.abs(instance) <= text.length), VALUE);
      const found = findAll(text, delimiter, ignoresCase, instance < 0);
      if (matchesEnd) found.push(instance < 0 ? [0, 0] : [text.length, text.length]);
      const chosen = found[Math.abs(instance) - 1];
      if (chosen) return side(text, chosen);
      return ifNotFound ? ifNotFound() : NA;
    },
  );

export const splitting: Functions = {
  TEXTBEFORE: beside((text, [start]) => text.slice(0, start)),
  TEXTAFTER: beside((text, [, end]) => text.slice(end)),
  TEXTSPLIT: fn(
    'text: text, column_delimiter?: raw, row_delimiter?: raw, skip_empty?: bool, ignore_case?: bool, pad?: raw',
    (text, between, below, skipsEmpty = false, ignoresCase = false, pad = NA) => {
      need(text && (between !== undefined || below !== undefined), VALUE);
      const split = (whole: string, delimiter: Value | undefined): string[] => {
        const found = delimiter === undefined ? [] : findAll(whole, delimiter, ignoresCase);
        need(
          found.every(([start, end]) => end > start),
          VALUE,
        );
        const parts = [...found, []].map(([start], index) => whole.slice(found[index - 1]?.[1], start));
        return parts.filter((part) => part || !skipsEmpty);
      };
      const rows = split(text, below).map((line) => split(line, between));
      const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
      return Matrix.build(rows.length, width, (row, col) => rows[row][col] ?? firstOf(pad));
    },
  ),
};
