// The shape of a sample, and tests of significance.
import { countWhile } from '../../model/basics/splice.js';
import { numbersIn, pairsIn, sortedNumbersIn, sumOf, ascending } from '../functions/collect.js';
import { fn, summary, type FormulaFunction, type Functions } from '../functions/define.js';
import { divide } from '../functions/math.js';
import {
  deviations,
  mean,
  populationDeviation,
  sampleDeviation,
  sampleVariance,
  sumOfSquares,
  type Measure,
} from '../functions/measures.js';
import { round } from '../functions/rounding.js';
import { DIV0, NA, need } from '../values/errors.js';
import { Matrix, type Table } from '../values/value.js';
import { bothTailsOfT, normalBelow, rightTailOfChiSquared, rightTailOfF } from './tails.js';

const ofSome = (measure: Measure): FormulaFunction =>
  summary('...number: values', (...args) => {
    const numbers = numbersIn(args);
    need(numbers.length);
    return measure(numbers);
  });

const ofPositive = (measure: Measure): FormulaFunction =>
  ofSome((numbers) => (numbers.every((number) => number > 0) ? measure(numbers) : NaN));

/** `scale` gets the sum of the standard scores, each to a power, and their count. */
const moment = (power: number, deviationOf: Measure, scale: (sum: number, n: number) => number): FormulaFunction =>
  summary('...number: values', (...args) => {
    const numbers = numbersIn(args);
    need(numbers.length >= power, DIV0);
    const deviation = deviationOf(numbers);
    return scale(sumOf(deviations(numbers).map((offset) => divide(offset, deviation) ** power)), numbers.length);
  });

/** `shareOf` gets a place among the sorted numbers, from 0, and their count. */
const percentRank = (shareOf: (place: number, count: number) => number): FormulaFunction =>
  fn('range: table, x, digits?: int', (table, x, digits = 3) => {
    const sorted = sortedNumbersIn(table);
    need(sorted.length && digits >= 1);
    const below = countWhile(sorted.length, (index) => sorted[index] < x);
    need(x >= sorted[0] && below < sorted.length, NA);
    const short = sorted[below] === x ? 0 : (sorted[below] - x) / (sorted[below] - sorted[below - 1]);
    return sorted.length === 1 ? 1 : round(shareOf(below - short, sorted.length), digits, Math.trunc);
  });

/** The statistic and the degrees of freedom. The kinds are Excel's: paired, equal variances, unequal variances. */
function tStatistic(first: Table, second: Table, kind: number): [t: number, freedom: number] {
  if (kind === 1) {
    const [a, b] = pairsIn(first, second);
    const changes = a.map((number, index) => number - b[index]);
    return [divide(mean(changes), Math.sqrt(sampleVariance(changes) / changes.length)), changes.length - 1];
  }
  const [a, b] = [numbersIn([first]), numbersIn([second])];
  const gap = mean(a) - mean(b);
  if (kind === 2) {
    const freedom = a.length + b.length - 2;
    const pooled = divide(sumOfSquares([...deviations(a), ...deviations(b)]), freedom);
    return [divide(gap, Math.sqrt(pooled / a.length + pooled / b.length)), freedom];
  }
  const [u, v] = [sampleVariance(a) / a.length, sampleVariance(b) / b.length];
  return [divide(gap, Math.sqrt(u + v)), (u + v) ** 2 / (u ** 2 / (a.length - 1) + v ** 2 / (b.length - 1))];
}

export const samples: Functions = {
  AVEDEV: ofSome((numbers) => mean(deviations(numbers).map(Math.abs))),
  DEVSQ: ofSome((numbers) => sumOfSquares(deviations(numbers))),
  GEOMEAN: ofPositive((numbers) => Math.exp(mean(numbers.map(Math.log)))),
  HARMEAN: ofPositive((numbers) => 1 / mean(numbers.map((number) => 1 / number))),
  SKEW: moment(3, sampleDeviation, (sum, n) => (sum * n) / ((n - 1) * (n - 2))),
  'SKEW.P': moment(3, populationDeviation, (sum, n) => sum / n),
  KURT: moment(
    4,
    sampleDeviation,
    (sum, n) => ((sum * n * (n + 1)) / (n - 1) - 3 * (n - 1) ** 2) / ((n - 2) * (n - 3)),
  ),
  TRIMMEAN: summary('range: table, share', (table, share) => {
    const sorted = sortedNumbersIn(table);
    need(sorted.length && share >= 0 && share < 1);
    const cut = round((sorted.length * share) / 2, 0, Math.floor);
    return mean(sorted.slice(cut, sorted.length - cut));
  }),
  'PERCENTRANK.INC': percentRank((place, count) => place / (count - 1)),
  'PERCENTRANK.EXC': percentRank((place, count) => (place + 1) / (count + 1)),
  FREQUENCY: summary('range: table, bins: table', (table, binTable) => {
    const bins = numbersIn([binTable]);
    const [sorted, limits] = [sortedNumbersIn(table), ascending(bins)];
    const upTo = (limit = -Infinity): number => countWhile(sorted.length, (index) => sorted[index] <= limit);
    const counted = new Set<number>();
    const countIn = (bin: number): number => {
      if (counted.has(bin)) return 0;
      counted.add(bin);
      return upTo(bin) - upTo(limits[countWhile(limits.length, (index) => limits[index] < bin) - 1]);
    };
    return Matrix.ofColumn([...bins, Infinity].map(countIn));
  }),
  PROB: fn('values: table, probabilities: table, from, to?', (table, chanceTable, from, to = from) => {
    const [values, chances] = pairsIn(table, chanceTable);
    need(Math.abs(sumOf(chances) - 1) < 1e-7);
    return sumOf(chances.filter((_, index) => values[index] >= from && values[index] <= to));
  }),
  STANDARDIZE: fn('x, mean, deviation', (x, centre, deviation) => (deviation > 0 ? (x - centre) / deviation : NaN)),
  FISHER: fn('x', Math.atanh),
  FISHERINV: fn('y', Math.tanh),

  'Z.TEST': summary('range: table, x, deviation?', (table, x, deviation) => {
    const numbers = numbersIn([table]);
    need(numbers.length, NA);
    need(deviation === undefined || deviation > 0);
    return normalBelow(divide(x - mean(numbers), (deviation ?? sampleDeviation(numbers)) / Math.sqrt(numbers.length)));
  }),
  'T.TEST': summary('first: table, second: table, tails: int, kind: int', (first, second, tails, kind) => {
    need([1, 2].includes(tails) && [1, 2, 3].includes(kind));
    return (bothTailsOfT(...tStatistic(first, second, kind)) * tails) / 2;
  }),
  'F.TEST': summary('first: table, second: table', (first, second) => {
    const [a, b] = [numbersIn([first]), numbersIn([second])];
    need(sampleVariance(a) > 0, DIV0);
    const tail = rightTailOfF(divide(sampleVariance(a), sampleVariance(b)), a.length - 1, b.length - 1);
    return 2 * Math.min(tail, 1 - tail);
  }),
  'CHISQ.TEST': summary('actual: table, expected: table', (actualTable, expectedTable) => {
    const { height, width, size, isLine } = actualTable;
    const [actual, expected] = pairsIn(actualTable, expectedTable);
    need(size > 1, NA);
    need(actual.length, DIV0);
    const statistic = sumOf(expected.map((count, index) => divide((actual[index] - count) ** 2, count)));
    need(statistic >= 0);
    return rightTailOfChiSquared(statistic, isLine ? size - 1 : (height - 1) * (width - 1));
  }),
};

// The names that these had before Excel 2010.
Object.assign(samples, {
  PERCENTRANK: samples['PERCENTRANK.INC'],
  ZTEST: samples['Z.TEST'],
  TTEST: samples['T.TEST'],
  FTEST: samples['F.TEST'],
  CHITEST: samples['CHISQ.TEST'],
});
