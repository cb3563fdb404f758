import { NUM } from '../values/errors.js';

const MOST_STEPS = 200;

/** Newton's method. A step that would pass `floor` goes half the way there. */
function newton(error: (x: number) => number, guess: number, floor: number): number | undefined {
  let x = guess;
  for (let step = 0; step < MOST_STEPS && Number.isFinite(x); step++) {
    const delta = Math.min(1e-6 * Math.max(Math.abs(x), 0.01), (x - floor) / 2);
    const change = (error(x) * 2 * delta) / (error(x + delta) - error(x - delta));
    // Steps also get small where the curve only nears 0 at the floor.
    if (x - floor < 1e-9) return undefined;
    if (Math.abs(change) < 1e-11 * Math.max(1, Math.abs(x))) return x - change;
    x = x - change > floor ? x - change : (x + floor) / 2;
  }
  return undefined;
}

/** The rate above `floor` at which `error` is 0. It starts from the guess, since there may be several. */
export function solveRate(error: (rate: number) => number, guess: number, floor = -1): number {
  for (const start of [guess, 0.01, -0.5, 1, -0.99, 100]) {
    const rate = newton(error, start, floor);
    if (rate !== undefined) return rate;
  }
  throw NUM;
}
