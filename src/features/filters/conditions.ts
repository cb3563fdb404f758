import { badValue, type CellProperties, type CellValue, type Grid } from '../../kit/index.js';
import { freeRows } from '../arranging.js';
import { cellLookup, remembering, type CellTest } from '../cell-lookup.js';
import {
  byOrder,
  byText,
  isAmong,
  isBetween,
  isBlankCell,
  isDaysFromToday,
  isEqualTo,
  not,
  type TestMaker,
} from './tests.js';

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

const gt = byOrder((order) => order > 0);
const gte = byOrder((order) => order >= 0);
const lt = byOrder((order) => order < 0);
const lte = byOrder((order) => order <= 0);
const contains = byText((text, wanted) => text.includes(wanted));

const CONDITIONS: Record<ConditionName, TestMaker> = {
  none: () => () => true,
  empty: isBlankCell,
  not_empty: not(isBlankCell),
  eq: isEqualTo,
  neq: not(isEqualTo),
  gt,
  gte,
  lt,
  lte,
  between: isBetween,
  not_between: not(isBetween),
  begins_with: byText((text, wanted) => text.startsWith(wanted)),
  ends_with: byText((text, wanted) => text.endsWith(wanted)),
  contains,
  not_contains: not(contains),
  date_before: lt,
  date_before_or_equal: lte,
  date_after: gt,
  date_after_or_equal: gte,
  date_yesterday: isDaysFromToday(-1),
  date_today: isDaysFromToday(0),
  date_tomorrow: isDaysFromToday(1),
  by_value: isAmong,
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

function testOf({ operation, conditions }: ColumnConditions, column: CellProperties): CellTest {
  const tests = conditions.map(({ name, args }): CellTest => CONDITIONS[name](args, column));
  const alternativeCount = {
    conjunction: 0,
    disjunction: tests.length,
    disjunctionWithExtraCondition: tests.length - 1,
  };
  const alternatives = tests.slice(0, alternativeCount[operation]);
  const required = tests.slice(alternativeCount[operation]);
  return (value, cell) =>
    (!alternatives.length || alternatives.some((test) => test(value, cell))) &&
    required.every((test) => test(value, cell));
}

/** Gives 1 for each source row that fails. Here `column` is a source index. */
export function excludedRows(hot: Grid, stack: ColumnConditions[]): Uint8Array {
  const { kit } = hot;
  const { order, start, end } = freeRows(hot);
  const excluded = new Uint8Array(order.length);
  const cellAt = cellLookup(hot);
  for (const entry of stack) {
    const read = kit.values.column(entry.column);
    const column = kit.columnProperties(entry.column);
    const test = column.valueScale ? remembering(testOf(entry, column), column) : testOf(entry, column);
    // A list of values asks nothing of a cell's settings, which a `cells` function makes slow to get.
    const needsCells = entry.conditions.some(({ name }) => name !== 'by_value');
    for (let position = start; position < end; position++) {
      const sourceRow = order[position];
      if (excluded[sourceRow]) continue;
      const cell = needsCells ? cellAt(sourceRow, entry.column) : column;
      if (!test(read(sourceRow), cell)) excluded[sourceRow] = 1;
    }
  }
  return excluded;
}

/** Tells of a few source rows whether each fails. */
export function judgeRows(hot: Grid, stack: ColumnConditions[], sourceRows: number[]): Map<number, boolean> {
  const { kit } = hot;
  const { order, start, end } = freeRows(hot);
  const exempt = new Set([...order.subarray(0, start), ...order.subarray(end)]);
  const cellAt = cellLookup(hot);
  const tests = stack.map((entry) => ({
    sourceCol: entry.column,
    test: testOf(entry, kit.columnProperties(entry.column)),
  }));
  const passes = (sourceRow: number): boolean =>
    tests.every(({ sourceCol, test }) => test(kit.values.computed(sourceRow, sourceCol), cellAt(sourceRow, sourceCol)));
  return new Map(sourceRows.map((sourceRow) => [sourceRow, !exempt.has(sourceRow) && !passes(sourceRow)]));
}
