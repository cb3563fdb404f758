import { sql } from 'kysely';
import type { Query } from '../../api/data-source.js';
import { badRequest, checkList, checkObject, checkRange } from '../checks.js';
import type { Column } from '../columns/column.js';
import { allOf, type Sql } from '../logic.js';
import { selectTexts, type Table, type Texts } from '../table.js';
import { aggregatesOf, resultsOf, type Aggregate } from './aggregates.js';
import { isAmong, passesFilters } from './conditions.js';
import { hasWords } from './matching.js';
import { sortedColumns, type SortedColumn } from './order.js';

/** The records that a query is about. Making one checks the query. */
export class Selection {
  readonly where: Sql;
  readonly sort: SortedColumn[];
  readonly aggregates: Aggregate[];
  /** The column whose groups are asked for, unless records are. */
  readonly groupedColumn?: Column;

  constructor(
    readonly table: Table,
    readonly query: Query,
  ) {
    checkRange(checkObject('The query', query));
    const grouped = checkList('groupBy', query.groupBy).map((prop) => table.column(prop));
    const keys = checkList('groupKeys', query.groupKeys);
    if (keys.length > grouped.length) throw badRequest('There are more groupKeys than columns in groupBy.');

    this.where = allOf([
      table.scope,
      passesFilters(table, query.filters),
      hasWords(table.columns, query.search),
      ...keys.map((key, level) => isAmong(grouped[level], [key])),
    ]);
    this.sort = sortedColumns(table, query.sort);
    this.aggregates = aggregatesOf(table, query.aggregates);
    this.groupedColumn = grouped[keys.length];
  }

  /** `rest` follows the list of fields. A query that nobody waits for any more starts no further statement. */
  select(fields: Sql[], rest: Sql): Promise<Texts[]> {
    this.query.signal?.throwIfAborted();
    return selectTexts(this.table.options.db, fields, (list) => sql`select ${list} ${rest}`);
  }

  /** The total, by the expression that counts it, and the aggregates if any were asked for. */
  async totals(count: Sql): Promise<{ total: number; summary?: Record<string, unknown> }> {
    const { table, where, aggregates } = this;
    const fields = [count, ...aggregates.map(({ value }) => value)];
    const [[total, ...results]] = await this.select(fields, sql`from ${table.name} where ${where}`);
    return { total: Number(total), ...(aggregates.length && { summary: resultsOf(aggregates, results) }) };
  }
}

/** Some drivers would bind a number as a double, which no engine takes for a count of rows. */
export function limitTo(count: number, offset = 0): Sql {
  return sql`limit ${sql.lit(count)} offset ${sql.lit(offset)}`;
}
