import { countWhile } from '../../model/basics/splice.js';
import { numberOrError, withoutError } from '../values/coerce.js';
import { NA, need, VALUE } from '../values/errors.js';
import { Matrix, Table, type Result, type Value } from '../values/value.js';
import {
  ascending,
  isNumber,
  numbersAndOthersIn,
  numbersIn,
  partsOf,
  sortedNumbersIn,
  sumOf,
  totalsOf,
  totalsOfTable,
} from './collect.js';
import { fn, summary, type FormulaFunction, type Functions } from './define.js';
import { divide } from './math.js';
import * as measures from './measures.js';

const ofNumbers = (measure: (numbers: number[]) => Value, collect = numbersIn): FormulaFunction =>
  summary('...number: values', (...args) => measure(collect(args)));

const ofAnyValues = (measure: measures.Measure): FormulaFunction => ofNumbers(measure, numbersAndOthersIn);

const ranking = (measure: measures.Ranking): FormulaFunction =>
  fn('range: table, k', (table, place) => measure(sortedNumbersIn(table), place));

/** `tieShare` is how much of a tie's length is added to its rank. */
const rank = (tieShare: number): FormulaFunction =>
  fn('number, range: table, ascending?: bool', (number, table, isAscending) => {
    const sorted = sortedNumbersIn(table);
    const below = countWhile(sorted.length, (index) => sorted[index] < number);
    const upTo = countWhile(sorted.length, (index) => sorted[index] <= number);
    need(upTo > below, NA);
    return (isAscending ? below : sorted.length - upTo) + 1 + (upTo - below - 1) * tieShare;
  });

const countIn = (table: Table, test: (value: Result) => boolean): number => table.filled().filter(test).length;

function extreme(key: 'min' | 'max'): FormulaFunction {
  return fn('...number: values', (...args) => {
    const totals = totalsOf(args);
    return totals.count ? totals[key] : 0;
  });
}

function sumProduct(...tables: Table[]): number {
  const [{ height, width }] = tables;
  need(
    tables.every((table) => table.height === height && table.width === width),
    VALUE,
  );
  const lists = tables.map((table) => table.values());
  let sum = 0;
  for (let index = 0, end = Math.max(...lists.map(({ length }) => length)); index < end; index++) {
    let product = 1;
    for (const list of lists) {
      const factor = withoutError(list[index]);
      product *= isNumber(factor) ? factor : 0;
    }
    sum += product;
  }
  return sum;
}

export const statistics: Functions = {
  SUM: fn('...number: values', (...args) => totalsOf(args).sum),
  AVERAGE: fn('...number: values', (...args) => {
    const { sum, count } = totalsOf(args);
    return divide(sum, count);
  }),
  MIN: extreme('min'),
  MAX: extreme('max'),
  COUNT: fn('...value: values', (...args) =>
    sumOf(
      partsOf(args).map((part) => (part instanceof Table ? totalsOfTable(part).count : +isNumber(numberOrError(part)))),
    ),
  ),
  COUNTA: summary('...value: values', (...args) =>
    sumOf(partsOf(args).map((part) => (part instanceof Table ? countIn(part, (value) => value !== null) : 1))),
  ),
  COUNTBLANK: summary(
    'range: table',
    (table) => table.size - countIn(table, (value) => value !== null && value !== ''),
  ),
  PRODUCT: ofNumbers(measures.product),
  SUMSQ: ofNumbers(measures.sumOfSquares),
  SUMPRODUCT: summary('...array: table', sumProduct),
  PERCENTOF: fn('part: values, whole: values', (part, whole) => divide(totalsOf([part]).sum, totalsOf([whole]).sum)),
  AVERAGEA: ofAnyValues(measures.mean),
  MINA: ofAnyValues(measures.least),
  MAXA: ofAnyValues(measures.greatest),

  MEDIAN: ofNumbers((numbers) => measures.percentile(ascending(numbers), 0.5)),
  'MODE.SNGL': ofNumbers((numbers) => measures.modes(numbers)[0]),
  'MODE.MULT': ofNumbers((numbers) => Matrix.ofColumn(measures.modes(numbers))),
  'STDEV.S': ofNumbers(measures.sampleDeviation),
  'STDEV.P': ofNumbers(measures.populationDeviation),
  'VAR.S': ofNumbers(measures.sampleVariance),
  'VAR.P': ofNumbers(measures.populationVariance),
  STDEVA: ofAnyValues(measures.sampleDeviation),
  STDEVPA: ofAnyValues(measures.populationDeviation),
  VARA: ofAnyValues(measures.sampleVariance),
  VARPA: ofAnyValues(measures.populationVariance),

  SMALL: ranking(measures.smallest),
  LARGE: ranking(measures.largest),
  'PERCENTILE.INC': ranking(measures.percentile),
  'PERCENTILE.EXC': ranking(measures.exclusivePercentile),
  'QUARTILE.INC': ranking(measures.quartile),
  'QUARTILE.EXC': ranking(measures.exclusiveQuartile),
  'RANK.EQ': rank(0),
  'RANK.AVG': rank(0.5),
};

// The names that these had before Excel 2010.
Object.assign(statistics, {
  MODE: statistics['MODE.SNGL'],
  STDEV: statistics['STDEV.S'],
  STDEVP: statistics['STDEV.P'],
  VAR: statistics['VAR.S'],
  VARP: statistics['VAR.P'],
  PERCENTILE: statistics['PERCENTILE.INC'],
  QUARTILE: statistics['QUARTILE.INC'],
  RANK: statistics['RANK.EQ'],
});
