import { sql } from 'kysely';
import { allOf, asText, compare, isIn, type Operator, type Sql } from '../logic.js';
import type { ColumnSql } from './column.js';
import { isDay } from './date.js';
import { asDouble, isNumber } from './numeric.js';

const HOLDS_NUMBER = sql.lit('^[-+]?[0-9]{1,15}([.][0-9]{1,30})?$');
const HOLDS_DAY = sql.lit('^[0-9]{4}-[0-9]{2}-[0-9]{2}([ T].*)?$');

/** The column may have any type that has a text: a uuid, an enum, a time. */
export function textColumn(stored: Sql): ColumnSql {
  const value = sql`nullif(${asText(stored)}, '')`;

  // As in the browser, text is greater or less only if it is a number or a day.
  function compareWith(operator: Operator, bound: string): Sql | undefined {
    if (isDay(bound)) return allOf([sql`${value} ~ ${HOLDS_DAY}`, compare(sql`left(${value}, 10)`, operator, bound)]);
    if (!isNumber(bound)) return undefined;
    return compare(asDouble(sql`case when ${value} ~ ${HOLDS_NUMBER} then ${value} end`), operator, asDouble(bound));
  }

  return {
    value,
    // Many databases would put Zoe before adam.
    order: sql`lower(${value})`,
    text: value,
    read: (text) => text,
    write: (text) => text,
    compare: compareWith,
    isAmong: (texts) => isIn(asText(stored), texts),
  };
}
