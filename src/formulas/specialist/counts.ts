// The distributions of counts. Chances are multiplied as logarithms, since their factors alone overflow.
import jStat from 'jstat';
import { fn, type Functions } from '../functions/define.js';
import { LIMITS } from '../limits.js';
import { spend } from '../values/effort.js';
import { need } from '../values/errors.js';

const { combinationln, gammaln } = jStat;

/** Each takes several logarithms. */
const STEPS_FOR_CHANCE = 4;

const logOfPower = (base: number, exponent: number): number => (exponent === 0 ? 0 : exponent * Math.log(base));

/** The chance of any count from `first` to `last`. */
function chanceOf(first: number, last: number, logChance: (count: number) => number): number {
  need(last - first < LIMITS.arraySize && last < Number.MAX_SAFE_INTEGER);
  spend(Math.max(last - first + 1, 0) * STEPS_FOR_CHANCE);
  let sum = 0;
  for (let count = first; count <= last; count++) sum += Math.exp(logChance(count));
  return Math.min(sum, 1);
}

function binomial(trials: number, chance: number, first: number, last = first): number {
  need(chance >= 0 && chance <= 1 && first >= 0 && first <= last && last <= trials);
  return chanceOf(
    first,
    last,
    (count) => combinationln(trials, count) + logOfPower(chance, count) + logOfPower(1 - chance, trials - count),
  );
}

function negativeBinomial(failures: number, successes: number, chance: number, isCumulative = false): number {
  need(failures >= 0 && successes >= 1 && chance > 0 && chance < 1);
  return chanceOf(
    isCumulative ? 0 : failures,
    failures,
    (count) =>
      combinationln(count + successes - 1, count) + logOfPower(chance, successes) + logOfPower(1 - chance, count),
  );
}

function hypergeometric(hits: number, drawn: number, marked: number, all: number, isCumulative = false): number {
  need(Math.min(hits, drawn, marked) >= 0 && Math.max(drawn, marked) <= all);
  return chanceOf(
    Math.max(isCumulative ? 0 : hits, drawn + marked - all),
    Math.min(hits, drawn, marked),
    (count) => combinationln(marked, count) + combinationln(all - marked, drawn - count) - combinationln(all, drawn),
  );
}

export const counts: Functions = {
  'BINOM.DIST': fn(
    'successes: int, trials: int, probability, cumulative: bool',
    (count, trials, chance, isCumulative) => binomial(trials, chance, isCumulative ? 0 : count, count),
  ),
  'BINOM.DIST.RANGE': fn('trials: int, probability, least: int, most?: int', binomial),
  'BINOM.INV': fn('trials: int, probability, alpha', (trials, chance, alpha) => {
    need(trials >= 0 && trials < LIMITS.arraySize && Math.min(chance, alpha) > 0 && Math.max(chance, alpha) < 1);
    let count = 0;
    // A sum that should equal alpha may fall short of it by its rounding.
    for (let sum = binomial(trials, chance, 0); sum < alpha * (1 - 1e-9) && count < trials;) {
      sum += binomial(trials, chance, ++count);
    }
    return count;
  }),
  'NEGBINOM.DIST': fn('failures: int, successes: int, probability, cumulative: bool', negativeBinomial),
  NEGBINOMDIST: fn('failures: int, successes: int, probability', negativeBinomial),
  'HYPGEOM.DIST': fn(
    'successes: int, sample: int, all_successes: int, population: int, cumulative: bool',
    hypergeometric,
  ),
  HYPGEOMDIST: fn('successes: int, sample: int, all_successes: int, population: int', hypergeometric),
  'POISSON.DIST': fn('x, mean, cumulative: bool', (x, mean, isCumulative) => {
    need(x >= 0 && mean >= 0);
    const last = Math.floor(x);
    return chanceOf(isCumulative ? 0 : last, last, (count) => logOfPower(mean, count) - mean - gammaln(count + 1));
  }),
};

// The names that these had before Excel 2010.
Object.assign(counts, {
  BINOMDIST: counts['BINOM.DIST'],
  CRITBINOM: counts['BINOM.INV'],
  POISSON: counts['POISSON.DIST'],
});
