import type { CellValue, Prop, RowData } from '../../api/data.js';
import type { Grid } from '../../grid/grid.js';
import { createField } from '../../model/field.js';
import { copyOf, isEqual, isPlainObject } from '../../model/values.js';

/** Copies by their originals, which end a cycle and keep what is shared shared. */
type Copies = Map<unknown, RowData>;

const isLiteral = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);

function copyValue(value: CellValue, copies: Copies): CellValue {
  if (!isLiteral(value) || Object.isFrozen(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy: RowData = Array.isArray(value) ? value.slice() : { ...value };
  copies.set(value, copy);
  for (const key of Object.keys(copy)) if (isLiteral(copy[key])) copy[key] = copyValue(copy[key], copies);
  return copy;
}

/** The records as they once stood, for a form's reset to bring back. */
export class Defaults {
  readonly #records: RowData[];
  /** An instance of a class may have private fields, and so cannot be copied. Its values are written back. */
  readonly #restorers: (() => void)[] = [];

  /** `props` are those of the columns. */
  constructor(hot: Grid, props: Prop[]) {
    this.#records = copyValue([...hot.data], new Map());
    const fields = props.map((prop) => createField(prop, hot.getSettings().dataDotNotation));
    for (const record of hot.data.filter((one) => !isLiteral(one))) {
      const values = fields.map((field) => copyOf(field.read(record)));
      this.#restorers.push(() =>
        fields.forEach((field, index) => {
          if (!isEqual(field.read(record), values[index])) field.write(record, copyOf(values[index]));
        }),
      );
    }
  }

  restore(hot: Grid): void {
    for (const restore of this.#restorers) restore();
    const records: RowData[] = copyValue(this.#records, new Map());
    const { data } = hot;
    const isInPlace = !hot.getSettings().immutable && !Object.isFrozen(data) && !data.some(Object.isFrozen);
    if (isInPlace) {
      data.length = records.length;
      records.forEach((record, index) => (data[index] = record));
    }
    hot.loadData(isInPlace ? data : records, 'reset');
  }
}
