import type { CellValue } from '../api/data.js';
import type { SupplyHandle, ValueSupplier } from '../api/rows.js';
import type { Sheet } from '../model/sheet.js';
import { shownText } from '../text/meaning.js';

/** The values of cells, by source indexes. It is `hot.kit.values`, and all that sorts, filters, copies or saves reads here. */
export class Values {
  readonly #sheet: Sheet;

  /** @internal */
  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  /** What the record holds. */
  stored(sourceRow: number, sourceCol: number): CellValue {
    return this.#sheet.reader.stored(sourceRow, sourceCol);
  }

  /** The stored value after the suppliers have had their say. It is what `getDataAtCell` gives. */
  computed(sourceRow: number, sourceCol: number): CellValue {
    return this.#sheet.reader.computed(sourceRow, sourceCol);
  }

  /** What a person edits and fills: the cell's formula, or else its computed value. */
  entered(sourceRow: number, sourceCol: number): CellValue {
    return this.#sheet.reader.entered(sourceRow, sourceCol);
  }

  /** @internal Whether this grid takes a value as a formula. */
  isFormula(value: CellValue): boolean {
    return this.#sheet.reader.isFormula(value);
  }

  /** A value as it is when copied by some source rows and columns. Only a formula changes. */
  shifted(value: CellValue, rows: number, cols: number): CellValue {
    return this.#sheet.reader.shifted(value, rows, cols);
  }

  /** @internal These columns mean something else now, so whatever sorts or filters by them must do so again. */
  rearrange(isRedefined: (sourceCol: number) => boolean): void {
    for (const [columnsOf, redo] of this.#sheet.echoes.values.criteria) if (columnsOf().some(isRedefined)) redo?.();
  }

  /** The computed value as the text that people see. */
  shownText(sourceRow: number, sourceCol: number): string {
    return shownText(this.computed(sourceRow, sourceCol), this.#sheet.properties(sourceRow, sourceCol));
  }

  /** A fast `computed` for one pass over the records of a column. It must not be kept. */
  column(sourceCol: number): (sourceRow: number) => CellValue {
    return this.#sheet.reader.column(sourceCol);
  }

  /** @internal The computed values of a column that the rows are about to be sorted by. It must not be kept. */
  list(sourceCol: number): readonly CellValue[] {
    return this.#sheet.reader.list(sourceCol);
  }

  /**
   * Calls `listener` when values have changed for any reason but new data, before they are drawn: in these source rows,
   * of which one may be named twice, or in any. The result ends that.
   */
  onChange(listener: (sourceRows?: readonly number[]) => void): () => void {
    const { listeners } = this.#sheet.reader;
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  /** Lets a plugin give cells other values than their records hold. */
  supply(supplier: ValueSupplier): SupplyHandle {
    const handle = this.#sheet.reader.add(supplier);
    handle.changed();
    return handle;
  }
}
