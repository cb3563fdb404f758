import { power } from '../compile/operators.js';
import { DIV0, need, VALUE } from '../values/errors.js';
import { Matrix, Table, type Value } from '../values/value.js';
import { partsOf } from './collect.js';
import { EMPTY_IS_BLANK, fn, SINGLE_KINDS, type FormulaFunction, type Functions } from './define.js';

/** Excel's circular functions take no larger angle. */
const LARGEST_ANGLE = 2 ** 27;
const LARGEST_FACTORIAL = 170;

const ofNumber = (calculate: (number: number) => number): FormulaFunction => fn('number', calculate);

const ofAngle = (calculate: (angle: number) => number): FormulaFunction =>
  fn('angle', (angle) => (Math.abs(angle) < LARGEST_ANGLE ? calculate(angle) : NaN));

export function divide(dividend: number, divisor: number): number {
  need(divisor !== 0, DIV0);
  return dividend / divisor;
}

/** The product of `from`, `from - step`, and so on down to 1. */
function factorial(from: number, step = 1): number {
  need(from >= 0 && from <= LARGEST_FACTORIAL * step);
  let product = 1;
  for (let factor = Math.floor(from); factor > 1; factor -= step) product *= factor;
  return product;
}

export function combinations(count: number, chosen: number): number {
  need(chosen >= 0 && count >= chosen);
  const fewer = Math.min(chosen, count - chosen);
  let product = 1;
  for (let index = 1; index <= fewer && product < Infinity; index++)
    product = (product * (count - fewer + index)) / index;
  return Math.round(product);
}

/** For the functions from the Analysis ToolPak, which read text in a range as a number too. */
export function strictNumbersIn(args: readonly Value[]): number[] {
  const values = partsOf(args).flatMap((part) => (part instanceof Table ? part.filled() : [part]));
  return values.filter((value) => value !== null).map(SINGLE_KINDS.strict);
}

function wholeNumbersIn(args: readonly Value[]): number[] {
  const numbers = strictNumbersIn(args);
  need(numbers.every((number) => number >= 0 && number < 2 ** 53));
  return numbers.map(Math.floor);
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

function lcm(a: number, b: number): number {
  const multiple = a && b && (a / gcd(a, b)) * b;
  need(multiple < 2 ** 53);
  return multiple;
}

const randomBetween = (least: number, most: number): number => least + Math.floor(Math.random() * (most - least + 1));

const VOLATILE = { isVolatile: true };

export const math: Functions = {
  ABS: ofNumber(Math.abs),
  SIGN: ofNumber(Math.sign),
  SQRT: ofNumber(Math.sqrt),
  SQRTPI: fn('number: strict', (number) => Math.sqrt(number * Math.PI)),
  POWER: fn('number, power', power),
  EXP: ofNumber(Math.exp),
  LN: ofNumber(Math.log),
  LOG10: ofNumber(Math.log10),
  LOG: fn(
    'number, base?',
    (number, base = 10) => {
      need(number > 0 && base > 0);
      return divide(Math.log10(number), Math.log10(base));
    },
    EMPTY_IS_BLANK,
  ),
  MOD: fn('number, divisor', (number, divisor) => {
    need(divisor !== 0, DIV0);
    const remainder = number % divisor;
    return remainder * divisor < 0 ? remainder + divisor : remainder;
  }),
  QUOTIENT: fn('number: strict, divisor: strict', (number, divisor) => Math.trunc(divide(number, divisor))),
  GCD: fn('...number: values', (...args) => wholeNumbersIn(args).reduce(gcd, 0)),
  LCM: fn('...number: values', (...args) => wholeNumbersIn(args).reduce(lcm, 1)),

  FACT: ofNumber(factorial),
  FACTDOUBLE: fn('number: strict', (number) => (number === -1 ? 1 : factorial(number, 2))),
  COMBIN: fn('count, chosen', (count, chosen) => combinations(Math.floor(count), Math.floor(chosen))),
  COMBINA: fn('count, chosen', (count, chosen) => {
    const [n, k] = [Math.floor(count), Math.floor(chosen)];
    need(n >= 0);
    return k === 0 ? 1 : combinations(n + k - 1, k);
  }),
  PERMUT: fn(
    'count, chosen',
    (count, chosen) => combinations(Math.floor(count), Math.floor(chosen)) * factorial(chosen),
  ),
  PERMUTATIONA: fn('count, chosen', (count, chosen) => {
    need(count >= 0 && chosen >= 0);
    return Math.floor(count) ** Math.floor(chosen);
  }),
  MULTINOMIAL: fn('...number: values', (...args) => {
    let sum = 0;
    return wholeNumbersIn(args).reduce((product, number) => product * combinations((sum += number), number), 1);
  }),
  SERIESSUM: fn(
    'x: strict, first_power: strict, step: strict, coefficients: values',
    (x, first, step, coefficients) => {
      need(x !== 0 || first !== 0);
      return strictNumbersIn([coefficients]).reduce(
        (sum, factor, index) => sum + factor * x ** (first + index * step),
        0,
      );
    },
  ),

  PI: fn('', () => Math.PI),
  DEGREES: fn('angle', (angle) => (angle * 180) / Math.PI),
  RADIANS: fn('degrees', (degrees) => (degrees * Math.PI) / 180),
  SIN: ofAngle(Math.sin),
  COS: ofAngle(Math.cos),
  TAN: ofAngle(Math.tan),
  COT: ofAngle((angle) => divide(1, Math.tan(angle))),
  SEC: ofAngle((angle) => divide(1, Math.cos(angle))),
  CSC: ofAngle((angle) => divide(1, Math.sin(angle))),
  ASIN: ofNumber(Math.asin),
  ACOS: ofNumber(Math.acos),
  ATAN: ofNumber(Math.atan),
  ACOT: ofNumber((number) => Math.atan2(1, number)),
  ATAN2: fn('x, y', (x, y) => (x === 0 && y === 0 ? DIV0 : Math.atan2(y, x))),
  SINH: ofNumber(Math.sinh),
  COSH: ofNumber(Math.cosh),
  TANH: ofNumber(Math.tanh),
  COTH: ofNumber((number) => divide(1, Math.tanh(number))),
  SECH: ofNumber((number) => 1 / Math.cosh(number)),
  CSCH: ofNumber((number) => divide(1, Math.sinh(number))),
  ASINH: ofNumber(Math.asinh),
  ACOSH: ofNumber(Math.acosh),
  ATANH: ofNumber(Math.atanh),
  ACOTH: ofNumber((number) => Math.atanh(1 / number)),

  RAND: fn('', () => Math.random(), VOLATILE),
  RANDBETWEEN: fn(
    'least: strict, most: strict',
    (least, most) => (least > most ? NaN : randomBetween(Math.ceil(least), Math.floor(most))),
    VOLATILE,
  ),
  RANDARRAY: fn(
    'rows?: int, columns?: int, least?, most?, whole?: bool',
    (rows = 1, columns = 1, least = 0, most = 1, isWhole = false) => {
      need(rows >= 0 && columns >= 0 && least <= most, VALUE);
      const next = (): number => (isWhole ? randomBetween(least, most) : least + Math.random() * (most - least));
      return Matrix.build(rows, columns, next);
    },
    VOLATILE,
  ),
};
