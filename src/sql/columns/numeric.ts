import { sql } from 'kysely';
import { mustBe } from '../checks.js';
import { allOf, anyOf, asText, compare, isIn, type Operator, type Sql } from '../logic.js';
import type { ColumnSql } from './column.js';

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** No engine has exact numbers of more than 38 digits in common with the others. */
const INTEGER = /^[-+]?\d{1,38}$/;

export const isNumber = (text: string): boolean => NUMBER.test(text) && Number.isFinite(Number(text));
export const asDouble = (text: unknown): Sql => sql`cast(${text} as double precision)`;

/** An index of an integer column serves a comparison with a bigint, but not one with a decimal. */
function asInteger(text: string): Sql {
  return Math.abs(Number(text)) < 2 ** 63 ? sql`cast(${text} as bigint)` : sql`cast(${text} as decimal(38, 0))`;
}

const significantDigits = (text: string): string => /[1-9](\d*[1-9])?/.exec(text.replace(/e.*|\D/gi, ''))?.[0] ?? '';

/** A number, or text if a double would lose any of its digits. */
export function readNumber(text: string): number | string {
  const number = Number(text);
  if (!Number.isFinite(number)) return text;
  if (/e/i.test(text)) return number;
  const isExact =
    Math.abs(number) <= Number.MAX_SAFE_INTEGER && significantDigits(String(number)) === significantDigits(text);
  return isExact ? number : text.replace(/\.0+$/, '');
}

export function numericColumn(stored: Sql, name: string): ColumnSql {
  const text = asText(stored);
  // A `real` that is written as 0.1 is not the double 0.1, unless it goes by way of its text.
  const double = asDouble(text);

  function compareWith(operator: Operator, bound: string): Sql | undefined {
    if (INTEGER.test(bound)) return compare(stored, operator, asInteger(bound));
    if (!isNumber(bound)) return undefined;
    return allOf([...roughly(stored, operator, Number(bound)), compare(double, operator, asDouble(bound))]);
  }

  function isAmong(texts: string[]): Sql {
    const integers = texts.filter((one) => INTEGER.test(one));
    const fractions = texts.filter((one) => !INTEGER.test(one) && isNumber(one));
    // Such as NaN, which must be found for its cell to be edited.
    const words = texts.filter((one) => !isNumber(one));
    return anyOf([isIn(stored, integers.map(asInteger)), isIn(double, fractions.map(asDouble)), isIn(text, words)]);
  }

  return {
    value: stored,
    order: stored,
    // Engines write 5 as 5.0 or 5.00, and the grid does not.
    text: sql`case when ${text} like '%.%' and ${text} not like '%e%' then rtrim(rtrim(${text}, '0'), '.') else ${text} end`,
    read: readNumber,
    write(given) {
      if (!isNumber(given)) throw mustBe(name, 'a number', given);
      return given;
    },
    compare: compareWith,
    isAmong,
  };
}

/** The same comparison in whole numbers, which lets a few rows too many pass, but which an index can serve. */
function roughly(stored: Sql, operator: Operator, bound: number): Sql[] {
  if (Math.abs(bound) > Number.MAX_SAFE_INTEGER) return [];
  const atLeast = compare(stored, '>=', asInteger(String(Math.floor(bound))));
  const atMost = compare(stored, '<=', asInteger(String(Math.ceil(bound))));
  return { '<': [atMost], '<=': [atMost], '=': [atLeast, atMost], '>=': [atLeast], '>': [atLeast] }[operator];
}
