// A complex number is text such as "3+4i".
import { partsOf } from '../functions/collect.js';
import { fn, type FormulaFunction, type Functions } from '../functions/define.js';
import { toText } from '../values/coerce.js';
import { DIV0, need, VALUE } from '../values/errors.js';
import { asTable, type Result } from '../values/value.js';

type Complex = [real: number, imaginary: number];

const { sin, cos, sinh, cosh } = Math;

const DIGITS = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const FORM = new RegExp(`^(?:([-+]?${DIGITS})(?=[-+]|$))?(?:([-+]?)(${DIGITS})?[ij])?$`);

function read(value: Result): Complex {
  need(typeof value !== 'boolean', VALUE);
  const match = FORM.exec(toText(value));
  need(match);
  const [, real = 0, sign, size = 1] = match;
  return [Number(real), sign === undefined ? 0 : Number(sign + size)];
}

function write([real, imaginary]: Complex, unit: string): string {
  need(Number.isFinite(real) && Number.isFinite(imaginary));
  if (imaginary === 0) return toText(real);
  const size = toText(Math.abs(imaginary));
  const sign = imaginary < 0 ? '-' : real ? '+' : '';
  return `${real ? toText(real) : ''}${sign}${size === '1' ? '' : size}${unit}`;
}

/** `i` or `j`. The arguments of one call must agree. */
function unitOf(values: readonly Result[]): string {
  const units = new Set(values.flatMap((value) => toText(value).match(/[ij]$/) ?? []));
  need(units.size <= 1, VALUE);
  return [...units][0] ?? 'i';
}

const ONE: Complex = [1, 0];
const modulus = ([a, b]: Complex): number => Math.hypot(a, b);
const angle = ([a, b]: Complex): number => Math.atan2(b, a);
const polar = (length: number, turn: number): Complex => [length * cos(turn), length * sin(turn)];
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

function over([a, b]: Complex, [c, d]: Complex): Complex {
  const square = c * c + d * d;
  return [(a * c + b * d) / square, (b * c - a * d) / square];
}

const power = (z: Complex, exponent: number): Complex => polar(modulus(z) ** exponent, angle(z) * exponent);
const logarithm = (z: Complex, base: number): Complex => [
  Math.log(modulus(z)) / Math.log(base),
  angle(z) / Math.log(base),
];
const sine = ([a, b]: Complex): Complex => [sin(a) * cosh(b), cos(a) * sinh(b)];
const cosine = ([a, b]: Complex): Complex => [cos(a) * cosh(b), -sin(a) * sinh(b)];
const hyperbolicSine = ([a, b]: Complex): Complex => [sinh(a) * cos(b), cosh(a) * sin(b)];
const hyperbolicCosine = ([a, b]: Complex): Complex => [cosh(a) * cos(b), sinh(a) * sin(b)];

const ofOne = (calculate: (z: Complex) => Complex): FormulaFunction =>
  fn('number: value', (value) => write(calculate(read(value)), unitOf([value])));

const ofTwo = (calculate: (a: Complex, b: Complex) => Complex): FormulaFunction =>
  fn('number1: value, number2: value', (a, b) => write(calculate(read(a), read(b)), unitOf([a, b])));

const ofMany = (combine: (a: Complex, b: Complex) => Complex): FormulaFunction =>
  fn('...number: values', (...args) => {
    const values = partsOf(args).flatMap((part) =>
      asTable(part)
        .filled()
        .filter((value) => value !== null),
    );
    return write(values.length ? values.map(read).reduce(combine) : [0, 0], unitOf(values));
  });

export const complex: Functions = {
  COMPLEX: fn('real: strict, imaginary: strict, unit?: text', (real, imaginary, unit = '') =>
    /^[ij]?$/.test(unit) ? write([real, imaginary], unit || 'i') : VALUE,
  ),
  IMREAL: fn('number: value', (value) => read(value)[0]),
  IMAGINARY: fn('number: value', (value) => read(value)[1]),
  IMABS: fn('number: value', (value) => modulus(read(value))),
  IMARGUMENT: fn('number: value', (value) => (modulus(read(value)) ? angle(read(value)) : DIV0)),
  IMCONJUGATE: ofOne(([a, b]) => [a, -b]),
  IMSUM: ofMany(([a, b], [c, d]) => [a + c, b + d]),
  IMPRODUCT: ofMany(times),
  IMSUB: ofTwo(([a, b], [c, d]) => [a - c, b - d]),
  IMDIV: ofTwo(over),
  IMPOWER: fn('number: value, power: strict', (value, exponent) =>
    write(power(read(value), exponent), unitOf([value])),
  ),
  IMSQRT: ofOne((z) => power(z, 0.5)),
  IMEXP: ofOne(([a, b]) => polar(Math.exp(a), b)),
  IMLN: ofOne((z) => logarithm(z, Math.E)),
  IMLOG2: ofOne((z) => logarithm(z, 2)),
  IMLOG10: ofOne((z) => logarithm(z, 10)),
  IMSIN: ofOne(sine),
  IMCOS: ofOne(cosine),
  IMTAN: ofOne((z) => over(sine(z), cosine(z))),
  IMCOT: ofOne((z) => over(cosine(z), sine(z))),
  IMSEC: ofOne((z) => over(ONE, cosine(z))),
  IMCSC: ofOne((z) => over(ONE, sine(z))),
  IMSINH: ofOne(hyperbolicSine),
  IMCOSH: ofOne(hyperbolicCosine),
  IMSECH: ofOne((z) => over(ONE, hyperbolicCosine(z))),
  IMCSCH: ofOne((z) => over(ONE, hyperbolicSine(z))),
};
