import type { CellValue } from '../../api/data.js';
import type { SupplyHandle, ValueSupplier } from '../../api/rows.js';
import { badValue } from '../basics/errors.js';
import type { Sheet } from '../sheet.js';
import { valueGetters } from './value-getter.js';

/** The one way that values come out of the data: the record, then each supplier in turn. Indexes are source indexes. */
export class CellReader {
  readonly listeners = new Set<(sourceRows?: readonly number[]) => void>();
  readonly #sheet: Sheet;
  #suppliers: readonly ValueSupplier[];

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#suppliers = [valueGetters(sheet)];
  }

  /** What the record holds. */
  stored(sourceRow: number, sourceCol: number): CellValue {
    return this.#sheet.columns[sourceCol]?.field.read(this.#sheet.record(sourceRow));
  }

  /** What the cell is worth. */
  computed(sourceRow: number, sourceCol: number): CellValue {
    if (this.#sheet.lacksRecord(sourceRow)) return this.#sheet.rows.addedRow(sourceRow)?.value?.(sourceCol);
    let value: CellValue = this.stored(sourceRow, sourceCol);
    for (const supplier of this.#suppliers) {
      if (supplier.covers(sourceCol)) value = supplier.valueAt(sourceRow, sourceCol, value);
    }
    return value;
  }

  /** Whether a supplier has a say in a column. */
  isSupplied(sourceCol: number): boolean {
    return this.#suppliers.some((supplier) => supplier.covers(sourceCol));
  }

  /** A fast `computed` for one pass over the records of a column. */
  column(sourceCol: number): (sourceRow: number) => CellValue {
    this.#sheet.echoes.values.notePass(sourceCol);
    if (!this.#sheet.hasArray || this.isSupplied(sourceCol)) {
      return (sourceRow) => this.computed(sourceRow, sourceCol);
    }
    const { data } = this.#sheet.records;
    const { read } = this.#sheet.column(sourceCol).field;
    return (sourceRow) => read(data[sourceRow]);
  }

  /** It draws nothing: the handle's `changed` does. */
  add(supplier: ValueSupplier): SupplyHandle {
    for (const name of ['covers', 'valueAt'] as const) {
      if (typeof supplier?.[name] !== 'function')
        throw badValue(`a supplier's ${name}`, supplier?.[name], 'a function');
    }
    this.#suppliers = [...this.#suppliers, supplier];
    return {
      changed: (sourceRows) => this.#announce(sourceRows),
      remove: () => {
        this.#suppliers = this.#suppliers.filter((other) => other !== supplier);
        this.#announce();
      },
    };
  }

  /** Says that values have changed, in these source rows or in any. Call it inside the batch that draws them. */
  notify(sourceRows?: readonly number[]): void {
    for (const listener of [...this.listeners]) {
      try {
        listener(sourceRows);
      } catch (error) {
        this.#sheet.report(error);
      }
    }
  }

  #announce(sourceRows?: readonly number[]): void {
    const { display, hooks } = this.#sheet;
    display.batch(() => {
      if (sourceRows) for (const sourceRow of sourceRows) display.touchRow(sourceRow);
      else display.touchAll();
      this.notify(sourceRows);
      hooks.run('afterComputedChange', sourceRows);
    });
  }
}
