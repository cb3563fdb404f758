import type { AstExpression, CallExpression } from '@borgar/fx';
import {
  parameterAt,
  SINGLE_KINDS,
  WHOLE_KINDS,
  type FormulaFunction,
  type Kind,
  type Parameter,
} from '../functions/define.js';
import { malformed, plainName } from '../syntax/parse.js';
import { broadcast } from '../values/broadcast.js';
import { madeText } from '../values/effort.js';
import { caught, finite, type ErrorDetail } from '../values/errors.js';
import { Table, unwrap, type Value } from '../values/value.js';
import type { Context, Expression, Place } from './expression.js';

const COERCIONS = { ...SINGLE_KINDS, ...WHOLE_KINDS, lazy: (thunk: unknown) => thunk };

const RANGE_KINDS: (Kind | undefined)[] = ['table', 'ref', 'values'];

/** Whether `[Price]` is the whole column in a parameter. */
export const takesColumns = (parameter: Parameter | undefined): boolean => RANGE_KINDS.includes(parameter?.kind);

interface Argument {
  /** Gives `undefined` if it is left out. */
  evaluate: (place: Place) => unknown;
  coerce: (value: never) => unknown;
  isSingle: boolean;
}

function checkCount({ parameters }: FormulaFunction, { callee, arguments: { length } }: CallExpression): void {
  const repeating = parameters.filter(({ repeats }) => repeats).length;
  const least = parameters.filter(({ isOptional }) => !isOptional).length;
  const fault = (phrase: ErrorDetail['phrase']): unknown =>
    malformed({ phrase, values: { name: plainName(callee.name) }, position: callee.loc?.[0] });
  if (length < least || (repeating > 1 && (length - least) % repeating)) throw fault('{name} needs more arguments.');
  if (!repeating && length > parameters.length) throw fault('{name} has too many arguments.');
}

const checked = (result: Value): Value => (typeof result === 'string' ? madeText(result) : finite(result));

/** Compiles the call of a function by its signature. */
export function compileCall(
  definition: FormulaFunction,
  node: CallExpression,
  context: Context,
  compile: (node: AstExpression | null, context: Context) => Expression,
): Expression {
  checkCount(definition, node);
  const args = node.arguments.map((argument, index): Argument => {
    const parameter = parameterAt(definition, index) as Parameter;
    const { kind, isOptional, repeats } = parameter;
    const isSingle = kind in SINGLE_KINDS;
    const inner = { takesColumns: context.takesColumns || takesColumns(parameter), takesReference: !isSingle };
    const expression = compile(argument, { ...context, ...inner });
    const coerce = COERCIONS[kind];
    const isLeftOut = !argument && isOptional && !repeats && !definition.emptyIsBlank;
    if (isLeftOut) return { evaluate: () => undefined, coerce, isSingle: false };
    if (kind === 'lazy') return { evaluate: (place) => () => expression(place), coerce, isSingle };
    return { evaluate: isSingle ? (place) => unwrap(expression(place)) : expression, coerce, isSingle };
  });

  function run(place: Place, values: unknown[]): Value {
    try {
      const coerced = values.map((value, index) => (value === undefined ? value : args[index].coerce(value as never)));
      return checked(definition.body.apply(place, coerced as never[]));
    } catch (thrown) {
      return caught(thrown);
    }
  }

  /** Runs it for each value of the arrays that stand where single values belong. */
  function runForEach(place: Place, values: unknown[]): Value {
    const indexes = [...args.keys()].filter((index) => args[index].isSingle);
    const arrays = indexes.map((index) => values[index] as Value);
    try {
      return broadcast(arrays, (singles) => {
        indexes.forEach((index, nth) => (values[index] = singles[nth]));
        return run(place, values);
      });
    } catch (thrown) {
      return caught(thrown);
    }
  }

  return (place) => {
    const values: unknown[] = [];
    let hasArrays = false;
    for (const { evaluate, isSingle } of args) {
      const value = evaluate(place);
      hasArrays ||= isSingle && value instanceof Table;
      values.push(value);
    }
    return hasArrays ? runForEach(place, values) : run(place, values);
  };
}
