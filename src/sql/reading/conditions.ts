// The conditions of the `filters` plugin, in SQL.
import type { QueryFilter } from '../../api/data-source.js';
import { checkChoice, checkCount, checkList, checkObjects, checkText, mustBe } from '../checks.js';
import type { Column } from '../columns/column.js';
import { LIMITS } from '../limits.js';
import { allOf, ALWAYS, anyOf, isNull, NEVER, not, type Operator, type Sql } from '../logic.js';
import type { Table } from '../table.js';
import { beginsWith, contains, endsWith, hasText } from './matching.js';

type Condition = (column: Column, args: unknown[]) => Sql;

const textFor = (column: Column, value: unknown): string => checkText(`A value for ${column.name}`, value);

/** The column holds exactly one of these values. */
export function isAmong(column: Column, values: unknown[]): Sql {
  const texts = values.map((value) => textFor(column, value));
  const isListed = column.isAmong(texts.filter(Boolean));
  return texts.includes('') ? anyOf([isListed, isNull(column.value)]) : isListed;
}

function byOrder(operator: Operator): Condition {
  return (column, [bound]) => column.compare(operator, textFor(column, bound)) ?? NEVER;
}

function byText(matches: (column: Column, text: string) => Sql): Condition {
  return (column, [text]) => matches(column, textFor(column, text));
}

function negated(condition: Condition): Condition {
  return (column, args) => not(condition(column, args));
}

const isBlank: Condition = (column) => isNull(column.value);

const isEqual: Condition = (column, [given]) => {
  const text = textFor(column, given);
  if (!text) return isNull(column.value);
  // In a text column, 007 is not 7.
  return (column.type === 'text' ? undefined : column.compare('=', text)) ?? hasText(column, text);
};

const [atLeast, atMost] = [byOrder('>='), byOrder('<=')];

/** The bounds may come in either order. */
const isBetween: Condition = (column, [first, second]) => {
  const isInside = (low: unknown, high: unknown): Sql => allOf([atLeast(column, [low]), atMost(column, [high])]);
  return anyOf([isInside(first, second), isInside(second, first)]);
};

/** Today is the server's. A grid knows its user's, and sends that as a day. */
function isDaysFromToday(offset: number): Condition {
  return (column) => {
    const now = new Date();
    const day = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + offset));
    return column.compare('=', day.toISOString().slice(0, 10)) ?? NEVER;
  };
}

const isListed: Condition = (column, [values]) => {
  if (!Array.isArray(values)) throw mustBe('The first argument of by_value', 'an array', values);
  return isAmong(column, checkList('by_value', values, LIMITS.rows));
};

const CONDITIONS: Record<string, Condition> = {
  none: () => ALWAYS,
  empty: isBlank,
  not_empty: negated(isBlank),
  eq: isEqual,
  neq: negated(isEqual),
  gt: byOrder('>'),
  gte: atLeast,
  lt: byOrder('<'),
  lte: atMost,
  between: isBetween,
  not_between: negated(isBetween),
  begins_with: byText(beginsWith),
  ends_with: byText(endsWith),
  contains: byText(contains),
  not_contains: negated(byText(contains)),
  date_before: byOrder('<'),
  date_before_or_equal: atMost,
  date_after: byOrder('>'),
  date_after_or_equal: atLeast,
  date_yesterday: isDaysFromToday(-1),
  date_today: isDaysFromToday(0),
  date_tomorrow: isDaysFromToday(1),
  by_value: isListed,
};

const anyIfGiven = (tests: Sql[]): Sql => (tests.length ? anyOf(tests) : ALWAYS);

const OPERATIONS: Record<string, (tests: Sql[]) => Sql> = {
  conjunction: allOf,
  disjunction: anyIfGiven,
  disjunctionWithExtraCondition: (tests) => allOf([anyIfGiven(tests.slice(0, -1)), ...tests.slice(-1)]),
};

export function passesFilters(table: Table, filters: QueryFilter[] | undefined): Sql {
  let count = 0;
  let listedCount = 0;
  const passes = ({ prop, operation, conditions }: QueryFilter): Sql => {
    const column = table.column(prop);
    const join = checkChoice('An operation', operation ?? 'conjunction', OPERATIONS);
    const tests = checkObjects('conditions', conditions).map(({ name, args }) => {
      checkCount('conditions', ++count, LIMITS.terms);
      const test = checkChoice('A condition', name, CONDITIONS)(column, checkList('args', args));
      // The SQL for a hundred full lists would fill the memory before the statement's own values are counted.
      if (name === 'by_value') checkCount('values', (listedCount += (args[0] as unknown[]).length), LIMITS.parameters);
      return test;
    });
    return join(tests);
  };
  return allOf(checkObjects('filters', filters).map(passes));
}
