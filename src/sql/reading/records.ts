import { sql } from 'kysely';
import type { QueryResult } from '../../api/data-source.js';
import { ALWAYS, type Sql } from '../logic.js';
import type { Table, Texts } from '../table.js';
import { checkKey, orderBy, reversed, stretchesAfter, termsOf, type Term } from './order.js';
import { limitTo, type Selection } from './selection.js';

/** Reads a block of records, from a neighbour's key if the query has one, and else by its position. */
export async function readRecords(selection: Selection): Promise<QueryResult> {
  const { table, query } = selection;
  const terms = termsOf(table, selection.sort);

  if (query.after != null) {
    return blockOf(table, await rowsAfter(selection, terms, checkKey('after', query.after, terms)));
  }
  if (query.before != null) {
    const rows = await rowsAfter(selection, reversed(terms), checkKey('before', query.before, terms));
    return blockOf(table, rows.reverse());
  }
  const totals = await selection.totals(sql`count(*)`);
  return { ...blockOf(table, await rowsAt(selection, terms, totals.total)), ...totals };
}

/** Each row has its record's fields, and then its key. */
function blockOf(table: Table, rows: Texts[]): QueryResult {
  if (!rows.length) return { rows: [] };
  const keyOf = (row: Texts): Texts => row.slice(table.columns.length);
  return {
    rows: rows.map((row) => table.recordOf(row)),
    firstKey: keyOf(rows[0]),
    lastKey: keyOf(rows[rows.length - 1]),
  };
}

/** Counts from the nearer end, so that the last rows cost no more than the first. */
async function rowsAt(selection: Selection, terms: Term[], total: number): Promise<Texts[]> {
  const { start } = selection.query;
  const end = Math.min(selection.query.end, total);
  if (start >= end) return [];
  if (start <= total - end) return selectRows(selection, terms, ALWAYS, limitTo(end - start, start));
  const rows = await selectRows(selection, reversed(terms), ALWAYS, limitTo(end - start, total - end));
  return rows.reverse();
}

async function rowsAfter(selection: Selection, terms: Term[], key: Texts): Promise<Texts[]> {
  const { start, end } = selection.query;
  const rows: Texts[] = [];
  for (const stretch of stretchesAfter(terms, key)) {
    const lacking = end - start - rows.length;
    if (lacking) rows.push(...(await selectRows(selection, terms, stretch, limitTo(lacking))));
  }
  return rows;
}

function selectRows(selection: Selection, terms: Term[], stretch: Sql, limit: Sql): Promise<Texts[]> {
  const { table, where } = selection;
  const order = orderBy(terms);
  // Chosen in a subquery, only the rows of the block are turned into text, and not all that are sorted.
  const block = sql`select ${sql.join(table.fields)} from ${table.name} where ${where} and ${stretch} ${order} ${limit}`;
  const fields = [...table.fields, ...terms.map(({ value }) => value)];
  return selection.select(fields, sql`from (${block}) as ${table.alias} ${order}`);
}
