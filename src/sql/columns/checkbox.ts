import { sql } from 'kysely';
import { mustBe } from '../checks.js';
import { asText, compare, isIn, type Sql } from '../logic.js';
import type { ColumnSql } from './column.js';

const isBoolean = (text: string): boolean => text === 'true' || text === 'false';
const asBoolean = (value: unknown): Sql => sql`cast(${value} as boolean)`;

export function checkboxColumn(stored: Sql, name: string): ColumnSql {
  return {
    value: stored,
    order: stored,
    text: asText(stored),
    read: (text) => text === 'true',
    write(given) {
      if (!isBoolean(given)) throw mustBe(name, 'true or false', given);
      return given === 'true';
    },
    compare(operator, bound) {
      const word = bound.toLowerCase();
      return isBoolean(word) ? compare(stored, operator, asBoolean(word)) : undefined;
    },
    isAmong: (texts) => isIn(stored, texts.filter(isBoolean).map(asBoolean)),
  };
}
