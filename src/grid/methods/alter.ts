import type { ChangeSource, RowData } from '../../api/data.js';
import { badValue, checkIndex } from '../../model/basics/errors.js';
import { sequence } from '../../model/basics/values.js';
import type { Engine } from '../engine.js';

export type Alteration =
  `insert_row${'_above' | '_below' | ''}` | `insert_col${'_start' | '_end' | ''}` | 'remove_row' | 'remove_col';
const ALTERATIONS: Alteration[] = [
  'insert_row_above',
  'insert_row_below',
  'insert_row',
  'remove_row',
  'insert_col_start',
  'insert_col_end',
  'insert_col',
  'remove_col',
];

interface AlterRequest {
  action: Alteration;
  index?: number | readonly (readonly [index: number, amount: number])[] | null;
  amount?: number | null;
  source?: ChangeSource;
  keepEmptyRows: boolean;
}

/** Adds or removes rows or columns, as one step. */
export function alter({ writer, sheet }: Engine, { action, index, amount, source, keepEmptyRows }: AlterRequest): void {
  if (!ALTERATIONS.includes(action)) throw badValue('the action', action, `one of ${ALTERATIONS.join(', ')}`);
  const [structure, axis] = action.includes('row') ? [writer.rows, sheet.rows] : [writer.cols, sheet.cols];
  if (axis === sheet.cols && !sheet.canAlterColumns) {
    throw new Error(
      `hot-grid: ${action} needs records that are arrays, and no columns setting. Change columns instead.`,
    );
  }
  const count = checkIndex('the amount', amount ?? 1);

  sheet.step(() => {
    if (action.startsWith('insert')) {
      const at = index == null ? (/above|start/.test(action) ? 0 : -1) : checkIndex('the index', index);
      structure.insert(at, count, /below|end/.test(action) ? 'after' : 'before', source);
    } else {
      const runs = (Array.isArray(index) ? index : [[index ?? -count, count]]).map((run) => [
        checkIndex('the index', run?.[0], -Infinity),
        checkIndex('the amount', run[1] ?? 1),
      ]);
      const startOf = (first: number): number => (first < 0 ? Math.max(axis.count + first, 0) : first);
      structure.remove(
        runs.flatMap(([first, length]) => sequence(startOf(first), Math.min(length, axis.count))),
        source,
      );
    }
    if (!keepEmptyRows) writer.keepSpares();
  });
}

/** The source row of each record, or -1. */
function findRecords({ sheet, records: access }: Engine, records: readonly RowData[]): number[] {
  if (!sheet.hasArray) return sheet.source.rowsOf?.(records) ?? records.map(() => -1);
  const { data } = sheet.records;
  const keyOf = (record: RowData): unknown => access.idOf(record) ?? record;
  const rows = new Map(records.map((record) => [keyOf(record), -1]));
  data.forEach((record, sourceRow) => {
    if (rows.get(keyOf(record)) === -1) rows.set(keyOf(record), sourceRow);
  });
  return records.map((record) => rows.get(keyOf(record)) ?? -1);
}

/** Removes records as one step, wherever they are. If one is not in the table, none is removed. */
export function removeRecords(engine: Engine, records: readonly RowData[], source?: ChangeSource): void {
  const { writer, sheet } = engine;
  if (!Array.isArray(records)) throw badValue('records', records, 'an array of records');
  const sourceRows = findRecords(engine, records);
  const unknown = sourceRows.indexOf(-1);
  const wanted = sheet.hasArray ? 'a record of the table' : 'a record that is loaded';
  if (unknown >= 0) throw badValue(`records[${unknown}]`, records[unknown], wanted);
  sheet.step(() => {
    writer.rows.removeSources(sourceRows, source);
    writer.keepSpares();
  });
}
