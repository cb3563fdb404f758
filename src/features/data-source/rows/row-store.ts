import { isEqual, sequence, type CellValue, type Remap, type RowData } from '../../../kit/index.js';
import type { HeldRecord } from '../saving/held-record.js';
import { Anchors, type Anchor } from './anchors.js';
import { NewerValues } from './newer-values.js';
import type { Answer } from './requests.js';
import { BLOCK_SIZE, blockOf, Group, RowList, type Place } from './row-list.js';
import { RowMap } from './row-map.js';

/** How many placeholders stand for a table of which nothing is known yet. */
const FIRST_PLACEHOLDERS = 12;

/** Says that what is at a source row now will be at another place, or nowhere. */
type Move = (sourceRow: number, to: Place | undefined) => void;

interface Owner {
  idOf(record: RowData): CellValue;
  isOpen(group: Group): boolean;
  /** The source has sent a record that is held. */
  update(held: HeldRecord, record: RowData, serial: number): void;
}

/** The rows that are in the browser, and which of them is at which source row. */
export class RowStore {
  readonly anchors: Anchors;
  root = new RowList(0);
  map: RowMap;
  readonly #owner: Owner;

  constructor(owner: Owner) {
    this.#owner = owner;
    this.anchors = new Anchors(owner.idOf);
    this.root.length = FIRST_PLACEHOLDERS;
    this.map = this.#layOut();
  }

  recordAt(sourceRow: number): RowData {
    return this.heldAt(sourceRow)?.record ?? this.#listedAt(sourceRow);
  }

  heldAt(sourceRow: number): HeldRecord | undefined {
    const { anchors } = this;
    return anchors.isEmpty ? undefined : (anchors.at(sourceRow)?.held ?? anchors.heldOf(this.#listedAt(sourceRow)));
  }

  /** The source row of each record, or -1 for one that is not loaded or is in a closed group. */
  rowsOf(records: readonly RowData[]): number[] {
    const keyOf = (record: RowData): unknown => this.#owner.idOf(record) ?? record;
    const rows = new Map<unknown, number>();
    for (const list of this.root.withDescendants()) {
      for (const [block, { rows: listed }] of list.holdsGroups ? [] : list.blocks) {
        listed.forEach((row, at) => rows.set(keyOf(row), this.map.rowOf({ list, index: block * BLOCK_SIZE + at })));
      }
    }
    for (const { held, sourceRow } of this.anchors.all) if (sourceRow >= 0) rows.set(keyOf(held.record), sourceRow);
    return records.map((record) => rows.get(keyOf(record)) ?? -1);
  }

  groupAt(sourceRow: number): Group | undefined {
    const place = this.root.holdsGroups ? this.map.locate(sourceRow) : undefined;
    return place?.list.holdsGroups && !place.pin ? place.list.at(place.index) : undefined;
  }

  /** Holds on to the record at a source row, if there is one. */
  hold(sourceRow: number): Anchor | undefined {
    const place = this.map.locate(sourceRow);
    const record = this.recordAt(sourceRow);
    return this.anchors.at(sourceRow) ?? (place && record && this.anchors.hold(record, sourceRow, place));
  }

  /** Lays the values of each of `records` over the record with its id, if a block has that. */
  patchListed(records: readonly RowData[]): void {
    const newer = new NewerValues(this.#owner.idOf);
    newer.add(records);
    for (const list of newer.isEmpty ? [] : this.root.withDescendants()) {
      for (const block of list.holdsGroups ? [] : list.blocks.values()) {
        block.rows = block.rows.map((row) => newer.over(row));
      }
    }
  }

  /** Starts on another query. With `keepsLength`, it selects the same records. */
  startOver(groupLevels: number, keepsLength: boolean): Remap {
    const { length, isComplete } = this.root;
    const remap = this.rearrange(() => {
      this.root = new RowList(groupLevels);
      if (keepsLength && isComplete) this.root.setTotal(length);
      else this.root.length = FIRST_PLACEHOLDERS;
      for (const anchor of this.anchors.all) {
        anchor.place = undefined;
        // The source cannot list a row that it does not have yet.
        if (anchor.pin && !anchor.held.isStored) anchor.pin.place = { list: this.root, index: 0 };
        else anchor.pin = undefined;
      }
    });
    return remap ?? (() => -1);
  }

  unpin(anchors: Anchor[]): Remap | undefined {
    return this.rearrange(() => {
      const byHeld = new Map<HeldRecord | undefined, Anchor>(anchors.map((anchor) => [anchor.held, anchor]));
      for (const anchor of anchors) anchor.pin = undefined;
      for (const list of this.root.withDescendants()) {
        for (const [index, record] of list.skippable) {
          const anchor = byHeld.get(this.anchors.heldOf(record));
          if (anchor) anchor.place = { list, index };
        }
      }
    });
  }

  /** Puts blocks in the place of those before. */
  take(answers: Answer[]): Remap | undefined {
    return this.rearrange((move) => {
      const replaced = answers.flatMap((answer) => this.#rowsIn(answer));
      for (const answer of answers) this.#put(answer);
      for (const list of this.root.withDescendants()) this.#dropStale(list);
      const arrived = answers.flatMap((answer) => this.#rowsIn(answer).map((row) => ({ ...row, answer })));
      const places = new Map(arrived.map(({ row, place }) => [this.#identityOf(row), place]));

      for (const { row, place } of replaced) {
        const identity = this.#identityOf(row);
        if (identity != null) move(this.map.rowOf(place), places.get(identity));
      }
      for (const anchor of this.anchors.all) {
        const there = anchor.place?.list.at(anchor.place.index);
        if (there && this.anchors.heldOf(there) !== anchor.held) anchor.place = undefined;
      }
      for (const { row, place, answer } of arrived) if (!(row instanceof Group)) this.#find(row, place, answer.serial);
    });
  }

  /** Runs `change`, and gives where each source row has gone; or nothing if all are where they were. */
  rearrange(change: (move: Move) => void = () => {}): Remap | undefined {
    const before = this.map;
    const anchorsBefore = new Map(this.anchors.all.map((anchor) => [anchor.sourceRow, anchor]));
    const places = new Map<number, Place | undefined>();
    change((sourceRow, to) => sourceRow >= 0 && places.set(sourceRow, to));
    const map = this.layOut();

    const moves = new Map<number, number>();
    const taken = new Set(this.anchors.all.map(({ sourceRow }) => sourceRow));
    for (const [from, to] of places) {
      const sourceRow = to ? map.rowOf(to) : -1;
      moves.set(from, taken.has(sourceRow) ? -1 : sourceRow);
      if (sourceRow >= 0) taken.add(sourceRow);
    }
    for (const [from, anchor] of anchorsBefore) moves.set(from, anchor.sourceRow);
    if (map.isLike(before) && isEqual([...moves.keys()], [...moves.values()])) return undefined;

    return (sourceRow) => {
      const moved = moves.get(sourceRow);
      if (moved !== undefined) return moved;
      const place = before.locate(sourceRow);
      const next = place ? map.rowOf(place) : -1;
      return taken.has(next) ? -1 : next;
    };
  }

  /** Works out the source rows anew, after the lists or the anchors have changed. */
  layOut(): RowMap {
    this.anchors.tidyPins();
    this.map = this.#layOut();
    this.anchors.settle(this.map);
    return this.map;
  }

  #layOut(): RowMap {
    const { anchors } = this;
    const isLeftOut = (record: RowData): boolean => {
      const held = anchors.heldOf(record);
      return held !== undefined && (!held.exists || anchors.of(held).some(({ pin }) => pin));
    };
    return new RowMap(this.root, { pins: anchors.pins, isOpen: this.#owner.isOpen, isLeftOut });
  }

  #listedAt(sourceRow: number): RowData {
    const place = this.map.locate(sourceRow);
    return place && !place.list.holdsGroups ? place.list.at(place.index) : undefined;
  }

  #identityOf(row: RowData): unknown {
    return row instanceof Group ? row : this.#owner.idOf(row);
  }

  #rowsIn({ list, firstBlock, blockCount }: Answer): { row: RowData; place: Place }[] {
    return sequence(firstBlock, blockCount).flatMap((block) =>
      (list.blocks.get(block)?.rows ?? []).map((row, at) => ({ row, place: { list, index: block * BLOCK_SIZE + at } })),
    );
  }

  #put({ list, firstBlock, blockCount, result: { rows, total, firstKey, lastKey } }: Answer): void {
    const end = firstBlock * BLOCK_SIZE + rows.length;
    if (total === undefined) list.reach(end);
    for (let at = 0; at < blockCount; at++) {
      list.put(firstBlock + at, {
        rows: rows.slice(at * BLOCK_SIZE, (at + 1) * BLOCK_SIZE),
        firstKey: at === 0 ? firstKey : undefined,
        lastKey: at === blockCount - 1 ? lastKey : undefined,
      });
    }
    if (total !== undefined) list.setTotal(rows.length ? Math.max(total, end) : total);
  }

  /** Once those in view are renewed, the other records are fetched when they are next needed. Groups give rows their places. */
  #dropStale(list: RowList): void {
    if (list.holdsGroups) return;
    for (const [block, { isStale }] of list.blocks) if (isStale && !list.failures.has(block)) list.drop(block);
  }

  /** If a record that has arrived is held, one of its anchors goes to it. */
  #find(record: RowData, place: Place, serial: number): void {
    const held = this.anchors.heldOf(record);
    if (!held) return;
    this.#owner.update(held, record, serial);
    place.list.skippable.set(place.index, record);
    const anchors = this.anchors.of(held).filter(({ pin }) => !pin);
    const isHere = (anchor: Anchor): boolean => anchor.place?.list === place.list && anchor.place.index === place.index;
    const isAdrift = (anchor: Anchor): boolean => !anchor.place || anchor.place.list.needs(blockOf(anchor.place.index));
    const anchor = anchors.find(isHere) ?? anchors.find(isAdrift);
    if (anchor) anchor.place = place;
  }
}
