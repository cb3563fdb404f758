import { sql } from 'kysely';
import { mustBe } from '../checks.js';
import { allOf, anyOf, asText, isIn, type Operator, type Sql } from '../logic.js';
import type { ColumnSql } from './column.js';

/** Whether it is a day of the calendar, written as `yyyy-MM-dd`. SQL has no year 0. */
export function isDay(text: string): boolean {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && Boolean(new Date(text).toJSON()?.startsWith(text));
}

const asDay = (value: unknown): Sql => sql`cast(${value} as date)`;

/** The column may also hold timestamps, of which the grid sees the days. */
export function dateColumn(stored: Sql, name: string): ColumnSql {
  const value = asDay(stored);

  // A day is taken as a stretch of time, so that the column stays bare and its index can be used.
  function compareWith(operator: Operator, bound: string): Sql | undefined {
    if (!isDay(bound)) return undefined;
    const [start, end] = [asDay(bound), sql`${asDay(bound)} + 1`];
    const hasStarted = sql`${stored} >= ${start}`;
    const hasNotEnded = sql`${stored} < ${end}`;
    return {
      '<': sql`${stored} < ${start}`,
      '<=': hasNotEnded,
      '=': allOf([hasStarted, hasNotEnded]),
      '>=': hasStarted,
      '>': sql`${stored} >= ${end}`,
    }[operator];
  }

  return {
    value,
    order: stored,
    text: asText(value),
    read: (text) => text.replace(/ \d\d:.*/, ''),
    write(given) {
      if (!isDay(given)) throw mustBe(name, 'a day written as yyyy-MM-dd', given);
      return given;
    },
    compare: compareWith,
    isAmong(texts) {
      // Such as infinity, which must be found for its cell to be edited.
      const words = texts.filter((one) => !isDay(one));
      return anyOf([isIn(value, texts.filter(isDay).map(asDay)), isIn(asText(value), words)]);
    },
  };
}
