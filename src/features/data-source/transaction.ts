import type { RowData, Transaction } from '../../kit/index.js';
import type { Connection } from './connection.js';

/**
 * Shows changes that the source has already. New values are shown at once. Only the source knows where a row belongs
 * and what the totals are, so it is asked again if those may have changed.
 */
export function applyTo(connection: Connection, { add = [], update = [], remove = [] }: Transaction): void {
  const { hot, served, editing, changed } = connection;
  const { rowId } = hot.getSettings();
  editing.feed(update);
  changed();

  const { sort = [], filters = [], aggregates = [], groupBy = [], search } = served.criteria ?? {};
  const props = [...groupBy, ...[...sort, ...filters, ...aggregates].map(({ prop }) => prop)];
  const matters = (record: RowData): boolean =>
    Boolean(search) || props.some((prop) => prop !== rowId && (prop in record || prop.split('.')[0] in record));
  if (add.length || remove.length || update.some(matters)) void served.renewWhenIdle();
}
