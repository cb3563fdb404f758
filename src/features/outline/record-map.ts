import { isEmpty, type Grid, type Remap } from '../../kit/index.js';

/** Something about a few records, by source row. With `rowId` it waits for a record that has left to come back. */
export class RecordMap<Value> {
  readonly #hot: Grid;
  #present = new Map<number, { id: unknown; value: Value }>();
  readonly #absent = new Map<unknown, Value>();

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  get isEmpty(): boolean {
    return this.#present.size + this.#absent.size === 0;
  }

  *[Symbol.iterator](): Iterator<[sourceRow: number, value: Value]> {
    for (const [sourceRow, { value }] of this.#present) yield [sourceRow, value];
  }

  get(sourceRow: number): Value | undefined {
    return this.#present.get(sourceRow)?.value;
  }

  set(sourceRow: number, value: Value): void {
    this.#present.set(sourceRow, { id: this.#idAt(sourceRow), value });
  }

  delete(sourceRow: number): void {
    this.#present.delete(sourceRow);
  }

  clear(): void {
    this.#present.clear();
    this.#absent.clear();
  }

  follow(remap: Remap, count: number): void {
    const before = this.#present;
    this.#present = new Map();
    for (const [sourceRow, { id, value }] of before) {
      if (remap(sourceRow) >= 0) this.set(remap(sourceRow), value);
      else if (!isEmpty(id)) this.#absent.set(id, value);
    }
    for (let sourceRow = 0; sourceRow < count && this.#absent.size; sourceRow++) {
      const id = this.#idAt(sourceRow);
      if (!this.#absent.has(id)) continue;
      this.set(sourceRow, this.#absent.get(id) as Value);
      this.#absent.delete(id);
    }
  }

  #idAt(sourceRow: number): unknown {
    const { records } = this.#hot.kit;
    return records.idOf(records.at(sourceRow));
  }
}
