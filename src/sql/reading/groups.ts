import { sql } from 'kysely';
import type { QueryGroup, QueryResult } from '../../api/data-source.js';
import type { Column } from '../columns/column.js';
import { valueIn } from '../table.js';
import { resultsOf } from './aggregates.js';
import { orderBy, type Term } from './order.js';
import { limitTo, type Selection } from './selection.js';

/** The order of the groups that a column's values make. Values that sort alike still get a fixed order. */
export function groupTerms({ order, value, type }: Column, isDescending = false): Term[] {
  const terms = type === 'text' ? [sql`min(${order})`, value] : [value];
  return terms.map((term) => ({ value: term, isDescending, blanks: 'last' }));
}

/** A sort by the grouped column or an aggregated one orders the groups. Any other is for the records in them. */
function termsOf({ sort, aggregates }: Selection, grouped: Column): Term[] {
  const chosen = sort.flatMap(({ column, isDescending }): Term[] => {
    if (column === grouped) return groupTerms(column, isDescending);
    const aggregate = aggregates.find((one) => one.column === column);
    return aggregate ? [{ value: aggregate.value, isDescending, blanks: 'last' }] : [];
  });
  return [...chosen, ...groupTerms(grouped)];
}

export async function readGroups(selection: Selection, grouped: Column): Promise<QueryResult> {
  const { table, where, aggregates, query } = selection;
  const { value } = grouped;
  // `count` passes over the blanks, which are a group too.
  const totals = await selection.totals(sql`count(distinct ${value}) + least(count(*) - count(${value}), 1)`);

  const order = orderBy(termsOf(selection, grouped));
  const rows = await selection.select(
    [value, sql`count(*)`, ...aggregates.map((aggregate) => aggregate.value)],
    sql`from ${table.name} where ${where} group by ${value} ${order} ${limitTo(query.end - query.start, query.start)}`,
  );
  const groups = rows.map(([key, count, ...results]): QueryGroup => ({
    key: valueIn(grouped, key),
    count: Number(count),
    values: resultsOf(aggregates, results),
  }));
  return { rows: groups, ...totals };
}
