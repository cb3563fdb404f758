import { unknownName } from '../compile/references.js';
import { toText } from '../values/coerce.js';
import { NA, need, REF, VALUE } from '../values/errors.js';
import { Union, type Result, type Table } from '../values/value.js';
import { EMPTY_IS_BLANK, fn, WHOLE_KINDS, type FormulaFunction, type Functions } from './define.js';
import { findByPattern, findExact, findInSorted, findNearest, findNearestInSorted } from './finding.js';

/** Excel has this mode, and we lack it. */
const BY_REGULAR_EXPRESSION = 3;

/** The index in a line by the rules of `MATCH`. An empty cell is never found. */
function match(wanted: Result, line: Table, order: number): number {
  need(wanted !== null && line.isLine, NA);
  const index = order === 0 ? findByPattern(line, wanted) : findInSorted(line, wanted, order > 0 ? 1 : -1);
  need(index >= 0, NA);
  return index;
}

const lookUpAlong = (along: 'row' | 'column'): FormulaFunction =>
  fn(
    'value: value, table: table, index: int, sorted?: bool',
    (wanted, table, index, isSorted = true) => {
      const found = match(wanted, table[along](0), Number(isSorted));
      need(index >= 1, VALUE);
      need(index <= (along === 'row' ? table.height : table.width), REF);
      return along === 'row' ? table.at(index - 1, found) : table.at(found, index - 1);
    },
    EMPTY_IS_BLANK,
  );

/** The index in a line by the rules of `XMATCH`, or -1. */
function extendedMatch(wanted: Result, line: Table, mode: number, search: number): number {
  if (mode === BY_REGULAR_EXPRESSION) throw unknownName(`match_mode ${mode}`);
  need(line.isLine && [-1, 0, 1, 2].includes(mode) && [1, 2].includes(Math.abs(search)), VALUE);
  if (Math.abs(search) === 2) {
    need(mode !== 2, VALUE);
    return findNearestInSorted(line, wanted, mode, search > 0 ? 1 : -1);
  }
  if (mode === 0) return findExact(line, wanted, search < 0);
  if (mode === 2) return findByPattern(line, wanted, search < 0);
  return findNearest(line, wanted, mode > 0 ? 1 : -1, search < 0);
}

export const lookup: Functions = {
  VLOOKUP: lookUpAlong('column'),
  HLOOKUP: lookUpAlong('row'),
  MATCH: fn(
    'value: value, range: table, order?',
    (wanted, line, order = 1) => match(wanted, line, order) + 1,
    EMPTY_IS_BLANK,
  ),
  LOOKUP: fn('value: value, range: table, results?: table', (wanted, table, results) => {
    const isWide = table.width > table.height;
    const found = match(wanted, isWide ? table.row(0) : table.column(0), 1);
    const line = results ?? (isWide ? table.row(table.height - 1) : table.column(table.width - 1));
    need(line.isLine && found < line.size, NA);
    return line.height === 1 ? line.at(0, found) : line.at(found, 0);
  }),
  XMATCH: fn(
    'value: value, range: table, match_mode?: int, search_mode?: int',
    (wanted, line, mode = 0, search = 1) => extendedMatch(wanted, line, mode, search) + 1 || NA,
  ),
  XLOOKUP: fn(
    'value: value, range: table, results: table, if_not_found?: lazy, match_mode?: int, search_mode?: int',
    (wanted, line, results, ifNotFound, mode = 0, search = 1) => {
      const isVertical = line.width === 1 && line.height === results.height;
      need(isVertical || (line.height === 1 && line.width === results.width), VALUE);
      const found = extendedMatch(wanted, line, mode, search);
      if (found < 0) return ifNotFound ? ifNotFound() : NA;
      return isVertical ? results.row(found) : results.column(found);
    },
  ),
  INDEX: fn('range: values, row: int, column?: int, area?: int', (given, row, col, area = 1) => {
    need(row >= 0 && (col ?? 0) >= 0 && area >= 1, VALUE);
    const table = (given instanceof Union ? given.areas : [WHOLE_KINDS.table(given)])[area - 1];
    need(table, REF);
    // One index goes along a single row too.
    if (col === undefined) [row, col] = table.height === 1 ? [0, row] : [row, 0];
    need(row <= table.height && col <= table.width, REF);
    return table.part(Math.max(row - 1, 0), Math.max(col - 1, 0), row ? 1 : table.height, col ? 1 : table.width);
  }),
  // It makes no link: a formula never reaches the page.
  HYPERLINK: fn('address: value, label?: value', (address, label) => label ?? toText(address)),
};
