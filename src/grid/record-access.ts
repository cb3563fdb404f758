import type { CellValue, RowData } from '../api/data.js';
import type { DataShape, ShapeHandle } from '../api/data-shape.js';
import type { RowSource, RowSourceHandle } from '../api/row-source.js';
import { badValue, checkIndex } from '../model/basics/errors.js';
import { MOST_SOURCE_ROWS } from '../model/basics/limits.js';
import { createField, type Field } from '../model/records/field.js';
import type { Sheet } from '../model/sheet.js';
import type { View } from '../view/view.js';
import type { Loader } from './loader.js';
import { visibleRows } from './methods/screen.js';

/** A source may add groups and new rows to its billion records. */
const LEEWAY = 10_000_000;

interface Parts {
  readonly sheet: Sheet;
  readonly view: View;
  readonly loader: Loader;
}

function checkCount({ count }: RowSource): void {
  const name = "a row source's count";
  if (checkIndex(name, count) > MOST_SOURCE_ROWS + LEEWAY) throw badValue(name, count, 'a billion at most');
}

/** The records, by source row, wherever they come from. It is `hot.kit.records`. */
export class RecordAccess {
  readonly #parts: Parts;
  #idField: Field | undefined;

  /** @internal */
  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Whether they are in the `data` array. If not, some may be missing, and no feature may go through them all. */
  get isArray(): boolean {
    return this.#parts.sheet.hasArray;
  }

  /** @internal `false` while their source may have more rows than it has told of. */
  get isCountKnown(): boolean {
    return this.#parts.sheet.source.isCountKnown ?? true;
  }

  /** The record, or `undefined` for a row that is missing or is no record. */
  at(sourceRow: number): RowData {
    return this.#parts.sheet.record(sourceRow);
  }

  /** @internal The source row of a record, or -1. It is looked for at `likelyRow` first, and outside an array only there. */
  indexOf(record: RowData, likelyRow = -1): number {
    const there: RowData = this.at(likelyRow);
    if (there === record) return likelyRow;
    if (this.isArray) return this.#parts.sheet.records.data.indexOf(record);
    const id: CellValue = this.idOf(record);
    return id != null && id === this.idOf(there) ? likelyRow : -1;
  }

  /** A record's `rowId`, or `undefined` without that setting. */
  idOf(record: RowData): CellValue {
    const { rowId } = this.#parts.sheet.settings;
    if (rowId == null) return undefined;
    if (this.#idField?.prop !== rowId) this.#idField = createField(rowId);
    return this.#idField.read(record);
  }

  /** Whether a row has a record that its source has not given yet. */
  isMissing(sourceRow: number): boolean {
    return this.#parts.sheet.isMissing(sourceRow);
  }

  /** @internal Whether no record is missing between two visual rows. */
  hasRows(first: number, last: number): boolean {
    if (this.isArray) return true;
    const end = Math.min(last + 1, this.#parts.sheet.rows.count);
    for (let row = Math.max(first, 0); row < end; row++) if (this.isMissing(row)) return false;
    return true;
  }

  /** @internal Throws if a record is missing between two visual rows. */
  checkRows(first: number, last: number): void {
    if (!this.hasRows(first, last)) throw this.#parts.sheet.missingRowsError();
  }

  /**
   * Fetches the records that are missing between two visual rows, and runs `work` while all are there. `last` may be
   * `Infinity`. If none is missing, `work` runs before this returns. It rejects if they cannot be had.
   */
  async withRows<Result>(first: number, last: number, work: () => Result | Promise<Result>): Promise<Result> {
    const { sheet } = this.#parts;
    const need = new AbortController();
    try {
      if (!this.hasRows(first, last)) await sheet.source.load?.(first, last, need.signal);
      this.checkRows(first, last);
      return await work();
    } finally {
      need.abort();
    }
  }

  /** @internal Takes the records out of `data` that is no plain list, which keeps its shape through all changes. */
  shape(shape: DataShape): ShapeHandle {
    const { sheet, loader } = this.#parts;
    loader.setShape(shape);
    return { publish: () => sheet.records.publish(), remove: () => loader.setShape(undefined) };
  }

  /** Takes the rows from `source`, and no longer from the `data` array. */
  use(source: RowSource): RowSourceHandle {
    const { sheet, view, loader } = this.#parts;
    if (typeof source?.recordAt !== 'function') throw badValue('a row source', source, 'an object with recordAt');
    if (!this.isArray) throw new Error('hot-grid: a grid can have only one row source.');
    checkCount(source);

    const show = (): void => source.show?.(...visibleRows(view));
    sheet.hooks.add('afterViewRender', show);
    loader.setSource(source);
    return {
      changed: (remap) => {
        if (sheet.source !== source) return;
        checkCount(source);
        loader.followSource(remap);
      },
      remove: () => {
        sheet.hooks.remove('afterViewRender', show);
        if (sheet.source === source) loader.setSource(sheet.records);
      },
    };
  }
}
