import type { Place } from '../compile/expression.js';
import { countWhile } from '../../model/basics/splice.js';
import { sequence } from '../../model/basics/values.js';
import { Range } from '../graph/range.js';
import { withoutError } from '../values/coerce.js';
import { criterionKey, criterionOf, type Criterion } from '../values/criterion.js';
import { need, VALUE } from '../values/errors.js';
import { Totals } from '../values/totals.js';
import type { Result, Table } from '../values/value.js';
import { listOf, type List } from './collect.js';
import { fn, REACHES_OUT, type FormulaFunction, type Functions } from './define.js';
import { divide } from './math.js';

/** Ranges and their criteria, by turns. */
type Conditions = readonly (Table | Result)[];

const valueIn = ({ values, length }: List, index: number): Result => (index < length ? values[index] : null);

/** The places that meet all the conditions, among the first `length`, and how many of the empty ones after those do. */
interface Matches {
  positions: readonly number[];
  /** How many of `positions` count. */
  count: number;
  emptyCount: number;
}

function findMatches(conditions: Conditions, shape: Table, leastLength = 0): Matches {
  const tests: (List & Criterion)[] = [];
  for (let index = 0; index < conditions.length; index += 2) {
    const table = conditions[index] as Table;
    need(table.height === shape.height && table.width === shape.width, VALUE);
    tests.push({ ...listOf(table), ...criterionOf(conditions[index + 1] as Result) });
  }

  // An index narrows the places down at once. The other conditions are tried on those that are left.
  const found = tests.map(({ key, strip }) => (key === undefined ? undefined : strip?.positionsOf(key, criterionKey)));
  const fewest = found.reduce((a, b) => (b && (!a || b.length < a.length) ? b : a));
  const indexed = fewest && tests.splice(found.indexOf(fewest), 1)[0];
  const length = indexed?.length ?? Math.max(leastLength, ...tests.map((test) => test.length));
  const candidates = fewest ?? sequence(0, length);
  const count = countWhile(candidates.length, (nth) => candidates[nth] < length);
  if (!tests.length) return { positions: candidates, count, emptyCount: 0 };

  const positions = candidates.slice(0, count).filter((index) => tests.every((one) => one.test(valueIn(one, index))));
  const emptyCount = !indexed && tests.every(({ test }) => test(null)) ? shape.size - length : 0;
  return { positions, count: positions.length, emptyCount };
}

function countIfs(this: Place, ...conditions: Conditions): number {
  return this.sheet.book.memos.recall('COUNTIFS', conditions, () => {
    const { count, emptyCount } = findMatches(conditions, conditions[0] as Table);
    return count + emptyCount;
  });
}

const MEASURES = {
  sum: ({ sum }: Totals) => sum,
  average: ({ sum, count }: Totals) => divide(sum, count),
  min: ({ min, count }: Totals) => (count ? min : 0),
  max: ({ max, count }: Totals) => (count ? max : 0),
};

function measureIfs(place: Place, name: keyof typeof MEASURES, table: Table, conditions: Conditions): number {
  return place.sheet.book.memos.recall(name, [table, ...conditions], () => {
    const measured = listOf(table);
    const { positions, count } = findMatches(conditions, table, measured.length);
    const totals = new Totals();
    for (let nth = 0; nth < count; nth++) totals.add(valueIn(measured, positions[nth]));
    withoutError(totals.error);
    return MEASURES[name](totals);
  });
}

const withManyConditions = (name: keyof typeof MEASURES): FormulaFunction =>
  fn('values: table, ...range: table, ...criterion: any', function (table, ...conditions) {
    return measureIfs(this, name, table, conditions);
  });

/** Only the corner of the values counts: they take the shape of the range that is tested. */
const withOneCondition = (name: keyof typeof MEASURES): FormulaFunction =>
  fn(
    'range: table, criterion: any, values?: table',
    function (range, criterion, table = range) {
      const shaped = table instanceof Range ? table.part(0, 0, range.height, range.width) : table;
      return measureIfs(this, name, shaped, [range, criterion]);
    },
    REACHES_OUT,
  );

export const conditional: Functions = {
  COUNTIF: fn('range: table, criterion: any', countIfs),
  COUNTIFS: fn('...range: table, ...criterion: any', countIfs),
  SUMIF: withOneCondition('sum'),
  SUMIFS: withManyConditions('sum'),
  AVERAGEIF: withOneCondition('average'),
  AVERAGEIFS: withManyConditions('average'),
  MINIFS: withManyConditions('min'),
  MAXIFS: withManyConditions('max'),
};
