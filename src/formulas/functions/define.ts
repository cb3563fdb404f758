// A function is defined by a signature such as 'text: text, count?: int'. From that one line come the checks and coercions of
// its arguments, the types of its body, the editor's hint and the manual's list. A parameter with no kind is a number.
import type { Place } from '../compile/expression.js';
import { Range } from '../graph/range.js';
import { toBoolean, toNumber, toText, withoutError } from '../values/coerce.js';
import { isError, need, VALUE } from '../values/errors.js';
import { wholeDay } from '../values/serials.js';
import { asTable, Lambda, Table, unwrap, type Result, type Value } from '../values/value.js';

/** Truncates, but 2.9999999999999996 is what is left of a 3. */
const toInteger = (value: Result): number => Math.trunc(toNumber(value) * (1 + Number.EPSILON));

/** The kinds that take one value. Given an array, the function runs for each of its values. */
export const SINGLE_KINDS = {
  number: toNumber,
  int: toInteger,
  date: (value: Result) => wholeDay(toNumber(value)),
  text: toText,
  bool: toBoolean,
  /** As it is, but an error ends the call. */
  value: (value: Result) => withoutError(value),
  /** As it is, an error too. */
  any: (value: Result) => value,
  /** A number, in the functions from Excel's Analysis ToolPak. They refuse `TRUE` and `FALSE`. */
  strict: toStrictNumber,
  strictInt: (value: Result) => Math.trunc(toStrictNumber(value)),
  strictDate: (value: Result) => wholeDay(toStrictNumber(value)),
};

function toStrictNumber(value: Result): number {
  need(typeof value !== 'boolean', VALUE);
  return toNumber(value);
}

function toInstanceOf<Kind>(kind: abstract new (...args: never[]) => Kind): (value: Value) => Kind {
  return (value) => {
    need(value instanceof kind, isError(value) ? value : VALUE);
    return value;
  };
}

/** The kinds that take a value whole. */
export const WHOLE_KINDS = {
  /** A range or an array. A single value becomes an array of one. */
  table: (value: Value): Table => (value instanceof Table ? value : asTable(withoutError(unwrap(value)))),
  ref: toInstanceOf(Range),
  lambda: toInstanceOf(Lambda),
  /** Anything, where ranges are expected. */
  values: (value: Value) => value,
  /** Anything, where `[Price]` means what it does around the call. */
  raw: (value: Value) => value,
};

type Coercions = typeof SINGLE_KINDS & typeof WHOLE_KINDS;
/** A `lazy` argument is a function, so that it is worked out only if it is needed. */
type Kinds = { [Name in keyof Coercions]: ReturnType<Coercions[Name]> } & { lazy: () => Value };
export type Kind = keyof Kinds;

type TypeOf<Text> = Text extends `${string}: ${infer Name extends Kind}` ? Kinds[Name] : number;
type OneOf<Text> = Text extends `${string}?${string}` ? TypeOf<Text> | undefined : TypeOf<Text>;
type AnyOf<Text> = Text extends `${infer First}, ${infer Rest}` ? TypeOf<First> | AnyOf<Rest> : TypeOf<Text>;
type Arguments<Text> = Text extends `...${string}`
  ? AnyOf<Text>[]
  : Text extends `${infer First}, ${infer Rest}`
    ? [OneOf<First>, ...Arguments<Rest>]
    : [OneOf<Text>];

export interface Parameter {
  name: string;
  kind: Kind;
  isOptional: boolean;
  /** The parameters that repeat do so together, as in `SUMIFS`. */
  repeats: boolean;
}

export interface Traits {
  /** Its result may change though its arguments do not. */
  isVolatile?: boolean;
  /** It depends on more than the values that it is given: on other cells, or on where it is. */
  reachesOut?: boolean;
  /** An optional argument that is left empty, as in `MATCH(a, b, )`, counts as an empty cell and not as left out. */
  emptyIsBlank?: boolean;
}

export const REACHES_OUT: Traits = { reachesOut: true };
export const EMPTY_IS_BLANK: Traits = { emptyIsBlank: true };

export interface FormulaFunction extends Traits {
  parameters: Parameter[];
  body: (this: Place, ...args: never[]) => Value;
}

export type Functions = Record<string, FormulaFunction>;

/** Functions that are fetched together, by the subjects under which the manual lists them. */
export type Library = Record<string, Functions>;

function parameterOf(text: string): Parameter {
  const [name, kind = 'number'] = text.split(': ');
  return {
    name: name.replace(/^\.\.\.|\?$/g, ''),
    kind: kind as Kind,
    isOptional: name.endsWith('?'),
    repeats: name.startsWith('...'),
  };
}

export function fn<Signature extends string>(
  signature: Signature,
  body: (this: Place, ...args: Arguments<Signature>) => Value,
  traits?: Traits,
): FormulaFunction {
  const parameters = signature ? signature.split(', ').map(parameterOf) : [];
  return { parameters, body: body as unknown as FormulaFunction['body'], ...traits };
}

let summaries = 0;

/** As `fn`, for a function that goes through ranges. Cells that make the same call share the result. */
export function summary<Signature extends string>(
  signature: Signature,
  body: (this: Place, ...args: Arguments<Signature>) => Value,
  traits?: Traits,
): FormulaFunction {
  const name = `summary ${summaries++}`;
  return fn(
    signature,
    function (...args) {
      return this.sheet.book.memos.recall(name, args, () => body.apply(this, args));
    },
    traits,
  );
}

/** The parameter that takes the argument at an index. */
export function parameterAt({ parameters }: FormulaFunction, index: number): Parameter | undefined {
  const first = parameters.findIndex(({ repeats }) => repeats);
  return parameters[first < 0 || index < first ? index : first + ((index - first) % (parameters.length - first))];
}

/** A parameter as people see it, such as `[digits]` or `number…`. */
export function describeParameter({ name, isOptional, repeats }: Parameter): string {
  const text = repeats ? `${name}…` : name;
  return isOptional ? `[${text}]` : text;
}
