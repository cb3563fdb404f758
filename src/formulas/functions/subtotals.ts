import { Range } from '../graph/range.js';
import { toNumber, withoutError } from '../values/coerce.js';
import { isError, need, VALUE } from '../values/errors.js';
import { firstOf, Table, type Result, type Value } from '../values/value.js';
import { ascending, isNumber, partsOf, sumOf } from './collect.js';
import { REACHES_OUT, summary, type Functions } from './define.js';
import * as measures from './measures.js';

type Total = (values: readonly Result[]) => number;

const numbersOf = (values: readonly Result[]): number[] => values.map(withoutError).filter(isNumber);

const ofNumbers =
  (measure: measures.Measure): Total =>
  (values) =>
    measure(numbersOf(values));

/** In the order of Excel's numbers for them, from 1. `SUBTOTAL` has the first eleven. */
export const TOTALS = {
  AVERAGE: ofNumbers(measures.mean),
  COUNT: (values) => values.filter(isNumber).length,
  COUNTA: (values) => values.filter((value) => value !== null).length,
  MAX: ofNumbers(measures.greatest),
  MIN: ofNumbers(measures.least),
  PRODUCT: ofNumbers(measures.product),
  STDEV: ofNumbers(measures.sampleDeviation),
  STDEVP: ofNumbers(measures.populationDeviation),
  SUM: ofNumbers(sumOf),
  VAR: ofNumbers(measures.sampleVariance),
  VARP: ofNumbers(measures.populationVariance),
  MEDIAN: ofNumbers((numbers) => measures.percentile(ascending(numbers), 0.5)),
  MODE: ofNumbers((numbers) => measures.modes(numbers)[0]),
} satisfies Record<string, Total>;

const BY_NUMBER: Total[] = Object.values(TOTALS);
const LAST_OF_SUBTOTAL = 11;

/** `AGGREGATE` goes on with these. */
const RANKINGS = [
  measures.largest,
  measures.smallest,
  measures.percentile,
  measures.quartile,
  measures.exclusivePercentile,
  measures.exclusiveQuartile,
];

/** What a total leaves out. */
interface Skips {
  subtotals: boolean;
  hiddenRows: boolean;
  filteredRows: boolean;
}

function countedIn(range: Range, skips: Skips): Result[] {
  const { sheet, top, left, usedWidth } = range;
  return range.filled().filter((_, index) => {
    const [row, col] = [top + Math.floor(index / usedWidth), left + (index % usedWidth)];
    const hiding = sheet.source.hiding(row);
    if (hiding === 'filtered' ? skips.filteredRows : hiding === 'hidden' && skips.hiddenRows) return false;
    return !skips.subtotals || !/\b(SUBTOTAL|AGGREGATE)\(/i.test(sheet.formulaText(row, col) ?? '');
  });
}

function valuesIn(args: readonly Value[], skips: Skips): Result[] {
  return partsOf(args).flatMap((part) => {
    if (part instanceof Range) return countedIn(part, skips);
    return part instanceof Table ? part.filled() : [part];
  });
}

export const subtotals: Functions = {
  SUBTOTAL: summary(
    'function: int, ...range: values',
    (code, ...ranges) => {
      const number = code > 100 ? code - 100 : code;
      need(number >= 1 && number <= LAST_OF_SUBTOTAL, VALUE);
      return BY_NUMBER[number - 1](valuesIn(ranges, { subtotals: true, hiddenRows: code > 100, filteredRows: true }));
    },
    REACHES_OUT,
  ),
  AGGREGATE: summary(
    'function: int, options: int, ...range: values',
    (code, options, ...args) => {
      const ranking = RANKINGS[code - BY_NUMBER.length - 1] as measures.Ranking | undefined;
      need((ranking ? args.length === 2 : BY_NUMBER[code - 1]) && options >= 0 && options <= 7, VALUE);
      const [skipsRows, skipsErrors] = [options % 2 === 1, options % 4 >= 2];
      const skips = { subtotals: options < 4, hiddenRows: skipsRows, filteredRows: skipsRows };
      const all = valuesIn(ranking ? [args[0]] : args, skips);
      const values = skipsErrors ? all.filter((value) => !isError(value)) : all;
      return ranking ? ranking(ascending(numbersOf(values)), toNumber(firstOf(args[1]))) : BY_NUMBER[code - 1](values);
    },
    REACHES_OUT,
  ),
};
