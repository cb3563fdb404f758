import type { CellValue, RowData } from '../../../kit/index.js';
import { patched } from '../saving/held-record.js';

/** Values that have been heard of, by the id of their record. They are laid over a record that was read before. */
export class NewerValues {
  readonly #idOf: (record: RowData) => CellValue;
  readonly #byId = new Map<CellValue, RowData>();

  constructor(idOf: (record: RowData) => CellValue) {
    this.#idOf = idOf;
  }

  get isEmpty(): boolean {
    return !this.#byId.size;
  }

  /** Each record may have only some of its values. */
  add(records: readonly RowData[]): void {
    for (const record of records) {
      const id = this.#idOf(record);
      if (id != null) this.#byId.set(id, { ...this.#byId.get(id), ...record });
    }
  }

  /** `record` itself, if nothing has been heard of it. */
  over(record: RowData): RowData {
    const values = this.isEmpty ? undefined : this.#byId.get(this.#idOf(record));
    return values ? patched(record, values) : record;
  }
}
