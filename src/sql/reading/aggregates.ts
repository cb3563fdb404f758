import { sql } from 'kysely';
import type { QueryAggregate } from '../../api/data-source.js';
import { badRequest, checkChoice, checkObjects } from '../checks.js';
import type { Column, SqlColumnType } from '../columns/column.js';
import { readNumber } from '../columns/numeric.js';
import type { Sql } from '../logic.js';
import { valueIn, type Table, type Texts } from '../table.js';

export interface Aggregate {
  column: Column;
  value: Sql;
  read(text: string): unknown;
}

interface Kind {
  /** The types of column that have it, if not all. */
  types?: SqlColumnType[];
  of(column: Column): Omit<Aggregate, 'column'>;
}

/** As in the browser, 0.1 and 0.2 make 0.3: a double is exact to 15 digits. */
function readSum(text: string): number | string {
  const sum = readNumber(text);
  return typeof sum === 'string' || Number.isInteger(sum) ? sum : Number(sum.toPrecision(15));
}

const KINDS: Record<string, Kind> = {
  sum: { types: ['numeric'], of: ({ value }) => ({ value: sql`sum(${value})`, read: readSum }) },
  avg: { types: ['numeric'], of: ({ value }) => ({ value: sql`avg(${value})`, read: Number }) },
  min: { types: ['numeric', 'date'], of: ({ value, read }) => ({ value: sql`min(${value})`, read }) },
  max: { types: ['numeric', 'date'], of: ({ value, read }) => ({ value: sql`max(${value})`, read }) },
  count: { of: ({ value }) => ({ value: sql`count(${value})`, read: Number }) },
};

export function aggregatesOf(table: Table, aggregates: QueryAggregate[] | undefined): Aggregate[] {
  return checkObjects('aggregates', aggregates).map(({ prop, name }) => {
    const column = table.column(prop);
    const { types, of } = checkChoice('An aggregate', name, KINDS);
    if (types && !types.includes(column.type)) throw badRequest(`The ${column.type} column "${prop}" has no ${name}.`);
    return { column, ...of(column) };
  });
}

/** The results by prop. */
export function resultsOf(aggregates: Aggregate[], texts: Texts): Record<string, unknown> {
  return Object.fromEntries(aggregates.map((one, index) => [one.column.name, valueIn(one, texts[index])]));
}
