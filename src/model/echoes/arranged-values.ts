import type { CellValue, RowData } from '../../api/data.js';
import { remapKeys, type Remap } from '../axes/remap.js';
import { isAlike } from './likeness.js';
import type { Sheet } from '../sheet.js';

const UNREAD = Symbol();

/**
 * The values that the rows are sorted and filtered by, as the grid last knew them. They are copied, since an owner may
 * change a record in place. That happens along with the sort or the filter, which has read them all anyway, so that an
 * edit reads only its own record.
 */
export class ArrangedValues {
  /** Each gives the source columns that one feature arranges the rows by, and has the way to arrange them again. */
  readonly criteria = new Map<() => number[], (() => void) | undefined>();
  readonly #sheet: Sheet;
  /** By source column, and then by source row. */
  #columns = new Map<number, CellValue[]>();
  /** The source columns that a feature has gone through since they were copied. */
  readonly #passed = new Set<number>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  /** A feature is about to read a whole column, perhaps to arrange the rows by it. */
  notePass(sourceCol: number): void {
    this.#passed.add(sourceCol);
  }

  /** A sort wants all the stored values of a column. That list serves as the copy too, so the records are read once. */
  readColumn(sourceCol: number): readonly CellValue[] {
    const values = this.#copy(sourceCol);
    this.#columns.set(sourceCol, values);
    this.#passed.delete(sourceCol);
    return values;
  }

  /** The rows have been rearranged. Hiding or folding them reads no column, and so copies none. */
  readPassed(): void {
    const known = this.#columns;
    const sourceCols = new Set(
      [...this.criteria.keys()]
        .flatMap((columnsOf) => columnsOf())
        .flatMap((col) => this.#sheet.reader.withInputs(col)),
    );
    this.#columns = new Map();
    for (const sourceCol of sourceCols) {
      const copy = this.#passed.has(sourceCol) ? undefined : known.get(sourceCol);
      this.#columns.set(sourceCol, copy ?? this.#copy(sourceCol));
    }
    this.#passed.clear();
  }

  readAll(): void {
    this.forget();
    this.readPassed();
  }

  readRow(sourceRow: number): void {
    for (const [sourceCol, values] of this.#columns)
      values[sourceRow] = this.#sheet.reader.stored(sourceRow, sourceCol);
  }

  /** Rows have come or gone, and only the new ones are read. */
  followRows(remap: Remap): void {
    const { rows, reader } = this.#sheet;
    for (const [sourceCol, old] of this.#columns) {
      const values = new Array<CellValue>(rows.sourceCount).fill(UNREAD);
      for (let sourceRow = 0; sourceRow < old.length; sourceRow++) {
        const next = remap(sourceRow);
        if (next >= 0) values[next] = old[sourceRow];
      }
      for (let row = values.indexOf(UNREAD); row >= 0; row = values.indexOf(UNREAD, row + 1)) {
        values[row] = reader.stored(row, sourceCol);
      }
      this.#columns.set(sourceCol, values);
    }
  }

  followColumns(remap: Remap): void {
    this.#columns = remapKeys(this.#columns, remap);
  }

  forget(): void {
    this.#columns = new Map();
  }

  /** Whether `data` has the same records, with these values in all but the `exempt` source rows. */
  areIn(data: readonly RowData[], remap: Remap, exempt: ReadonlySet<number>): boolean {
    const sheet = this.#sheet;
    if (!this.#columns.size || data.length !== sheet.rows.sourceCount) return false;
    const columns = [...this.#columns].map(([sourceCol, values]) => ({ field: sheet.column(sourceCol).field, values }));
    const isTaken = new Uint8Array(data.length);
    for (let sourceRow = 0; sourceRow < data.length; sourceRow++) {
      const found = remap(sourceRow);
      if (found < 0 || isTaken[found]) return false;
      isTaken[found] = 1;
      if (exempt.has(sourceRow)) continue;
      for (const { field, values } of columns) {
        if (!isAlike(values[sourceRow], field.read(data[found]))) return false;
      }
    }
    return true;
  }

  /** Records lie scattered in memory. A loop that does nothing else lets the processor fetch many at once. */
  #copy(sourceCol: number): CellValue[] {
    const { data } = this.#sheet.records;
    const { read } = this.#sheet.column(sourceCol).field;
    const values = new Array<CellValue>(data.length);
    for (let sourceRow = 0; sourceRow < data.length; sourceRow++) values[sourceRow] = read(data[sourceRow]);
    return values;
  }
}
