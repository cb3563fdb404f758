import { Range } from '../graph/range.js';
import { broadcast } from '../values/broadcast.js';
import { numberOrError, toText } from '../values/coerce.js';
import { compare, COMPARISONS } from '../values/compare.js';
import { madeText } from '../values/effort.js';
import { caught, DIV0, finite, isError, NULL, NUM, VALUE, type FormulaError } from '../values/errors.js';
import { Table, Union, unwrap, type Result, type Value } from '../values/value.js';
import type { Place } from './expression.js';

type Operator = (left: Value, right: Value) => Value;

/** Makes an operator on single values work on arrays too. */
function lifted(apply: (left: Result, right: Result) => Result): Operator {
  return (left, right) => {
    const [a, b] = [unwrap(left), unwrap(right)];
    if (!(a instanceof Table || b instanceof Table)) return apply(a, b);
    try {
      return broadcast([a, b], (values) => apply(values[0], values[1]));
    } catch (thrown) {
      return caught(thrown);
    }
  };
}

function arithmetic(calculate: (a: number, b: number) => number | FormulaError): Operator {
  const onAnyValues = lifted((left, right) => {
    const [a, b] = [numberOrError(left), numberOrError(right)];
    if (isError(a)) return a;
    return isError(b) ? b : finite(calculate(a, b));
  });
  return (left, right) =>
    typeof left === 'number' && typeof right === 'number' ? finite(calculate(left, right)) : onAnyValues(left, right);
}

function propagating(apply: (left: Result, right: Result) => Result): Operator {
  return lifted((left, right) => {
    if (isError(left)) return left;
    return isError(right) ? right : apply(left, right);
  });
}

/** A sum that is nothing but the rounding of its terms is 0, so that `0.3 - 0.1 - 0.2` is. */
export function add(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < Math.abs(a) * 2 ** -50 && !Number.isInteger(sum) ? 0 : sum;
}

export function power(base: number, exponent: number): number | FormulaError {
  if (base === 0 && exponent <= 0) return exponent === 0 ? NUM : DIV0;
  const isOddRoot = base < 0 && Math.abs(1 / exponent) % 2 === 1;
  return isOddRoot ? -((-base) ** exponent) : base ** exponent;
}

export const VALUE_OPERATORS: Record<string, Operator> = {
  '+': arithmetic(add),
  '-': arithmetic((a, b) => add(a, -b)),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => (b === 0 ? DIV0 : a / b)),
  '^': arithmetic(power),
  '&': propagating((a, b) => madeText(toText(a) + toText(b))),
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map(([sign, holds]) => [sign, propagating((a, b) => holds(compare(a, b)))]),
  ),
};

function onRanges(apply: (a: Range, b: Range) => Value): Operator {
  return (a, b) => {
    if (a instanceof Range && b instanceof Range && a.sheet === b.sheet) return apply(a, b);
    return [a, b].find(isError) ?? VALUE;
  };
}

const { min, max } = Math;

/** More than a formula has room to write out. `LET` could double a union again and again. */
const MOST_AREAS = 4096;

export const REFERENCE_OPERATORS: Record<string, Operator> = {
  ':': onRanges((a, b) =>
    Range.between(a.sheet, min(a.top, b.top), min(a.left, b.left), max(a.bottom, b.bottom), max(a.right, b.right)),
  ),
  ' ': onRanges((a, b) => {
    const [top, left] = [max(a.top, b.top), max(a.left, b.left)];
    const [bottom, right] = [min(a.bottom, b.bottom), min(a.right, b.right)];
    return top > bottom || left > right ? NULL : Range.between(a.sheet, top, left, bottom, right);
  }),
  ',': (a, b) => {
    const areas = [a, b].flatMap((part): readonly Value[] => (part instanceof Union ? part.areas : [part]));
    if (areas.length > MOST_AREAS) return NUM;
    return areas.every((area) => area instanceof Range) ? new Union(areas) : (areas.find(isError) ?? VALUE);
  },
};

/** What `@` leaves of a value: of a range, the cell in the formula's own row or column. */
export function intersect(value: Value, { row, col }: Place): Value {
  if (!(value instanceof Range)) return value instanceof Table ? value.at(0, 0) : value;
  const [down, across] = [value.height === 1 ? 0 : row - value.top, value.width === 1 ? 0 : col - value.left];
  const isInside = down >= 0 && down < value.height && across >= 0 && across < value.width;
  return isInside ? value.part(down, across, 1, 1) : VALUE;
}
