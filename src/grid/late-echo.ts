import type { ChangeSource, RowData } from '../api/data.js';
import type { Engine } from './engine.js';

/** How many milliseconds to wait for the echo of the later edits. */
const WAIT = 2000;

/**
 * Sets aside an echo that later edits have overtaken. Showing it would take those edits out of the table, and an app
 * that stores the table at the next edit would lose them for good. If no more data comes, the owner did mean to take
 * them back, and it is shown after all.
 */
export class LateEcho {
  readonly #engine: Engine;
  #timer: number | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** Returns whether `data` is such an echo. */
  setAside(data: readonly RowData[], source: ChangeSource | undefined): boolean {
    const { sheet, writer, loader, view } = this.#engine;
    // What comes from a listener to the last edit is the answer to that edit.
    if (writer.isAnnouncing || data === sheet.records.data) return false;
    if (!sheet.echoes.edits.isOvertaken(data, loader.findRecordsIn(data))) return false;
    this.cancel();
    const time = performance.now();
    this.#timer = setTimeout(() => view.batch(() => this.#show(data, source, time)), WAIT);
    return true;
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  /** What was edited during the wait goes on top, as if the data had been shown at once. */
  #show(data: readonly RowData[], source: ChangeSource | undefined, arrival: number): void {
    const { sheet, loader } = this.#engine;
    const remap = loader.findRecordsIn(data);
    const later = sheet.echoes.edits
      .cellsEditedSince(arrival)
      .map((cell) => ({ ...cell, sourceRow: remap(cell.sourceRow) }))
      .filter(({ sourceRow }) => sourceRow >= 0);
    loader.load(data, 'Update', source, () => {
      for (const { sourceRow, field, newValue } of later) sheet.records.write(sourceRow, field, newValue);
      if (later.length) sheet.records.publish();
    });
  }
}
