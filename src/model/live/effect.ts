import type { CellValue } from '../../api/data.js';
import type { TransactionEffect } from '../../api/transaction.js';
import { isEqual } from '../basics/values.js';
import type { Sheet } from '../sheet.js';

/** Gathers what a transaction does. */
export class Effect implements TransactionEffect {
  addedRows: number[] = [];
  readonly cells: TransactionEffect['cells'][number][] = [];
  /** A source row that is to stay where it is for now. */
  heldRow = -1;
  readonly #sheet: Sheet;
  /** What the cells of each updated row were worth, by source column. */
  readonly #before = new Map<number, CellValue[]>();
  /** The rows in which any value may have changed. */
  readonly #unknown = new Set<number>();
  /** The rows in which suppliers have changed their values, or `undefined` for any. */
  #supplied: Set<number> | undefined = new Set();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  get updatedRows(): number[] {
    return [...this.#before.keys()];
  }

  /** A record is about to be updated. */
  remember(sourceRow: number): void {
    const sheet = this.#sheet;
    if (this.#before.has(sourceRow)) return;
    this.#before.set(
      sourceRow,
      sheet.columns.map((_column, sourceCol) => sheet.value(sourceRow, sourceCol)),
    );
  }

  /** Nothing tells what this row held before. */
  suspect(sourceRow: number): void {
    this.#unknown.add(sourceRow);
  }

  /** Values have changed in these source rows or in any, as those of formulas do in answer to an update. */
  readonly noteChange = (sourceRows?: readonly number[]): void => {
    if (!sourceRows) this.#supplied = undefined;
    else for (const sourceRow of sourceRows) if (!this.#before.has(sourceRow)) this.#supplied?.add(sourceRow);
  };

  /** The updates are in. */
  compare(): void {
    for (const [sourceRow, values] of this.#before) {
      values.forEach((oldValue, sourceCol) => {
        const newValue: CellValue = this.#sheet.value(sourceRow, sourceCol);
        if (!isEqual(oldValue, newValue)) this.cells.push({ sourceRow, sourceCol, oldValue, newValue });
      });
    }
  }

  rowsToArrange(sourceCols?: readonly number[]): number[] | undefined {
    const isSupplied = sourceCols?.some((sourceCol) => this.#sheet.reader.isSupplied(sourceCol)) ?? true;
    const supplied = isSupplied ? this.#supplied : [];
    if (!supplied) return undefined;
    const rows = new Set([...this.addedRows, ...this.#unknown, ...supplied]);
    for (const { sourceRow, sourceCol } of this.cells) if (sourceCols?.includes(sourceCol) ?? true) rows.add(sourceRow);
    rows.delete(this.heldRow);
    return [...rows];
  }
}
