import { isEmpty, type Grid, type Remap, type RowData } from '../../kit/index.js';

/** Which records are ticked. Indexes are source rows. */
export interface Ticks {
  readonly count: number;
  has(sourceRow: number): boolean;
  /** Returns whether that changed anything. */
  set(sourceRow: number, isTicked: boolean): boolean;
  /** Ticks these records and no others. They are found as the same objects, or by `rowId`. */
  assign(records: readonly RowData[]): void;
  records(): RowData[];
  follow(remap: Remap): void;
}

/** What tells a record from all others. */
export function identityOf({ kit }: Grid, record: RowData): unknown {
  const id = kit.records.idOf(record);
  return isEmpty(id) ? record : id;
}

/** A byte for each record of the array, from the first tick on. */
export class ArrayTicks implements Ticks {
  count = 0;
  readonly #hot: Grid;
  #marks = new Uint8Array(0);

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  has(sourceRow: number): boolean {
    return this.#marks[sourceRow] === 1;
  }

  set(sourceRow: number, isTicked: boolean): boolean {
    const { sourceCount } = this.#hot.kit.rows;
    if (sourceRow >= sourceCount || this.has(sourceRow) === isTicked) return false;
    if (!this.#marks.length) this.#marks = new Uint8Array(sourceCount);
    this.#marks[sourceRow] = Number(isTicked);
    this.count += isTicked ? 1 : -1;
    return true;
  }

  assign(records: readonly RowData[]): void {
    const hot = this.#hot;
    const wanted = new Set(records.map((record) => identityOf(hot, record)));
    this.#clear();
    for (let sourceRow = 0; wanted.size && sourceRow < hot.kit.rows.sourceCount; sourceRow++) {
      if (wanted.delete(identityOf(hot, hot.kit.records.at(sourceRow)))) this.set(sourceRow, true);
    }
  }

  records(): RowData[] {
    return this.#sourceRows().map((sourceRow) => this.#hot.kit.records.at(sourceRow));
  }

  follow(remap: Remap): void {
    const moved = this.#sourceRows().map((sourceRow) => remap(sourceRow));
    this.#clear();
    for (const sourceRow of moved) if (sourceRow >= 0) this.set(sourceRow, true);
  }

  #sourceRows(): number[] {
    const marks = this.#marks;
    const sourceRows: number[] = [];
    for (let row = marks.indexOf(1); row >= 0; row = marks.indexOf(1, row + 1)) sourceRows.push(row);
    return sourceRows;
  }

  #clear(): void {
    this.#marks = new Uint8Array(0);
    this.count = 0;
  }
}

/** For rows that come and go, as those of a data source do: the ticked records are kept, by their ids. */
export class KeptTicks implements Ticks {
  readonly #hot: Grid;
  #records = new Map<unknown, RowData>();

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  get count(): number {
    return this.#records.size;
  }

  has(sourceRow: number): boolean {
    const record = this.#hot.kit.records.at(sourceRow);
    const identity = identityOf(this.#hot, record);
    const isTicked = this.#records.has(identity);
    // It may be a newer copy than the one that was ticked.
    if (isTicked) this.#records.set(identity, record);
    return isTicked;
  }

  set(sourceRow: number, isTicked: boolean): boolean {
    const record = this.#hot.kit.records.at(sourceRow);
    if (record === undefined || this.has(sourceRow) === isTicked) return false;
    if (isTicked) this.#records.set(identityOf(this.#hot, record), record);
    else this.#records.delete(identityOf(this.#hot, record));
    return true;
  }

  assign(records: readonly RowData[]): void {
    this.#records = new Map(records.map((record) => [identityOf(this.#hot, record), record]));
  }

  records(): RowData[] {
    return [...this.#records.values()];
  }

  /** Unticks records that have been removed. Returns whether any was ticked. */
  forget(records: readonly RowData[]): boolean {
    const { count } = this;
    for (const record of records) this.#records.delete(identityOf(this.#hot, record));
    return this.count < count;
  }

  follow(): void {
    // An id needs no following.
  }
}
