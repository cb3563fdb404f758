import bessel from 'bessel';
import { fn, type FormulaFunction, type Functions } from '../functions/define.js';
import { spend } from '../values/effort.js';
import { need } from '../values/errors.js';
import { convert } from './units.js';

/** The work grows with the order. */
const HIGHEST_ORDER = 1e6;

const besselOf = (kind: 'besseli' | 'besselj' | 'besselk' | 'bessely'): FormulaFunction =>
  fn('x: strict, order: strict', (x, order) => {
    need(order >= 0 && order <= HIGHEST_ORDER);
    spend(order);
    const whole = Math.floor(order);
    // The library is right only for positive x here, and the function is even or odd as its order is.
    if (kind === 'besseli' && x < 0) return (-1) ** whole * bessel.besseli(-x, whole);
    return bessel[kind](x, whole);
  });

export const engineering: Functions = {
  BESSELI: besselOf('besseli'),
  BESSELJ: besselOf('besselj'),
  BESSELK: besselOf('besselk'),
  BESSELY: besselOf('bessely'),
  CONVERT: fn('number: strict, from_unit: text, to_unit: text', convert),
  DELTA: fn('number1: strict, number2?: strict', (a, b = 0) => Number(a === b)),
  GESTEP: fn('number: strict, step?: strict', (number, step = 0) => Number(number >= step)),
};
