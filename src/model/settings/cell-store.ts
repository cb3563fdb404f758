import type { CellSettings } from '../../api/settings.js';
import { remapKeys, type Remap } from '../axes/remap.js';

export type StoredCell = [sourceRow: number, sourceCol: number, settings: CellSettings];

/** The settings that single cells have of their own. They follow their record and column. */
export class CellStore {
  #rows = new Map<number, Map<number, CellSettings>>();

  get(sourceRow: number, sourceCol: number): CellSettings | undefined {
    return this.#rows.get(sourceRow)?.get(sourceCol);
  }

  ensure(sourceRow: number, sourceCol: number): CellSettings {
    return this.get(sourceRow, sourceCol) ?? this.set(sourceRow, sourceCol, {});
  }

  set(sourceRow: number, sourceCol: number, settings: CellSettings): CellSettings {
    this.#rows.set(sourceRow, (this.#rows.get(sourceRow) ?? new Map()).set(sourceCol, settings));
    return settings;
  }

  *[Symbol.iterator](): Iterator<StoredCell> {
    for (const [sourceRow, cells] of this.#rows) {
      for (const [sourceCol, settings] of cells) yield [sourceRow, sourceCol, settings];
    }
  }

  remapRows(remap: Remap): void {
    this.#rows = remapKeys(this.#rows, remap);
  }

  remapColumns(remap: Remap): void {
    for (const [sourceRow, cells] of this.#rows) this.#rows.set(sourceRow, remapKeys(cells, remap));
  }
}
