import { badValue, isEmpty, textOf, type CellProperties, type CellValue, type Grid } from '../../kit/index.js';
import { freeRows, numberOf } from '../arranging.js';

type Test = (value: CellValue) => boolean;
type TestMaker = (args: CellValue[], column: CellProperties) => Test;

export const DAY = 86_400_000;

const lowerText = (value: CellValue, column: CellProperties): string =>
  isEmpty(value) ? '' : textOf(value, column).toLowerCase();
/** NaN fails every comparison, as a blank or text must. */
const place = (value: CellValue, column: CellProperties): number =>
  isEmpty(value) ? NaN : (numberOf(value, column) ?? NaN);

const byText =
  (holds: (text: string, wanted: string) => boolean): TestMaker =>
  ([given], column) => {
    const wanted = lowerText(given, column);
    return (value) => holds(lowerText(value, column), wanted);
  };
const byNumber =
  (holds: (number: number, first: number, second: number) => boolean): TestMaker =>
  (args, column) => {
    const [first, second] = args.map((bound) => place(bound, column));
    return (value) => holds(place(value, column), first, second);
  };
const not =
  (maker: TestMaker): TestMaker =>
  (args, column) => {
    const test = maker(args, column);
    return (value) => !test(value);
  };
const daysFromToday =
  (days: number): TestMaker =>
  (_, column) => {
    const now = new Date();
    const day = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days) / DAY;
    return (value) => Math.floor(place(value, column)) === day;
  };

const eq: TestMaker = (args, column) => {
  // In a text column, 007 is not 7.
  const isNumber = (column.valueScale || column.CELL_TYPE === 'numeric') && !Number.isNaN(place(args[0], column));
  return (isNumber ? byNumber : byText)((a: unknown, b: unknown) => a === b)(args, column);
};
const gt = byNumber((number, bound) => number > bound);
const gte = byNumber((number, bound) => number >= bound);
const lt = byNumber((number, bound) => number < bound);
const lte = byNumber((number, bound) => number <= bound);
const between = byNumber((number, a, b) => number >= Math.min(a, b) && number <= Math.max(a, b));
const contains = byText((text, wanted) => text.includes(wanted));
const empty = byText((text) => text === '');

/** What `by_value` knows a value by. All blanks are one value, and lists and objects go by their text. */
export const identityOf = (value: CellValue, column: CellProperties): CellValue =>
  value && typeof value === 'object' ? textOf(value, column) : (value ?? '');

export type ConditionName =
  | 'none'
  | 'empty'
  | 'not_empty'
  | 'eq'
  | 'neq'
  | 'gt'
  | 'gte'
  | 'lt'
  | 'lte'
  | 'between'
  | 'not_between'
  | 'begins_with'
  | 'ends_with'
  | 'contains'
  | 'not_contains'
  | 'date_before'
  | 'date_before_or_equal'
  | 'date_after'
  | 'date_after_or_equal'
  | 'date_yesterday'
  | 'date_today'
  | 'date_tomorrow'
  | 'by_value';

const CONDITIONS: Record<ConditionName, TestMaker> = {
  none: () => () => true,
  empty,
  not_empty: not(empty),
  eq,
  neq: not(eq),
  gt,
  gte,
  lt,
  lte,
  between,
  not_between: not(between),
  begins_with: byText((text, wanted) => text.startsWith(wanted)),
  ends_with: byText((text, wanted) => text.endsWith(wanted)),
  contains,
  not_contains: not(contains),
  date_before: lt,
  date_before_or_equal: lte,
  date_after: gt,
  date_after_or_equal: gte,
  date_yesterday: daysFromToday(-1),
  date_today: daysFromToday(0),
  date_tomorrow: daysFromToday(1),
  by_value([values], column) {
    const wanted = new Set((values as CellValue[]).map((value) => identityOf(value, column)));
    return (value) => wanted.has(identityOf(value, column));
  },
};

/** All conditions must hold, or any; or any but the last, and the last as well. */
export type Operation = 'conjunction' | 'disjunction' | 'disjunctionWithExtraCondition';
const OPERATIONS: Operation[] = ['conjunction', 'disjunction', 'disjunctionWithExtraCondition'];

export interface Condition {
  name: ConditionName;
  args: CellValue[];
}

/** The conditions of one column. */
export interface ColumnConditions {
  column: number;
  operation: Operation;
  conditions: Condition[];
}

export function checkConditions({ operation, conditions }: ColumnConditions): void {
  if (!OPERATIONS.includes(operation)) throw badValue('the operation', operation, `one of ${OPERATIONS.join(', ')}`);
  if (!Array.isArray(conditions)) throw badValue('conditions', conditions, 'an array');
  for (const { name, args } of conditions) {
    if (!Object.hasOwn(CONDITIONS, name)) {
      throw badValue('a condition', name, `one of ${Object.keys(CONDITIONS).join(', ')}`);
    }
    const list = name === 'by_value' ? args?.[0] : args;
    if (!Array.isArray(list)) throw badValue(`the values of ${name}`, list, 'an array');
  }
}

function testOf({ operation, conditions }: ColumnConditions, column: CellProperties): Test {
  const tests = conditions.map(({ name, args }): Test => CONDITIONS[name](args, column));
  const alternatives = tests.splice(0, [0, tests.length, tests.length - 1][OPERATIONS.indexOf(operation)]);
  const test: Test = (value) =>
    (!alternatives.length || alternatives.some((one) => one(value))) && tests.every((one) => one(value));
  if (!column.valueScale) return test;
  // Reading a date is slow, and a column has few different ones.
  const verdicts = new Map<CellValue, boolean>();
  return (value) => verdicts.get(value) ?? (verdicts.set(value, test(value)).get(value) as boolean);
}

/** Gives 1 for each source row that fails. Here `column` is a source index. */
export function excludedRows(hot: Grid, stack: ColumnConditions[]): Uint8Array {
  const { data, kit } = hot;
  const { order, start, end } = freeRows(hot);
  const excluded = new Uint8Array(order.length);
  for (const entry of stack) {
    const read = kit.reader(entry.column);
    const test = testOf(entry, kit.columnProperties(entry.column));
    for (let position = start; position < end; position++) {
      const sourceRow = order[position];
      if (!excluded[sourceRow] && !test(read(data[sourceRow]))) excluded[sourceRow] = 1;
    }
  }
  return excluded;
}
