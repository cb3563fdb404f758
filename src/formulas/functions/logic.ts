import { broadcast } from '../values/broadcast.js';
import { booleanInText, toBoolean, toNumber, withoutError } from '../values/coerce.js';
import { compare } from '../values/compare.js';
import { caught, isError, isNa, NA, need, VALUE } from '../values/errors.js';
import { firstOf, Table, unwrap, type Result, type Value } from '../values/value.js';
import { partsOf } from './collect.js';
import { EMPTY_IS_BLANK, fn, type FormulaFunction, type Functions } from './define.js';

type Lazy = () => Value;

/**
 * Lets `pick` choose by `first` among arguments, of which only those that it asks for are worked out. If `first` is an array,
 * all are, and it chooses for each place.
 */
function choose(first: Value, others: readonly Lazy[], pick: (first: Result, others: readonly Lazy[]) => Value): Value {
  const single = unwrap(first);
  if (!(single instanceof Table)) return pick(single, others);
  return broadcast([single, ...others.map((other) => other())], ([value, ...rest]) => {
    try {
      const choices = rest.map((choice) => () => choice);
      return pick(value, choices) ?? 0;
    } catch (thrown) {
      return caught(thrown);
    }
  });
}

function firstThatHolds(test: Value, [result, ...rest]: readonly Lazy[]): Value {
  return choose(test, [result, ...rest], (value, [chosen, next, ...later]) => {
    if (toBoolean(value)) return chosen();
    return next ? firstThatHolds(next(), later) : NA;
  });
}

const unless = (isFailure: (value: Result) => boolean): FormulaFunction =>
  fn('value: raw, fallback: lazy', (value, fallback) =>
    choose(value, [fallback], (result, [other]) => (isFailure(result) ? other() : result)),
  );

/** Text and empty cells are passed over, and at least one value must be left. */
function truthsIn(args: readonly Value[]): boolean[] {
  const values = partsOf(args).flatMap((part) => {
    if (part instanceof Table) return part.filled();
    return typeof part === 'string' ? (booleanInText(part) ?? null) : (part ?? false);
  });
  const truths = values.filter((value) => value !== null && typeof value !== 'string').map(toBoolean);
  need(truths.length, VALUE);
  return truths;
}

export const logic: Functions = {
  TRUE: fn('', () => true),
  FALSE: fn('', () => false),
  NOT: fn('test: bool', (test) => !test),
  AND: fn('...test: raw', (...args) => truthsIn(args).every(Boolean)),
  OR: fn('...test: raw', (...args) => truthsIn(args).some(Boolean)),
  XOR: fn('...test: raw', (...args) => truthsIn(args).filter(Boolean).length % 2 === 1),
  IF: fn(
    'test: raw, then: lazy, else?: lazy',
    (test, ifTrue, ifFalse = () => false) =>
      choose(test, [ifTrue, ifFalse], (value, choices) => choices[toBoolean(value) ? 0 : 1]()),
    EMPTY_IS_BLANK,
  ),
  IFS: fn('...test: lazy, ...then: lazy', (test, ...rest) => firstThatHolds(test(), rest)),
  IFERROR: unless(isError),
  IFNA: unless(isNa),
  SWITCH: fn('value: raw, case: lazy, ...result_or_case: lazy', (value, ...cases) =>
    choose(value, cases, (result, others) => {
      withoutError(result);
      for (let index = 0; index + 1 < others.length; index += 2) {
        if (compare(result, withoutError(firstOf(others[index]()))) === 0) return others[index + 1]();
      }
      return others.length % 2 ? others[others.length - 1]() : NA;
    }),
  ),
  CHOOSE: fn('index: raw, ...value: lazy', (index, ...values) =>
    choose(index, values, (result, choices) => {
      const choice = choices[Math.trunc(toNumber(result)) - 1];
      return choice ? choice() : VALUE;
    }),
  ),
};
