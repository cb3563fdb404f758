import type { CellValue } from '../../api/data.js';
import type { SupplyHandle, ValueSupplier } from '../../api/rows.js';
import { badValue } from '../basics/errors.js';
import type { Sheet } from '../sheet.js';
import { valueGetters } from './value-getter.js';

type ColumnReader = (sourceRow: number) => CellValue;

/** Lets the suppliers that cover a column have their say in what `stored` reads. */
function through(suppliers: readonly ValueSupplier[], sourceCol: number, stored: ColumnReader): ColumnReader {
  return suppliers
    .filter((supplier) => supplier.covers(sourceCol))
    .reduce((read, supplier) => (sourceRow) => supplier.valueAt(sourceRow, sourceCol, read(sourceRow)), stored);
}

/** The one way that values come out of the data: the record, then each supplier in turn. Indexes are source indexes. */
export class CellReader {
  readonly listeners = new Set<(sourceRows?: readonly number[]) => void>();
  /** Whether features are being fetched, which may bring suppliers. */
  awaitsSuppliers = false;
  readonly #sheet: Sheet;
  #suppliers: readonly ValueSupplier[];

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#suppliers = [valueGetters(sheet)];
    sheet.rows.onRenumber = sheet.cols.onRenumber = () => this.outdate();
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

  /** Whether a supplier computes all of a column, so that the records have no part in it. */
  isReplaced(sourceCol: number): boolean {
    // The supplier of formulas is fetched, and a write may come before it.
    if (this.#sheet.columns[sourceCol]?.settings.formula) return true;
    return this.#suppliers.some((supplier) => supplier.replaces?.(sourceCol));
  }

  /** Whether text that starts with `=` is a formula. It is so already while their supplier is being fetched. */
  get hasFormulas(): boolean {
    if (this.awaitsSuppliers && this.#sheet.settings.formulas) return true;
    return this.#suppliers.some((supplier) => supplier.shiftFormula);
  }

  /** Text that a leading `'` keeps from being a formula or a number counts too, since it is not its own result either. */
  isFormula(value: CellValue): boolean {
    return typeof value === 'string' && value.length > 1 && (value[0] === '=' || value[0] === "'") && this.hasFormulas;
  }

  /** What a person edits: the cell's formula, or else its computed value. */
  entered(sourceRow: number, sourceCol: number): CellValue {
    const stored: CellValue = this.hasFormulas ? this.stored(sourceRow, sourceCol) : undefined;
    return this.isFormula(stored) ? stored : this.computed(sourceRow, sourceCol);
  }

  /** A value as it is when copied by some source rows and columns. Only a formula changes. */
  shifted(value: CellValue, rows: number, cols: number): CellValue {
    if (!this.isFormula(value)) return value;
    return this.#suppliers.reduce((text: string, supplier) => supplier.shiftFormula?.(text, rows, cols) ?? text, value);
  }

  /** A fast `computed` for one pass over the records of a column. */
  column(sourceCol: number): (sourceRow: number) => CellValue {
    this.#sheet.echoes.values.notePass(sourceCol);
    if (!this.#sheet.hasArray) return (sourceRow) => this.computed(sourceRow, sourceCol);
    const { data } = this.#sheet.records;
    const { read } = this.#sheet.column(sourceCol).field;
    return through(this.#suppliers, sourceCol, (sourceRow) => read(data[sourceRow]));
  }

  /** The computed values of a column, by source row. */
  list(sourceCol: number): readonly CellValue[] {
    const { hasArray, echoes, rows } = this.#sheet;
    if (hasArray && !this.isSupplied(sourceCol)) return echoes.values.readColumn(sourceCol);
    const read = this.column(sourceCol);
    const values = new Array<CellValue>(rows.sourceCount);
    for (let sourceRow = 0; sourceRow < values.length; sourceRow++) values[sourceRow] = read(sourceRow);
    return values;
  }

  /** It draws nothing: the handle's `changed` does. */
  add(supplier: ValueSupplier): SupplyHandle {
    for (const name of ['covers', 'valueAt'] as const) {
      if (typeof supplier?.[name] !== 'function')
        throw badValue(`a supplier's ${name}`, supplier?.[name], 'a function');
    }
    this.#suppliers = [...this.#suppliers, supplier];
    return {
      changed: (sourceRows) => this.#announce(sourceRows, supplier),
      inputs: (sourceCol) => {
        const { read } = this.#sheet.column(sourceCol).field;
        const earlier = this.#suppliers.slice(0, this.#suppliers.indexOf(supplier));
        return through(earlier, sourceCol, (sourceRow) => read(this.#sheet.record(sourceRow)));
      },
      remove: () => {
        this.#suppliers = this.#suppliers.filter((other) => other !== supplier);
        this.#announce();
      },
    };
  }

  /** Says that values have changed, in these source rows or in any. Call it inside the batch that draws them. */
  notify(sourceRows?: readonly number[]): void {
    this.outdate(sourceRows);
    this.#tellListeners(sourceRows);
  }

  /** The same for some cells. Listeners hear only of their rows. */
  notifyOfCells(cells: readonly { sourceRow: number; sourceCol: number }[], sourceRows: readonly number[]): void {
    if (this.#suppliers.some((supplier) => supplier.inputsChanged)) {
      this.outdate(
        cells.map(({ sourceRow }) => sourceRow),
        cells.map(({ sourceCol }) => sourceCol),
      );
    }
    this.#tellListeners(sourceRows);
  }

  /** Says that to the suppliers alone, or to those that come after one. */
  outdate(sourceRows?: readonly number[], sourceCols?: readonly number[], after?: ValueSupplier): void {
    for (const supplier of this.#suppliers.slice(after ? this.#suppliers.indexOf(after) + 1 : 0)) {
      try {
        supplier.inputsChanged?.(sourceRows, sourceCols);
      } catch (error) {
        this.#sheet.report(error);
      }
    }
  }

  /** The columns whose stored values make a column's computed ones. */
  withInputs(sourceCol: number): number[] {
    const all = [sourceCol, ...this.#suppliers.flatMap((supplier) => supplier.inputsOf?.(sourceCol) ?? [])];
    return all.filter((col) => !this.isReplaced(col));
  }

  #tellListeners(sourceRows?: readonly number[]): void {
    for (const listener of [...this.listeners]) {
      try {
        listener(sourceRows);
      } catch (error) {
        this.#sheet.report(error);
      }
    }
  }

  #announce(sourceRows?: readonly number[], supplier?: ValueSupplier): void {
    const { display, hooks } = this.#sheet;
    display.batch(() => {
      if (sourceRows) for (const sourceRow of sourceRows) display.touchRow(sourceRow);
      else display.touchAll();
      this.outdate(sourceRows, undefined, supplier);
      this.#tellListeners(sourceRows);
      hooks.run('afterComputedChange', sourceRows);
    });
  }
}
