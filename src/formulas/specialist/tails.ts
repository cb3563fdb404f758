// Small chances, which tests of significance are all about. As 1 less a chance near 1, they would have no digits left.
import jStat from 'jstat';
import { need } from '../values/errors.js';

const FRACTION_DEPTH = 300;

/** jStat takes more steps the larger the shape is. */
const LARGEST_SHAPE = 1e5;

/** The lower incomplete gamma function, regularised. */
export function gammaBelow(x: number, shape: number): number {
  need(shape <= LARGEST_SHAPE);
  return jStat.gamma.cdf(x, shape, 1);
}

/** The upper incomplete gamma function, regularised. Far out, it is Legendre's continued fraction. */
function gammaAbove(x: number, shape: number): number {
  if (x < shape + 3 * Math.sqrt(shape) + 1) return 1 - gammaBelow(x, shape);
  let fraction = 0;
  for (let n = FRACTION_DEPTH; n > 0; n--) fraction = (n * (shape - n)) / (x - shape + 2 * n + 1 + fraction);
  return Math.exp(shape * Math.log(x) - x - jStat.gammaln(shape)) / (x - shape + 1 + fraction);
}

export const erfc = (x: number): number => (x < 2 ? 1 - jStat.erf(x) : gammaAbove(Math.min(x, 30) ** 2, 0.5));

export const normalBelow = (z: number): number => (z === 0 ? 0.5 : erfc(-z / Math.SQRT2) / 2);

export const rightTailOfChiSquared = (x: number, freedom: number): number => gammaAbove(x / 2, freedom / 2);

export const bothTailsOfT = (x: number, freedom: number): number => rightTailOfF(x * x, 1, freedom);

export function rightTailOfF(x: number, freedom1: number, freedom2: number): number {
  return jStat.ibeta(freedom2 / (freedom2 + freedom1 * x), freedom2 / 2, freedom1 / 2);
}

/**
 * The x from 0 to `most` at which a rising curve reaches `level`, by halving the range of its logarithm. jStat's own
 * inverses stop early, and far out in a tail they are wrong in the first digit.
 */
export function reach(level: number, curve: (x: number) => number, most = 1e150): number {
  if (curve(0) >= level) return 0;
  let [low, high] = [Math.log(Number.MIN_VALUE), Math.log(most)];
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    if (curve(Math.exp(middle)) < level) low = middle;
    else high = middle;
  }
  return Math.exp(high);
}
