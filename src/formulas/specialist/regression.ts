import { pairsIn, sumOf } from '../functions/collect.js';
import { summary, type FormulaFunction, type Functions } from '../functions/define.js';
import { divide } from '../functions/math.js';
import { deviations, mean, sumOfSquares } from '../functions/measures.js';
import { DIV0, NA, need, NUM, REF } from '../values/errors.js';
import { Matrix, type Result, type Table } from '../values/value.js';
import { dot, invert, multiplied, numberRows, transposed, type Rows } from './matrices.js';

/** Of paired numbers: their count, their means, and the sums of the products of their deviations. */
type Moments = Record<'n' | 'meanX' | 'meanY' | 'xx' | 'yy' | 'xy', number>;

function momentsOf(yTable: Table, xTable: Table): Moments {
  const [ys, xs] = pairsIn(yTable, xTable);
  const [dy, dx] = [deviations(ys), deviations(xs)];
  return { n: ys.length, meanX: mean(xs), meanY: mean(ys), xx: dot(dx, dx), yy: dot(dy, dy), xy: dot(dx, dy) };
}

const ofPairs = (measure: (moments: Moments) => number): FormulaFunction =>
  summary('ys: table, xs: table', (ys, xs) => measure(momentsOf(ys, xs)));

const sumOverPairs = (term: (x: number, y: number) => number): FormulaFunction =>
  summary('xs: table, ys: table', (xTable, yTable) => {
    const [xs, ys] = pairsIn(xTable, yTable);
    return xs.length ? sumOf(xs.map((x, index) => term(x, ys[index]))) : DIV0;
  });

const correlation = ({ xx, yy, xy }: Moments): number => divide(xy, Math.sqrt(xx * yy));

const forecast = (x: number, { meanX, meanY, xx, xy }: Moments): number => meanY + divide(xy, xx) * (x - meanX);

/** A least-squares fit of y on several variables, or of its logarithm. */
class Fit {
  readonly slopes: number[];
  readonly intercept: number;
  /** The known xs, or 1, 2, 3 and so on. */
  readonly xTable: Table;
  readonly #yTable: Table;
  readonly #hasIntercept: boolean;
  readonly #means: number[];
  readonly #inverse: Rows;
  readonly #totalSquares: number;
  readonly #residualSquares: number;

  constructor(yTable: Table, xTable: Table | undefined, hasIntercept: boolean, isExponential: boolean) {
    const { height, width } = (this.#yTable = yTable);
    this.xTable = xTable ?? Matrix.build(height, width, (row, col) => row * width + col + 1);
    this.#hasIntercept = hasIntercept;
    const given = numberRows(yTable).flat();
    need(!isExponential || given.every((y) => y > 0));
    const ys = isExponential ? given.map(Math.log) : given;
    const variables = transposed(this.observationsIn(this.xTable));
    need(variables[0].length === ys.length, REF);

    // Centred variables need no column of ones, and lose far fewer digits.
    const centred = (numbers: number[]): number[] => (hasIntercept ? deviations(numbers) : numbers);
    const [xs, y] = [variables.map(centred), centred(ys)];
    const { inverse } = invert(multiplied(xs, transposed(xs)));
    need(inverse);
    this.#inverse = inverse;
    this.#means = variables.map(mean);
    const covariances = xs.map((x) => dot(x, y));
    this.slopes = inverse.map((row) => dot(row, covariances));
    this.intercept = hasIntercept ? mean(ys) - dot(this.slopes, this.#means) : 0;
    this.#totalSquares = sumOfSquares(y);
    this.#residualSquares = sumOfSquares(transposed(xs).map((x, index) => y[index] - dot(x, this.slopes)));
  }

  get hasOneVariable(): boolean {
    return this.xTable.height === this.#yTable.height && this.xTable.width === this.#yTable.width;
  }

  /** A row for each observation, however the table is laid out. */
  observationsIn(table: Table): Rows {
    const rows = numberRows(table);
    if (this.hasOneVariable) return rows.flat().map((x) => [x]);
    return this.#yTable.width === 1 ? rows : transposed(rows);
  }

  /** The four rows that `LINEST` gives under the coefficients. */
  statistics(): Result[][] {
    const count = this.#yTable.size;
    const freedom = count - this.slopes.length - Number(this.#hasIntercept);
    const variance = freedom > 0 ? this.#residualSquares / freedom : 0;
    const explained = this.#totalSquares - this.#residualSquares;
    const leverage = 1 / count + dot(this.#means, multiplied([this.#means], this.#inverse)[0]);
    const errors = this.#inverse.map((row, index) => Math.sqrt(variance * row[index])).reverse();
    return [
      [...errors, this.#hasIntercept ? Math.sqrt(variance * leverage) : NA],
      [this.#totalSquares ? explained / this.#totalSquares : 1, Math.sqrt(variance)],
      [variance ? explained / this.slopes.length / variance : NUM, freedom],
      [explained, this.#residualSquares],
    ];
  }
}

const estimate = (isExponential: boolean): FormulaFunction =>
  summary(
    'ys: table, xs?: table, intercept?: bool, statistics?: bool',
    (ys, xs, hasIntercept = true, wantsStatistics) => {
      const fit = new Fit(ys, xs, hasIntercept, isExponential);
      const coefficients = [...fit.slopes.toReversed(), fit.intercept];
      const rows = [
        isExponential ? coefficients.map(Math.exp) : coefficients,
        ...(wantsStatistics ? fit.statistics() : []),
      ];
      return Matrix.build(rows.length, coefficients.length, (row, col) => rows[row][col] ?? NA);
    },
  );

const predict = (isExponential: boolean): FormulaFunction =>
  summary('ys: table, xs?: table, new_xs?: table, intercept?: bool', (ys, xs, newXs, hasIntercept = true) => {
    const fit = new Fit(ys, xs, hasIntercept, isExponential);
    const table = newXs ?? fit.xTable;
    const values = fit.observationsIn(table).map((x) => {
      need(x.length === fit.slopes.length, REF);
      const y = fit.intercept + dot(x, fit.slopes);
      return isExponential ? Math.exp(y) : y;
    });
    need(values.every(Number.isFinite));
    if (fit.hasOneVariable) return new Matrix(table.height, table.width, values);
    return ys.width === 1 ? Matrix.ofColumn(values) : Matrix.ofRows([values]);
  });

const forecasting = summary('x, ys: table, xs: table', (x, ys, xs) => forecast(x, momentsOf(ys, xs)));

export const regression: Functions = {
  CORREL: ofPairs(correlation),
  PEARSON: ofPairs(correlation),
  RSQ: ofPairs((moments) => correlation(moments) ** 2),
  'COVARIANCE.P': ofPairs(({ xy, n }) => xy / n),
  'COVARIANCE.S': ofPairs(({ xy, n }) => divide(xy, n - 1)),
  COVAR: ofPairs(({ xy, n }) => xy / n),
  SLOPE: ofPairs(({ xx, xy }) => divide(xy, xx)),
  INTERCEPT: ofPairs((moments) => forecast(0, moments)),
  STEYX: ofPairs(({ n, xx, yy, xy }) => Math.sqrt(divide(Math.max(yy - divide(xy * xy, xx), 0), n - 2))),
  FORECAST: forecasting,
  'FORECAST.LINEAR': forecasting,
  LINEST: estimate(false),
  LOGEST: estimate(true),
  TREND: predict(false),
  GROWTH: predict(true),
  SUMX2MY2: sumOverPairs((x, y) => x * x - y * y),
  SUMX2PY2: sumOverPairs((x, y) => x * x + y * y),
  SUMXMY2: sumOverPairs((x, y) => (x - y) ** 2),
};
