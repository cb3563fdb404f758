// The shape of the data: which columns it has, and what a new record looks like.
import type { Prop, RowData } from '../../api/data.js';
import type { ColumnSettings, GridSettings } from '../../api/settings.js';
import { createField, type Field } from './field.js';
import { sampleOf } from './records.js';
import { checkLimit } from '../basics/limits.js';
import { copyOf, isPlainObject, sequence } from '../basics/values.js';

export interface Column {
  readonly field: Field;
  readonly settings: ColumnSettings;
}

const NO_SETTINGS: ColumnSettings = {};
const DEEPEST_PATH = 5;

function schemaRecord({ dataSchema }: GridSettings, sourceRow: number): RowData {
  return typeof dataSchema === 'function' ? dataSchema(sourceRow) : copyOf(dataSchema);
}

function pathsIn(records: readonly RowData[], mostDepth: number): Set<string> {
  const paths = new Set<string>();
  const parents = new Set<string>();
  function add(record: object, prefix: string, depth: number): void {
    for (const [key, value] of Object.entries(record)) {
      const path = prefix + key;
      if (depth < mostDepth && isPlainObject(value) && Object.keys(value).length) {
        // An earlier record may have had null here.
        paths.delete(path);
        parents.add(path);
        add(value, `${path}.`, depth + 1);
      } else if (value != null || !parents.has(path)) {
        paths.add(path);
      }
    }
  }
  for (const record of records) add(record ?? {}, '', 0);
  return paths;
}

/** The indexes, keys and paths that the schema or the first records have. */
export function propsIn(data: readonly RowData[], settings: GridSettings): Prop[] {
  const samples = settings.dataSchema ? [schemaRecord(settings, 0)] : sampleOf(data);
  if (samples.every(Array.isArray)) return sequence(0, Math.max(0, ...samples.map((record) => record.length)));
  const paths = pathsIn(samples, settings.dataDotNotation ? DEEPEST_PATH : 0);
  // A tree shows a record's children as rows.
  if (settings.treeData && settings.treeData.children) paths.delete(settings.treeData.children);
  if (settings.nestedRows) paths.delete('__children');
  return [...paths];
}

/** The same, where each is to be a column. Throws if they are too many. */
export function propsToShow(data: readonly RowData[], settings: GridSettings): Prop[] {
  // A list of the indexes of a vast row would fill the memory before it is refused.
  const rows = settings.dataSchema ? [] : sampleOf(data).filter(Array.isArray);
  for (const { length } of rows) checkLimit('columns', length, 'data');
  const props = propsIn(data, settings);
  checkLimit('columns', props.length, 'data');
  return props;
}

export function inferredColumn(prop: Prop, { dataDotNotation }: GridSettings): Column {
  return { field: createField(prop, dataDotNotation), settings: NO_SETTINGS };
}

export function columnsFor(data: readonly RowData[], settings: GridSettings): Column[] {
  const { columns, colHeaders } = settings;
  if (!columns) {
    // With no record to go by, a list of headers tells how many columns there are.
    const headers = !data.length && !settings.dataSchema && Array.isArray(colHeaders) ? colHeaders : undefined;
    return (headers ? [...headers.keys()] : propsToShow(data, settings)).map((prop) => inferredColumn(prop, settings));
  }
  const count = (): number => propsIn(data, settings).length || (settings.startCols ?? 0);
  const declared = typeof columns === 'function' ? sequence(0, count()).map((index) => columns(index)) : columns;
  return declared.flatMap((column, index) =>
    column ? { field: createField(column.data ?? index, settings.dataDotNotation), settings: column } : [],
  );
}

/** Whether the records are arrays, or would be if there were any. */
export function holdsArrays(data: readonly RowData[], columns: readonly Column[], settings: GridSettings): boolean {
  const example: RowData = settings.dataSchema ? schemaRecord(settings, 0) : (data[0] ?? sampleOf(data)[0]);
  return example ? Array.isArray(example) : columns.every(({ field }) => typeof field.prop === 'number');
}

/** Gives a function that makes empty records. */
export function recordMaker(
  data: readonly RowData[],
  columns: readonly Column[],
  settings: GridSettings,
): (sourceRow: number) => RowData {
  if (settings.dataSchema) return (sourceRow) => schemaRecord(settings, sourceRow);

  const props = [...propsIn(sampleOf(data).slice(0, 1), settings), ...columns.map(({ field }) => field.prop)];
  if (holdsArrays(data, columns, settings)) {
    const length = props.reduce<number>((most, prop) => Math.max(most, Number(prop) + 1 || 0), 0);
    return () => new Array(length).fill(null);
  }
  const blank = {};
  for (const prop of props) {
    if (typeof prop !== 'string') continue;
    const isFlatKey = Object.hasOwn(data[0] ?? {}, prop);
    createField(prop, settings.dataDotNotation && !isFlatKey).write(blank, null);
  }
  return () => copyOf(blank);
}

/** A, B, ... Z, AA, AB, ... */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
