// Pieces of SQL, and the logic that joins them.
import { sql, type Expression } from 'kysely';

export type Sql = Expression<unknown>;
export type Operator = '<' | '<=' | '=' | '>=' | '>';

export const ALWAYS: Sql = sql`true`;
export const NEVER: Sql = sql`false`;

export const allOf = (tests: Sql[]): Sql => (tests.length ? sql`(${sql.join(tests, sql` and `)})` : ALWAYS);
export const anyOf = (tests: Sql[]): Sql => (tests.length ? sql`(${sql.join(tests, sql` or `)})` : NEVER);

/** SQL's own `not` would leave out the blanks, for which a test is neither true nor false. */
export const not = (test: Sql): Sql => sql`((${test}) is not true)`;

export const isNull = (value: Sql): Sql => sql`(${value} is null)`;
export const isIn = (value: Sql, list: unknown[]): Sql => (list.length ? sql`${value} in (${sql.join(list)})` : NEVER);
export const compare = (left: Sql, operator: Operator, right: unknown): Sql =>
  sql`${left} ${sql.raw(operator)} ${right}`;

export const asText = (value: Sql): Sql => sql`cast(${value} as text)`;
