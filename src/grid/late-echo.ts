import type { ChangeSource, RowData } from '../api/data.js';
import type { Engine } from './engine.js';

/** The next echo should take about as long as this one did. These milliseconds are allowed on top, up to the most. */
const LEEWAY = 500;
const LONGEST_WAIT = 2000;

interface Aside {
  data: readonly RowData[];
  source: ChangeSource | undefined;
  /** When the last edit that it has was made. */
  editTime: number;
  arrivalTime: number;
  /** Whether rows have been added or removed since it came. */
  isOutgrown: boolean;
}

/**
 * Sets aside an echo that a person's later edits have overtaken. Showing it would take those edits out of the table,
 * and an app that stores the table at the next edit would lose them for good. If no more data comes, the owner did
 * mean to take them back, and it is shown after all.
 */
export class LateEcho {
  readonly #engine: Engine;
  #aside: Aside | undefined;
  #timer: number | undefined;
  /** When a key or the pointer was last pressed in the grid. */
  #pressTime = -Infinity;

  constructor(engine: Engine, signal: AbortSignal) {
    this.#engine = engine;
    const notePress = (): void => void (this.#pressTime = engine.sheet.echoes.edits.stamp());
    for (const type of ['keydown', 'pointerdown'])
      engine.view.mount.container.addEventListener(type, notePress, { signal, capture: true, passive: true });
    engine.sheet.rows.onChange(({ kind }) => {
      if (this.#aside && kind === 'splice') this.#aside.isOutgrown = true;
    });
  }

  /** Returns whether `given` is such an echo. */
  setAside(given: readonly RowData[], source: ChangeSource | undefined): boolean {
    const { sheet, writer, loader, focus } = this.#engine;
    // What comes from a listener to the last edit is the answer to that edit.
    if (writer.isAnnouncing || given === sheet.records.given) return false;
    const data = sheet.records.listOf(given);
    // A program that goes back on its own writes, or a button outside the grid, must have its way at once.
    const isTypingSince = (time: number): boolean => Boolean(this.#aside) || (this.#pressTime > time && focus.isWithin);
    const editTime = sheet.echoes.edits.findOvertaken(data, loader.findRecordsIn(data), isTypingSince);
    if (editTime === undefined) return false;
    this.cancel();
    this.#aside = { data, source, editTime, arrivalTime: sheet.echoes.edits.stamp(), isOutgrown: false };
    this.#wait(this.#aside);
    return true;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#aside = undefined;
  }

  /** An owner may hand nothing back until the typing pauses, so the wait lasts as long as the edits go on. */
  #wait(aside: Aside): void {
    const { sheet, view } = this.#engine;
    const start = sheet.echoes.edits.stamp();
    const end = (): void => {
      if (sheet.echoes.edits.cellsEditedSince(start).length) this.#wait(aside);
      else view.batch(() => this.#show(aside));
    };
    this.#timer = setTimeout(end, Math.min(aside.arrivalTime - aside.editTime + LEEWAY, LONGEST_WAIT));
  }

  /** What was edited during the wait goes on top, as if the data had been shown at once. */
  #show(aside: Aside): void {
    const { sheet, loader } = this.#engine;
    const { edits } = sheet.echoes;
    this.cancel();
    // What was done in the meantime is not all known, and would be lost.
    if (!edits.isComplete || edits.isEmpty) return;
    if (aside.isOutgrown) return this.#takeBackInPlace(aside);

    const remap = loader.findRecordsIn(aside.data);
    const later = edits
      .cellsEditedSince(aside.arrivalTime)
      .map((cell) => ({ ...cell, sourceRow: remap(cell.sourceRow) }))
      .filter(({ sourceRow }) => sourceRow >= 0);
    loader.load(aside.data, 'Update', aside.source, () => {
      for (const { sourceRow, field, newValue } of later) sheet.records.write(sourceRow, field, newValue);
      if (later.length) sheet.records.publish();
    });
  }

  /** The data lacks the rows that were added during the wait, so the present table gives up the edits instead. */
  #takeBackInPlace({ source, editTime, arrivalTime }: Aside): void {
    const { sheet, loader } = this.#engine;
    const { records, echoes } = sheet;
    for (const { sourceRow, field, oldValue } of echoes.edits.cellsEditedSince(editTime).toReversed())
      records.write(sourceRow, field, oldValue);
    for (const { sourceRow, field, newValue } of echoes.edits.cellsEditedSince(arrivalTime))
      records.write(sourceRow, field, newValue);
    records.publish();
    loader.load(records.data, 'Update', source);
  }
}
