import type { CellValue, RowData } from '../../api/data.js';
import type { Remap } from '../axes/remap.js';
import type { Field } from '../records/field.js';
import type { Sheet } from '../sheet.js';

/**
 * Finds a record's source row by its id. An id leads to a slot that never changes, and the slot holds the row. So when
 * rows shift, one list of numbers is brought up to date, and no record is read.
 */
export class IdIndex {
  readonly field: Field;
  readonly #sheet: Sheet;
  readonly #slots = new Map<CellValue, number>();
  #rows: number[] = [];

  constructor(sheet: Sheet, field: Field) {
    this.#sheet = sheet;
    this.field = field;
    this.#readAll();
  }

  /** Gives -1 for an id that no record has. */
  find(id: CellValue): number {
    const sourceRow = this.#lookUp(id);
    if (sourceRow < 0 || this.#idAt(sourceRow) === id) return sourceRow;
    // The owner has rearranged the array without telling.
    this.#readAll();
    return this.#lookUp(id);
  }

  /** A record has come, or may have another id. */
  read(sourceRow: number): void {
    const id: CellValue = this.#idAt(sourceRow);
    if (id != null && this.#lookUp(id) !== sourceRow) this.#slots.set(id, this.#rows.push(sourceRow) - 1);
  }

  follow(remap: Remap): void {
    const rows = this.#rows;
    // The slots of removed records stay behind, and a feed may run for weeks.
    if (rows.length > 2 * this.#sheet.records.count) return this.#readAll();
    for (let slot = 0; slot < rows.length; slot++) if (rows[slot] >= 0) rows[slot] = remap(rows[slot]);
  }

  #lookUp(id: CellValue): number {
    const slot = this.#slots.get(id);
    return slot === undefined ? -1 : this.#rows[slot];
  }

  #idAt(sourceRow: number): CellValue {
    return this.field.read(this.#sheet.records.data[sourceRow] as RowData);
  }

  #readAll(): void {
    this.#slots.clear();
    this.#rows = [];
    // Of two records with one id, the first is found.
    for (let sourceRow = this.#sheet.records.count - 1; sourceRow >= 0; sourceRow--) this.read(sourceRow);
  }
}
