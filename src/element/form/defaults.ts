import type { CellValue, Prop, RowData } from '../../api/data.js';
import type { Grid } from '../../grid/grid.js';
import { createField, type Field } from '../../model/records/field.js';
import { copyOf, isEqual, isPlainObject } from '../../model/basics/values.js';

/** Copies by their originals, which end a cycle. */
type Copies = Map<unknown, RowData>;

const isLiteral = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);

function copyValue(value: CellValue, copies: Copies): CellValue {
  if (!isLiteral(value) || Object.isFrozen(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy: RowData = Array.isArray(value) ? value.slice() : { ...value };
  for (const key of Object.keys(copy)) {
    if (!isLiteral(copy[key])) continue;
    // Most records are flat, and noting a million of them would take longer than copying them.
    copies.set(value, copy);
    copy[key] = copyValue(copy[key], copies);
  }
  return copy;
}

function copyRecords(records: readonly RowData[]): RowData[] {
  const copies: Copies = new Map();
  return records.map((record) => copyValue(record, copies));
}

/** Gives a function that puts back an instance's own properties, and what the columns show of it. */
function restorerOf(record: RowData, fields: Field[]): () => void {
  const all = [...Object.keys(record ?? {}).map((key) => createField(key, false)), ...fields];
  const values = all.map((field) => copyOf(field.read(record)));
  return () =>
    all.forEach((field, index) => {
      try {
        if (!isEqual(field.read(record), values[index])) field.write(record, copyOf(values[index]));
      } catch {
        // A value that is worked out from others has no setter, and comes back with them.
      }
    });
}

/** The records as they once stood, for a form's reset to bring back. */
export class Defaults {
  readonly #records: RowData[];
  /** An instance of a class may have private fields, and so cannot be copied. Its values are written back. */
  readonly #restorers: (() => void)[] = [];

  /** `props` are those of the columns. */
  constructor(hot: Grid, props: Prop[]) {
    this.#records = copyRecords(hot.data);
    const fields = props.map((prop) => createField(prop, hot.getSettings().dataDotNotation));
    for (const record of hot.data) if (!isLiteral(record)) this.#restorers.push(restorerOf(record, fields));
  }

  restore(hot: Grid): void {
    for (const restore of this.#restorers) restore();
    const records = copyRecords(this.#records);
    const { data } = hot;
    const isInPlace = !hot.getSettings().immutable && !Object.isFrozen(data) && !data.some(Object.isFrozen);
    if (isInPlace) {
      data.length = records.length;
      records.forEach((record, index) => (data[index] = record));
    }
    hot.loadData(isInPlace ? data : records, 'reset');
  }
}
