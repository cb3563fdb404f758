import type { RowData } from '../api/data.js';
import type { DataSource, Query, QueryResult } from '../api/data-source.js';
import { explained } from './database-errors.js';
import type { SqlSourceOptions } from './options.js';
import { readGroups } from './reading/groups.js';
import { readRecords } from './reading/records.js';
import { Selection } from './reading/selection.js';
import { readValues } from './reading/values.js';
import { save } from './saving/save.js';
import { Table } from './table.js';

/** A data source for one table. It holds no state, so one can be made for each request. */
export function sqlSource<Database, Name extends keyof Database & string>(
  options: SqlSourceOptions<Database, Name>,
): DataSource<RowData> & Required<Pick<DataSource, 'getValues'>> {
  const table = new Table(options as SqlSourceOptions);
  const canSave = Boolean(options.writable?.length || options.allowAdd || options.allowRemove);

  function method<Params, Result>(run: (table: Table, params: Params) => Promise<Result>) {
    return async (params: Params): Promise<Result> => {
      try {
        return await run(table, params);
      } catch (error) {
        throw explained(error);
      }
    };
  }

  return { getRows: method(readRows), getValues: method(readValues), ...(canSave && { save: method(save) }) };
}

async function readRows(table: Table, query: Query): Promise<QueryResult> {
  const selection = new Selection(table, query);
  const { groupedColumn } = selection;
  const result = await (groupedColumn ? readGroups(selection, groupedColumn) : readRecords(selection));
  if (query.start > 0) return result;
  const columns = table.columns.map(({ name, type, isWritable }) => ({
    prop: name,
    type,
    readOnly: !isWritable || name === table.id.name,
  }));
  return { ...result, columns };
}
