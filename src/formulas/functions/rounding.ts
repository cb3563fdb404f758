import { to15Digits } from '../values/coerce.js';
import { DIV0, need } from '../values/errors.js';
import { fn, type FormulaFunction, type Functions } from './define.js';

type Direction = (number: number) => number;

const nearest: Direction = (number) => Math.sign(number) * Math.round(Math.abs(number));
const awayFromZero: Direction = (number) => Math.sign(number) * Math.ceil(Math.abs(number));

/** Rounds as the decimal digits say: 1.005 is a little less in binary, and goes to 1.01 all the same. */
function whole(number: number, direction: Direction): number {
  const isOnEdge = Math.abs(number * 2 - Math.round(number * 2)) < Math.abs(number) * 1e-13;
  return direction(isOnEdge && Math.abs(number) < 1e15 ? to15Digits(number) : number);
}

export function round(number: number, digits: number, direction = nearest): number {
  const scale = 10 ** Math.abs(digits);
  if (digits < 0) return Number.isFinite(scale) ? whole(number / scale, direction) * scale : 0;
  return Math.abs(number * scale) < 1e15 ? whole(number * scale, direction) / scale : number;
}

const toMultiple = (number: number, step: number, direction: Direction): number =>
  step === 0 ? 0 : to15Digits(whole(number / step, direction) * step);

/** These ignore the sign of the step. With a mode, negative numbers go the other way. */
const modern = (direction: Direction, other: Direction): FormulaFunction =>
  fn('number, step?, mode?', (number, step = 1, mode = 0) =>
    toMultiple(number, Math.abs(step), mode && number < 0 ? other : direction),
  );

const precise = (direction: Direction): FormulaFunction =>
  fn('number, step?', (number, step = 1) => toMultiple(number, Math.abs(step), direction));

export const rounding: Functions = {
  ROUND: fn('number, digits: int', (number, digits) => round(number, digits)),
  ROUNDUP: fn('number, digits: int', (number, digits) => round(number, digits, awayFromZero)),
  ROUNDDOWN: fn('number, digits: int', (number, digits) => round(number, digits, Math.trunc)),
  TRUNC: fn('number, digits?: int', (number, digits = 0) => round(number, digits, Math.trunc)),
  INT: fn('number', (number) => whole(number, Math.floor)),
  EVEN: fn('number', (number) => toMultiple(number, 2, awayFromZero)),
  ODD: fn('number', (number) => (number < 0 ? -1 : 1) * (toMultiple(Math.abs(number) + 1, 2, Math.ceil) - 1)),
  MROUND: fn('number: strict, step: strict', (number, step) => {
    need(number * step >= 0);
    return toMultiple(number, step, nearest);
  }),
  CEILING: fn('number, step', (number, step) => {
    need(number <= 0 || step >= 0);
    return toMultiple(number, step, Math.ceil);
  }),
  FLOOR: fn('number, step', (number, step) => {
    need(number <= 0 || step >= 0);
    need(step !== 0 || number === 0, DIV0);
    return toMultiple(number, step, Math.floor);
  }),
  'CEILING.MATH': modern(Math.ceil, Math.floor),
  'FLOOR.MATH': modern(Math.floor, Math.ceil),
  'CEILING.PRECISE': precise(Math.ceil),
  'ISO.CEILING': precise(Math.ceil),
  'FLOOR.PRECISE': precise(Math.floor),
};
