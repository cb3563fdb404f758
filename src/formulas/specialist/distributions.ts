// The curves are jStat's. Here are Excel's names for them, and the arguments that it allows.
import jStat from 'jstat';
import { fn, type Functions } from '../functions/define.js';
import { DIV0, need } from '../values/errors.js';
import { bothTailsOfT, erfc, gammaBelow, normalBelow, reach, rightTailOfChiSquared, rightTailOfF } from './tails.js';

const { beta, centralF, gamma, normal, studentt } = jStat;

const needPositive = (...numbers: number[]): void => need(Math.min(...numbers) > 0);
const needInside = (probability: number): void => need(probability > 0 && probability < 1);
const needFreedom = (...degrees: number[]): void => need(degrees.every((degree) => degree >= 1 && degree <= 1e10));

function normalAt(x: number, mean: number, deviation: number, isCumulative: boolean): number {
  needPositive(deviation);
  return isCumulative ? normalBelow((x - mean) / deviation) : normal.pdf(x, mean, deviation);
}

function normalQuantile(probability: number, mean = 0, deviation = 1): number {
  needInside(probability);
  needPositive(deviation);
  const tail = Math.min(probability, 1 - probability);
  return mean + deviation * Math.sign(probability - 0.5) * reach(-tail, (z) => -normalBelow(-z), 40);
}

function logNormalAt(x: number, mean: number, deviation: number, isCumulative = true): number {
  needPositive(x);
  return normalAt(Math.log(x), mean, deviation, isCumulative) / (isCumulative ? 1 : x);
}

function gammaAt(x: number, shape: number, scale: number, isCumulative: boolean): number {
  need(x >= 0);
  needPositive(shape, scale);
  if (x > 0) return isCumulative ? gammaBelow(x / scale, shape) : gamma.pdf(x, shape, scale);
  return isCumulative ? 0 : 0 ** (shape - 1) / scale;
}

function gammaQuantile(probability: number, shape: number, scale: number): number {
  need(probability >= 0 && probability < 1);
  needPositive(shape, scale);
  return scale * reach(probability, (x) => gammaBelow(x, shape), 2 * shape + 1000);
}

function betaAt(x: number, alpha: number, shape: number, isCumulative: boolean, from = 0, to = 1): number {
  needPositive(alpha, shape, to - from);
  need(x >= from && x <= to);
  const share = (x - from) / (to - from);
  return isCumulative ? beta.cdf(share, alpha, shape) : beta.pdf(share, alpha, shape) / (to - from);
}

function tTails(x: number, freedom: number, tails: number): number {
  needFreedom(freedom);
  need(x >= 0 && (tails === 1 || tails === 2));
  return (bothTailsOfT(x, freedom) * tails) / 2;
}

function tQuantile(probability: number, freedom: number): number {
  needInside(probability);
  needFreedom(freedom);
  const tails = 2 * Math.min(probability, 1 - probability);
  return Math.sign(probability - 0.5) * reach(-tails, (x) => -bothTailsOfT(x, freedom));
}

function fQuantile(probability: number, freedom1: number, freedom2: number): number {
  need(probability >= 0 && probability < 1);
  needFreedom(freedom1, freedom2);
  return reach(probability, (x) => centralF.cdf(x, freedom1, freedom2));
}

function gammaOf(x: number): number {
  need((x > 0 || !Number.isInteger(x)) && x < 172);
  return x > 0 ? jStat.gammafn(x) : Math.PI / (Math.sin(Math.PI * x) * gammaOf(1 - x));
}

function logGamma(x: number): number {
  needPositive(x);
  return x === 1 || x === 2 ? 0 : jStat.gammaln(x);
}

export const distributions: Functions = {
  'NORM.DIST': fn('x, mean, deviation, cumulative: bool', normalAt),
  'NORM.INV': fn('probability, mean, deviation', normalQuantile),
  'NORM.S.DIST': fn('z, cumulative: bool', (z, isCumulative) => normalAt(z, 0, 1, isCumulative)),
  'NORM.S.INV': fn('probability', normalQuantile),
  NORMSDIST: fn('z', normalBelow),
  PHI: fn('z', (z) => normal.pdf(z, 0, 1)),
  GAUSS: fn('z', (z) => normalBelow(z) - 0.5),
  'LOGNORM.DIST': fn('x, mean, deviation, cumulative: bool', logNormalAt),
  'LOGNORM.INV': fn('probability, mean, deviation', (...args) => Math.exp(normalQuantile(...args))),
  LOGNORMDIST: fn('x, mean, deviation', logNormalAt),
  'CONFIDENCE.NORM': fn('alpha, deviation, size: int', (alpha, deviation, size) => {
    needInside(alpha);
    return -normalQuantile(alpha / 2, 0, deviation) / Math.sqrt(size);
  }),
  'CONFIDENCE.T': fn('alpha, deviation, size: int', (alpha, deviation, size) => {
    needInside(alpha);
    needPositive(deviation);
    return size === 1 ? DIV0 : (-tQuantile(alpha / 2, size - 1) * deviation) / Math.sqrt(size);
  }),

  GAMMA: fn('x', gammaOf),
  GAMMALN: fn('x', logGamma),
  'GAMMALN.PRECISE': fn('x', logGamma),
  'GAMMA.DIST': fn('x, alpha, beta, cumulative: bool', gammaAt),
  'GAMMA.INV': fn('probability, alpha, beta', gammaQuantile),
  'CHISQ.DIST': fn('x, freedom: int, cumulative: bool', (x, freedom, isCumulative) => {
    needFreedom(freedom);
    return gammaAt(x, freedom / 2, 2, isCumulative);
  }),
  'CHISQ.DIST.RT': fn('x, freedom: int', (x, freedom) => {
    needFreedom(freedom);
    return x < 0 ? NaN : rightTailOfChiSquared(x, freedom);
  }),
  'CHISQ.INV': fn('probability, freedom: int', (probability, freedom) => gammaQuantile(probability, freedom / 2, 2)),
  'CHISQ.INV.RT': fn('probability, freedom: int', (probability, freedom) => {
    need(probability > 0 && probability <= 1);
    needFreedom(freedom);
    return reach(-probability, (x) => -rightTailOfChiSquared(x, freedom), 2 * freedom + 3000);
  }),
  'EXPON.DIST': fn('x, lambda, cumulative: bool', (x, lambda, isCumulative) => {
    need(x >= 0 && lambda > 0);
    return isCumulative ? -Math.expm1(-lambda * x) : lambda * Math.exp(-lambda * x);
  }),
  'WEIBULL.DIST': fn('x, alpha, beta, cumulative: bool', (x, shape, scale, isCumulative) => {
    need(x >= 0);
    needPositive(shape, scale);
    const exposure = (x / scale) ** shape;
    if (isCumulative) return -Math.expm1(-exposure);
    return x === 0 ? 0 : (shape / x) * exposure * Math.exp(-exposure);
  }),

  'BETA.DIST': fn('x, alpha, beta, cumulative: bool, from?, to?', betaAt),
  BETADIST: fn('x, alpha, beta, from?, to?', (x, alpha, shape, from, to) => betaAt(x, alpha, shape, true, from, to)),
  'BETA.INV': fn('probability, alpha, beta, from?, to?', (probability, alpha, shape, from = 0, to = 1) => {
    needInside(probability);
    needPositive(alpha, shape, to - from);
    return from + reach(probability, (x) => beta.cdf(x, alpha, shape), 1) * (to - from);
  }),
  'T.DIST': fn('x, freedom: int, cumulative: bool', (x, freedom, isCumulative) => {
    const tail = tTails(Math.abs(x), freedom, 1);
    if (!isCumulative) return studentt.pdf(x, freedom);
    return x < 0 ? tail : 1 - tail;
  }),
  'T.DIST.RT': fn('x, freedom: int', (x, freedom) => (x < 0 ? 1 - tTails(-x, freedom, 1) : tTails(x, freedom, 1))),
  'T.DIST.2T': fn('x, freedom: int', (x, freedom) => tTails(x, freedom, 2)),
  TDIST: fn('x, freedom: int, tails: int', tTails),
  'T.INV': fn('probability, freedom: int', tQuantile),
  'T.INV.2T': fn('probability, freedom: int', (probability, freedom) => -tQuantile(probability / 2, freedom)),
  'F.DIST': fn('x, freedom1: int, freedom2: int, cumulative: bool', (x, freedom1, freedom2, isCumulative) => {
    need(x >= 0);
    needFreedom(freedom1, freedom2);
    return centralF[isCumulative ? 'cdf' : 'pdf'](x, freedom1, freedom2);
  }),
  'F.DIST.RT': fn('x, freedom1: int, freedom2: int', (x, freedom1, freedom2) => {
    need(x >= 0);
    needFreedom(freedom1, freedom2);
    return rightTailOfF(x, freedom1, freedom2);
  }),
  'F.INV': fn('probability, freedom1: int, freedom2: int', fQuantile),
  'F.INV.RT': fn('probability, freedom1: int, freedom2: int', (probability, ...freedom) => {
    need(probability > 0 && probability <= 1);
    needFreedom(...freedom);
    return reach(-probability, (x) => -rightTailOfF(x, ...freedom));
  }),

  ERF: fn('from: strict, to?: strict', (from, to) =>
    to === undefined ? jStat.erf(from) : jStat.erf(to) - jStat.erf(from),
  ),
  'ERF.PRECISE': fn('x: strict', (x) => jStat.erf(x)),
  ERFC: fn('x: strict', (x) => erfc(x)),
};

// Other names for the same, most of them from before Excel 2010.
Object.assign(distributions, {
  'ERFC.PRECISE': distributions.ERFC,
  NORMDIST: distributions['NORM.DIST'],
  NORMINV: distributions['NORM.INV'],
  NORMSINV: distributions['NORM.S.INV'],
  LOGINV: distributions['LOGNORM.INV'],
  CONFIDENCE: distributions['CONFIDENCE.NORM'],
  GAMMADIST: distributions['GAMMA.DIST'],
  GAMMAINV: distributions['GAMMA.INV'],
  CHIDIST: distributions['CHISQ.DIST.RT'],
  CHIINV: distributions['CHISQ.INV.RT'],
  EXPONDIST: distributions['EXPON.DIST'],
  WEIBULL: distributions['WEIBULL.DIST'],
  BETAINV: distributions['BETA.INV'],
  TINV: distributions['T.INV.2T'],
  FDIST: distributions['F.DIST.RT'],
  FINV: distributions['F.INV.RT'],
});
