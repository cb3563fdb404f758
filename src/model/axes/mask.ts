import type { RowStage } from '../../api/rows.js';
import type { Remap } from './remap.js';
import { isAddedSource } from './row-list.js';

/** The stage that drops the entries that a mask marks. The marks follow their entries. */
export class MaskStage implements RowStage {
  readonly place = 'filter';
  readonly isTrusted = true;
  #excluded: Uint8Array;

  constructor(excluded: Uint8Array) {
    this.#excluded = excluded;
  }

  run(rows: Int32Array): Int32Array {
    const excluded = this.#excluded;
    const kept = new Int32Array(rows.length);
    let count = 0;
    for (let position = 0; position < rows.length; position++) {
      const source = rows[position];
      if (isAddedSource(source) || !excluded[source]) kept[count++] = source;
    }
    return kept.slice(0, count);
  }

  /** Marks or unmarks some entries. Gives whether any was otherwise. */
  update(verdicts: ReadonlyMap<number, boolean>): boolean {
    let hasChanged = false;
    for (const [source, isExcluded] of verdicts) {
      hasChanged ||= Boolean(this.#excluded[source]) !== isExcluded;
      this.#excluded[source] = Number(isExcluded);
    }
    return hasChanged;
  }

  /** Entries that are new among the `count` have no mark. */
  follow(remap: Remap, count: number): void {
    const old = this.#excluded;
    this.#excluded = new Uint8Array(count);
    for (let source = 0; source < old.length; source++) {
      const next = old[source] ? remap(source) : -1;
      if (next >= 0) this.#excluded[next] = 1;
    }
  }
}
