// What the grid's methods need to read records and ranges.
import type { CellValue, Prop, RowData } from '../../api/data.js';
import type { RowInfo } from '../../api/rows.js';
import type { Axis } from '../../model/axes/axis.js';
import { sequence } from '../../model/basics/values.js';
import { createField } from '../../model/records/field.js';
import type { Sheet } from '../../model/sheet.js';

/** The indexes between two, in either order, that are below `count`. With neither, all of them. */
export function between(count: number, from: number | null = 0, to: number | null = count - 1): number[] {
  if (!count || (to === count - 1 && (from ?? 0) >= count)) return [];
  const ends = [from ?? 0, to ?? count - 1];
  const first = Math.max(Math.min(...ends), 0);
  return sequence(first, Math.min(Math.max(...ends), count - 1) - first + 1);
}

export function visualOrNull(axis: Axis, source: number): number | null {
  const visual = source < axis.sourceCount ? axis.toVisual(source) : -1;
  return axis.has(visual) ? visual : null;
}

export function readerOf(sheet: Sheet, prop: Prop): (record: RowData) => CellValue {
  return createField(prop, sheet.settings.dataDotNotation).read;
}

/** Reads a prop by source row. One that a column shows has that column's computed value, as its setter expects. */
export function valueReaderOf(sheet: Sheet, prop: Prop): (sourceRow: number) => CellValue {
  const sourceCol = sheet.columnOf(prop);
  const isSupplied = sourceCol >= 0 && sheet.reader.isSupplied(sourceCol);
  const read = readerOf(sheet, prop);
  return (sourceRow) => {
    if (sheet.lacksRecord(sourceRow)) return null;
    return (isSupplied ? sheet.value(sourceRow, sourceCol) : read(sheet.record(sourceRow))) ?? null;
  };
}

/** Copies of a range of records, with only the values of those columns. Indexes are those of the source. */
export function copyRecords(sheet: Sheet, row: number, col?: number, row2?: number, col2?: number): RowData[] {
  const { columns, source } = sheet;
  const fields = between(columns.length, col, col2).map((sourceCol) => columns[sourceCol].field);
  return between(source.count, row, row2).map((sourceRow) => {
    const record: RowData = source.recordAt(sourceRow);
    if (Array.isArray(record)) return fields.map((field) => field.read(record));
    return fields.reduce<RowData>((copy, field) => field.replace(copy, field.read(record)), {});
  });
}

export function recordsAsArrays(sheet: Sheet, row?: number, col?: number, row2?: number, col2?: number): CellValue[][] {
  const sourceCols = between(sheet.columns.length, col, col2);
  return between(sheet.source.count, row, row2).map((sourceRow) =>
    sourceCols.map((sourceCol) => sheet.reader.stored(sourceRow, sourceCol) ?? null),
  );
}

export function rowInfo(sheet: Sheet, row: number): RowInfo | null {
  if (!sheet.rows.has(row)) return null;
  const sourceRow = sheet.rows.toSource(row);
  const added = sheet.rows.addedRow(sourceRow);
  let info: RowInfo = { kind: 'record', level: 0, record: sheet.record(sourceRow) };
  if (added) info = added.info?.() ?? { kind: 'group', level: 0 };
  else if (sheet.isMissing(sourceRow)) info = { kind: 'loading', level: 0 };
  sheet.hooks.run('afterGetRowInfo', row, info);
  return info;
}
