import type { CellValue, RowData } from '../../api/data.js';
import type { Remap } from '../axes/axis.js';
import type { Field } from '../records/field.js';
import { isAlike } from './likeness.js';
import type { Sheet } from '../sheet.js';

/**
 * The values that the rows are sorted and filtered by, as the grid last knew them. They are copied, since an owner may
 * change a record in place; but only from the first edit on, as until then there is no row to keep in its place.
 */
export class ArrangedValues {
  /** Each gives the source columns that one feature arranges the rows by. */
  readonly criteria = new Set<() => number[]>();
  readonly #sheet: Sheet;
  #columns: { field: Field; values: CellValue[] }[] = [];

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  get isKnown(): boolean {
    return this.#columns.length > 0;
  }

  readAll(): void {
    const sheet = this.#sheet;
    const sourceCols = new Set([...this.criteria].flatMap((columnsOf) => columnsOf()));
    this.#columns = [...sourceCols].map((sourceCol) => {
      const { field } = sheet.column(sourceCol);
      return { field, values: sheet.records.data.map((record) => field.read(record)) };
    });
  }

  readRow(sourceRow: number): void {
    for (const { field, values } of this.#columns) values[sourceRow] = field.read(this.#sheet.record(sourceRow));
  }

  forget(): void {
    this.#columns = [];
  }

  /** Whether `data` has the same records, with these values in all but the `exempt` source rows. */
  areIn(data: readonly RowData[], remap: Remap, exempt: ReadonlySet<number>): boolean {
    if (!this.isKnown || data.length !== this.#sheet.rows.sourceCount) return false;
    const isTaken = new Uint8Array(data.length);
    for (let sourceRow = 0; sourceRow < data.length; sourceRow++) {
      const found = remap(sourceRow);
      if (found < 0 || isTaken[found]) return false;
      isTaken[found] = 1;
      if (exempt.has(sourceRow)) continue;
      for (const { field, values } of this.#columns) {
        if (!isAlike(values[sourceRow], field.read(data[found]))) return false;
      }
    }
    return true;
  }
}
