import type { Prop, RowData } from '../../api/data.js';
import type { Grid } from '../../grid/grid.js';
import { createField, type Field } from '../../model/records/field.js';
import { deepCopy } from '../../model/basics/deep-copy.js';
import { copyOf, isEqual, isPlainObject } from '../../model/basics/values.js';

const isLiteral = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);

/** A frozen record cannot change, and so needs no copy. */
const copyRecords = (records: readonly RowData[]): RowData[] => deepCopy(records.slice(), Object.isFrozen);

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
