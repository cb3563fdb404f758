import { sql } from 'kysely';
import type { ValuesQuery } from '../../api/data-source.js';
import { checkObject, checkText } from '../checks.js';
import { LIMITS } from '../limits.js';
import { ALWAYS } from '../logic.js';
import { valueIn, type Table } from '../table.js';
import { groupTerms } from './groups.js';
import { contains } from './matching.js';
import { orderBy } from './order.js';
import { limitTo, Selection } from './selection.js';

/** The different values of a column in ascending order, as many as a request may have. */
export async function readValues(table: Table, query: ValuesQuery): Promise<unknown[]> {
  const { prop, search, filters, signal } = checkObject('The query', query);
  const column = table.column(prop);
  const text = checkText('search', search);
  const selection = new Selection(table, { start: 0, end: LIMITS.rows, filters, signal });
  const where = sql`${selection.where} and ${text ? contains(column, text) : ALWAYS}`;
  const rows = await selection.select(
    [column.value],
    sql`from ${table.name} where ${where} group by ${column.value} ${orderBy(groupTerms(column))} ${limitTo(LIMITS.rows)}`,
  );
  return rows.map(([value]) => valueIn(column, value));
}
