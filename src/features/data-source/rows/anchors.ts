// A source row is a position, and a sort or a refresh puts other records there. The history, marks and an open edit are
// kept by source row all the same. So each row that has been worked on gets an anchor, which moves with its record.
// While the record is nowhere in view, the anchor waits at a source row past the end.
import { MOST_SOURCE_ROWS, type CellValue, type RowData } from '../../../kit/index.js';
import { HeldRecord } from '../saving/held-record.js';
import type { Place } from './row-list.js';
import type { Pin, RowMap } from './row-map.js';

/** Well past any count, and well before the source indexes of rows that stages add. */
const FIRST_ASIDE = MOST_SOURCE_ROWS + 30_000_000;

export interface Anchor {
  held: HeldRecord;
  sourceRow: number;
  /** Where the source lists the record, if that is known. */
  place?: Place;
  /** Where it is shown instead, because it was added there. */
  pin?: Pin;
  /** Its own number among those that wait. */
  slot: number;
}

export class Anchors {
  /** In the order in which rows that are pinned to one place are shown. */
  pins: Pin[] = [];
  readonly #idOf: (record: RowData) => CellValue;
  readonly #byId = new Map<CellValue, HeldRecord>();
  readonly #removed = new WeakMap<object, HeldRecord>();
  readonly #byHeld = new Map<HeldRecord, Anchor[]>();
  #byRow = new Map<number, Anchor>();
  #firstAside = FIRST_ASIDE;
  #slotCount = 0;

  constructor(idOf: (record: RowData) => CellValue) {
    this.#idOf = idOf;
  }

  get isEmpty(): boolean {
    return !this.#byHeld.size;
  }

  get all(): Anchor[] {
    return [...this.#byRow.values()];
  }

  at(sourceRow: number): Anchor | undefined {
    return this.#byRow.get(sourceRow);
  }

  /** A source whose rows shift between two requests may list a record twice. */
  of(held: HeldRecord): Anchor[] {
    return this.#byHeld.get(held) ?? [];
  }

  /** The held version of a record that the source gave. */
  heldOf(record: RowData): HeldRecord | undefined {
    return record && this.#byId.size ? this.#byId.get(this.#idOf(record)) : undefined;
  }

  /** A record that was added here can be found by its id once the source has given it one. */
  register(held: HeldRecord): void {
    const id = this.#idOf(held.stored);
    if (id != null) this.#byId.set(id, held);
  }

  /** Holds on to a record that the source lists at `place`. */
  hold(record: RowData, sourceRow: number, place: Place): Anchor {
    const held = this.heldOf(record) ?? new HeldRecord(record, true);
    this.register(held);
    const anchor = this.#create(held, { sourceRow, place });
    this.#byRow.set(sourceRow, anchor);
    return anchor;
  }

  /** Shows new records, or ones that were removed before, at `place`: before the pin `next`, or after all that are there. */
  pin(records: RowData[], place: Place, next?: Pin): HeldRecord[] {
    const anchors = records.map((record) =>
      this.#create(this.#removed.get(record) ?? new HeldRecord(record, false), { sourceRow: -1, pin: { place } }),
    );
    const at = next ? this.pins.indexOf(next) : this.pins.length;
    this.pins = [...this.pins.slice(0, at), ...anchors.map(({ pin }) => pin as Pin), ...this.pins.slice(at)];
    return anchors.map(({ held }) => held);
  }

  /** The row has been removed. Gives the record by which undo can bring it back. */
  release(anchor: Anchor): RowData {
    const { held } = anchor;
    this.#byHeld.set(
      held,
      this.of(held).filter((other) => other !== anchor),
    );
    this.#removed.set(held.record, held);
    return held.record;
  }

  /** Rows have been added or removed, which moves every source row after them. */
  shiftAside(by: number): void {
    this.#firstAside += by;
  }

  /** Gives each its source row, after the lists or the pins have changed. */
  settle(map: RowMap): void {
    this.#byRow = new Map();
    for (const anchor of this.#each()) {
      const { pin, place, slot } = anchor;
      const shown = pin ? map.rowOfPin(pin) : place ? map.rowOf(place) : -1;
      anchor.sourceRow = shown < 0 || this.#byRow.has(shown) ? this.#firstAside + slot : shown;
      this.#byRow.set(anchor.sourceRow, anchor);
    }
  }

  /** Drops the pins that no anchor has any more. */
  tidyPins(): void {
    const used = new Set(this.#each().map(({ pin }) => pin));
    this.pins = this.pins.filter((pin) => used.has(pin));
  }

  #each(): Anchor[] {
    return [...this.#byHeld.values()].flat();
  }

  #create(held: HeldRecord, where: Pick<Anchor, 'sourceRow' | 'place' | 'pin'>): Anchor {
    const anchor = { held, slot: this.#slotCount++, ...where };
    this.#byHeld.set(held, [...this.of(held), anchor]);
    return anchor;
  }
}
