import type { CellValue, RowData } from '../../api/data.js';
import type { DataShape } from '../../api/data-shape.js';
import type { RowSource } from '../../api/row-source.js';
import type { GridSettings } from '../../api/settings.js';
import type { Remap } from '../axes/remap.js';
import { badValue } from '../basics/errors.js';
import { createField, type Field } from './field.js';
import { isSavedDraft } from '../echoes/likeness.js';
import { checkLimit } from '../basics/limits.js';
import type { Column } from './shape.js';
import { insertAt, removeAt } from '../basics/splice.js';
import { sequence } from '../basics/values.js';

/** How many records are looked at to learn the shape of the data. */
export const SAMPLE_SIZE = 100;

/** Up to this many records, it is remembered from the start where each one was. */
const MOST_REMEMBERED = 10_000;

/** New data mostly has only the drawn records looked for, and searching for so few costs less than an index of all. */
const MOST_SEARCHES = 100;

/** The first records, by which the shape of the data is known. A sparse array has holes, which are passed over. */
export const sampleOf = (data: readonly RowData[]): RowData[] =>
  data.slice(0, SAMPLE_SIZE).filter((record) => record !== undefined);

/** Throws unless `data` is a table. It looks at the first records and the last, so that its cost is the same at any size. */
export function checkTable(data: unknown): asserts data is RowData[] {
  if (!Array.isArray(data)) throw badValue('data', data, 'an array of arrays or of objects');
  checkLimit('rows', data.length, 'data');
  for (const index of [...data.slice(0, SAMPLE_SIZE).keys(), data.length - 1]) {
    const record: unknown = data[index];
    // A hole is an empty row.
    if (record !== undefined && Object(record) !== record) {
      throw badValue(`data[${index}]`, record, 'an array or an object');
    }
  }
}

/** The caller's array. It is changed in place, unless it or a record is frozen or the grid is immutable. */
export class Records implements RowSource {
  data: RowData[] = [];
  immutable = false;
  /** While it is set, `data` is a list of the grid's own, and the caller's has another shape. */
  shape: DataShape | undefined;
  /** The records as they last stood, by which to tell how the owner rearranged the array. */
  known: RowData[] | undefined;
  /** Whether `data` is a copy that nobody else has seen yet, and so can take more changes. */
  #isDraft = false;
  /** A large table is remembered only once it has a history, which must never reach another record. */
  #wasChanged = false;

  get count(): number {
    return this.data.length;
  }

  /** The data as the caller has it. */
  get given(): RowData[] {
    return this.shape?.data ?? this.data;
  }

  /** The list of the records in data that the caller gives. */
  listOf(given: readonly RowData[]): readonly RowData[] {
    return this.shape && given !== this.data ? this.shape.flatten(given, this.data) : given;
  }

  recordAt(sourceRow: number): RowData {
    return this.data[sourceRow];
  }

  write(sourceRow: number, field: Field, value: CellValue): void {
    const record: RowData = this.data[sourceRow];
    // It would make the objects on a path, only to leave them empty.
    if (value === undefined && field.gapIn(record)) return;
    if (record == null) {
      if (value !== undefined)
        this.#changeable()[sourceRow] = field.replace(typeof field.prop === 'number' ? [] : {}, value);
    } else if (this.immutable || field.isFrozenIn(record)) {
      if (Object.is(field.read(record), value)) return;
      this.#draft()[sourceRow] = field.replace(record, value);
      this.shape?.replace(sourceRow, this.data[sourceRow]);
    } else {
      field.write(record, value);
    }
  }

  insert(sourceRows: number[], records: RowData[]): void {
    insertAt(this.#changeable(), sourceRows, records);
    this.shape?.insert(sourceRows, records);
  }

  remove(sourceRows: number[]): RowData[] {
    this.shape?.remove(sourceRows);
    return removeAt(this.#changeable(), sourceRows);
  }

  /** Lets `change` alter every record, all of which are arrays. */
  reshape(change: (record: CellValue[], sourceRow: number) => void): void {
    for (let sourceRow = 0; sourceRow < this.data.length; sourceRow++) {
      // A hole has no values to move, and stays a hole.
      let record: CellValue[] = this.data[sourceRow] ?? [];
      if (this.immutable || Object.isFrozen(record)) record = this.#draft()[sourceRow] = record.slice();
      change(record, sourceRow);
    }
  }

  /** Ends a run of changes: from here on others may hold the array. */
  publish(): void {
    this.#wasChanged = true;
    this.shape?.publish(this.data);
    if (this.#isDraft || this.known?.length !== this.data.length) this.remember();
    this.#isDraft = false;
  }

  /** Whether each record is the very one that was last known to be in its place. */
  get isAsKnown(): boolean {
    const { known, data } = this;
    return known?.length === data.length && known.every((record, sourceRow) => record === data[sourceRow]);
  }

  /** Takes other data, with `spares` added at its end. */
  replace(data: RowData[], spares: RowData[]): void {
    this.data = data;
    this.#isDraft = false;
    if (spares.length) this.insert(sequence(data.length, spares.length), spares);
    this.shape?.publish(this.data);
    this.#isDraft = false;
    this.remember();
  }

  remember(): void {
    this.known = this.#wasChanged || this.data.length <= MOST_REMEMBERED ? this.data.slice() : undefined;
  }

  #changeable(): RowData[] {
    const isFrozen = Object.isFrozen(this.data) || (this.data[0] != null && Object.isFrozen(this.data[0]));
    return this.immutable || isFrozen ? this.#draft() : this.data;
  }

  #draft(): RowData[] {
    if (!this.#isDraft) this.data = this.data.slice();
    this.#isDraft = true;
    return this.data;
  }
}

/**
 * Finds old records in new data: by `rowId`, or without one as the same object or else by position.
 * Indexes are built only when a record is asked for that is not where it was.
 */
export function matchRecords(
  old: readonly RowData[],
  next: readonly RowData[],
  rowId: GridSettings['rowId'],
  columns: readonly Column[],
): Remap {
  const idOf = rowId == null ? (record: RowData): unknown => record : createField(rowId).read;
  let positions: Map<unknown, number> | undefined;
  let oldIds: Set<unknown> | undefined;
  let searches = 0;

  return (source) => {
    if (source >= old.length) return -1;
    if (source < next.length && next[source] === old[source]) return source;
    const id = idOf(old[source]);
    if (source < next.length && idOf(next[source]) === id) return source;
    if (rowId == null && id !== undefined && ++searches <= MOST_SEARCHES) {
      const found = next.indexOf(id);
      return found >= 0 || source >= next.length || old.includes(next[source]) ? found : source;
    }
    if (!positions) {
      positions = new Map();
      for (let index = next.length - 1; index >= 0; index--) positions.set(idOf(next[index]) ?? next[index], index);
    }
    // Until a new record has an id, it can still be found as the same object.
    const found = positions.get(id ?? old[source]);
    if (found !== undefined) return found;
    if (source >= next.length || (rowId != null && id != null)) return -1;
    const newId = idOf(next[source]);
    if ((oldIds ??= new Set(old.map(idOf))).has(newId)) return -1;
    // A row that was added in the grid has no id until its owner gives it one.
    return rowId == null || isSavedDraft(old[source], next[source], columns, newId) ? source : -1;
  };
}
