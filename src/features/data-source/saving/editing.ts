import { isEqual, type CellValue, type DataSource, type Grid, type RecordField } from '../../../kit/index.js';
import type { Remap, RowData, SourceFailure } from '../../../kit/index.js';
import type { Anchor } from '../rows/anchors.js';
import { NewerValues } from '../rows/newer-values.js';
import type { Place } from '../rows/row-list.js';
import type { RowStore } from '../rows/row-store.js';
import type { ServedRows } from '../rows/served-rows.js';
import { byRecord, isInDoubt, type Change, type Payload } from './changes.js';
import { patched, updatesIn, type HeldRecord } from './held-record.js';
import { rebase, Saves } from './saves.js';

interface Parts {
  readonly hot: Grid;
  readonly source: DataSource;
  readonly store: RowStore;
  readonly served: ServedRows;
  idOf(record: RowData): CellValue;
  changed(remap?: Remap): void;
}

/** Takes the grid's writes to the rows of a data source, shows them at once, and has them saved. */
export class Editing {
  readonly saves: Saves;
  readonly #parts: Parts;
  /** What transactions have said while a save is on its way. */
  #fed: NewerValues | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.saves = new Saves({
      send: async (changes) => {
        this.#fed = new NewerValues(parts.idOf);
        return parts.source.save?.(changes);
      },
      idOf: (held) => this.#idOf(held),
      succeed: (changes, payload, rows) => this.#succeed(changes, payload, rows),
      fail: (failure) => this.#fail(failure),
    });
  }

  /** A path or an accessor may change any part of a record, so the keys that it changed are found by comparing. */
  write(sourceRow: number, field: RecordField, value: CellValue): void {
    const { held } = this.#parts.store.hold(sourceRow) as Anchor;
    const [before, after] = [held.record, field.replace(held.record, value)];
    const seen = held.seenByEditors.get(field.prop) ?? before;
    held.seenByEditors.delete(field.prop);
    for (const prop of Object.keys({ ...before, ...after })) {
      const isNew = (record: RowData): boolean => !isEqual(record[prop] ?? null, after[prop] ?? null);
      if (!isNew(before)) continue;
      // Counting from the value that was seen makes a conflict of a change that came under the open editor.
      const previous: CellValue = (isNew(seen) ? seen : before)[prop];
      this.saves.note(held, { kind: 'update', prop, value: after[prop], previous });
    }
    held.renew();
  }

  insert(sourceRows: number[], records: RowData[]): void {
    const { store } = this.#parts;
    for (let first = 0, end = 1; first < sourceRows.length; first = end++) {
      while (sourceRows[end] === sourceRows[end - 1] + 1) end++;
      const next = store.map.locate(sourceRows[first]);
      const place = this.#placeFor(sourceRows[first]);
      const run = records.slice(first, end).map((record) => this.#putInGroup(record, place));
      for (const held of store.anchors.pin(run, place, next?.pin)) this.saves.note(held, { kind: 'add' });
      store.anchors.shiftAside(run.length);
      store.layOut();
    }
  }

  remove(sourceRows: number[]): RowData[] {
    const { store } = this.#parts;
    const records = sourceRows.map((sourceRow) => {
      const anchor = store.hold(sourceRow) as Anchor;
      const { held, place } = anchor;
      place?.list.skippable.set(place.index, held.stored);
      this.saves.note(held, { kind: 'remove' });
      return store.anchors.release(anchor);
    });
    store.anchors.shiftAside(-records.length);
    store.layOut();
    return records;
  }

  /** The source has sent a record that is held, in answer to the request with this number. */
  update(held: HeldRecord, record: RowData, serial = Infinity): void {
    if (serial <= held.savedAt) return;
    held.stored = record;
    // A save that is under way still has to be told as what it is.
    if (!held.changes.length) held.isStored = true;
    held.renew();
    this.saves.reconcile(held);
  }

  /** Takes the updates of a transaction. */
  feed(records: readonly RowData[]): void {
    this.#fed?.add(records);
    this.#takeIn(records);
  }

  /** Takes the newest values of some records, which may be only some of their values. */
  #takeIn(records: readonly RowData[]): void {
    const { store, served } = this.#parts;
    store.patchListed(records);
    served.fetcher.requests.noteNewer(records);
    for (const record of records) {
      const held = store.anchors.heldOf(record);
      if (held) this.update(held, patched(held.stored, record));
    }
  }

  /** Lets the rows that were added here go to where the source lists them, unless a person is typing. */
  unpinSaved(): void {
    const { hot, store, changed } = this.#parts;
    const saved = store.anchors.all.filter(({ pin, held }) => pin && held.isStored);
    if (saved.length && !hot.kit.isEditing) changed(store.unpin(saved));
  }

  /** Gives up the changes that are not being saved right now. */
  revert(): void {
    const { hot, store, served, changed } = this.#parts;
    const hasDoubts = this.saves.failed.some(isInDoubt);
    let changes: Change[] = [];
    const remap = store.rearrange(() => {
      changes = this.saves.revert();
      for (const { held } of changes) if (!held.exists) for (const one of store.anchors.of(held)) one.pin = undefined;
    });
    // The history would bring back a row that is there, or remove one that is not.
    if (changes.some(({ kind }) => kind !== 'update')) hot.getPlugin('undoRedo')?.clear();
    changed(remap);
    if (hasDoubts) served.renew('all');
  }

  /** A new row goes before the record that is in its place, or else after the one above. */
  #placeFor(sourceRow: number): Place {
    const { map, root } = this.#parts.store;
    const [here, above] = [map.locate(sourceRow), map.locate(sourceRow - 1)];
    if (here && (here.pin || !here.list.holdsGroups)) return { list: here.list, index: here.index };
    if (above && !above.list.holdsGroups) return { list: above.list, index: above.index + (above.pin ? 0 : 1) };
    return here ? { list: here.list, index: here.index } : { list: root, index: root.length };
  }

  /** A new record gets the keys of the groups that it is added to. One that undo brings back has its own. */
  #putInGroup(record: RowData, { list }: Place): RowData {
    if (this.#parts.idOf(record) != null || Object.isFrozen(record)) return record;
    const props = this.#parts.served.criteria?.groupBy ?? [];
    list.groupKeys.forEach((key, level) => (record[props[level]] ??= key));
    return record;
  }

  #idOf({ stored }: HeldRecord): CellValue {
    const id = this.#parts.idOf(stored);
    if (id == null) throw new Error(this.#parts.hot.kit.phrase('The row has no id.'));
    return id;
  }

  #succeed(changes: readonly Change[], payload: Payload | undefined, rows: RowData[]): void {
    const { store, served, idOf, changed } = this.#parts;
    const { anchors } = store;
    const records = rows.filter((row) => Object(row) === row);
    const updatedIds = new Set(payload?.changes.update?.map(({ id }) => id));
    const added = records.filter((record) => !updatedIds.has(idOf(record)));

    const remap = store.rearrange(() => {
      payload?.added.forEach((held, index) => {
        held.stored = patched(held.stored, added[index] ?? {});
        anchors.register(held);
        // Nothing would tell that the row is there twice, once the source lists it.
        if (idOf(held.stored) == null) for (const anchor of anchors.of(held)) anchor.pin = undefined;
      });
      this.#takeIn(records.filter((record) => anchors.heldOf(record)?.isStored ?? true));
      this.#restoreFed(changes);
      for (const { held } of changes) {
        held.savedAt = served.fetcher.requests.serial;
        held.renew();
      }
      rebase(changes.flatMap((change) => successorOf(change) ?? []));
    });
    changed(remap);
    if (payload) this.#renewAfter(changes);
  }

  /**
   * A transaction may be newer than the answer to a save, or the late echo of an earlier save. Where the two differ, the
   * source is asked. Until then a cell that was saved shows the answer, and the others show the transaction.
   */
  #restoreFed(changes: readonly Change[]): void {
    const fed = this.#fed;
    this.#fed = undefined;
    if (!fed || fed.isEmpty) return;
    for (const [held, own] of byRecord(changes)) {
      const record = fed.over(held.stored);
      if (isEqual(record, held.stored)) continue;
      const saved = updatesIn(own).map(({ prop }) => [prop, held.stored[prop]]);
      held.stored = patched(record, Object.fromEntries(saved));
      void this.#parts.served.renewWhenIdle();
    }
  }

  /** An edited row stays in its place under a sort or a filter, as it does in an array. */
  #renewAfter(changes: readonly Change[]): void {
    const { served } = this.#parts;
    const { groupBy = [], aggregates = [] } = served.criteria ?? {};
    const updates = updatesIn(changes);
    const movesRows = updates.length < changes.length || updates.some(({ prop }) => groupBy.includes(prop));
    if (movesRows) served.renew('all');
    else if (aggregates.length) served.renew('totals');
  }

  #fail(failure: SourceFailure): void {
    const { hot, served, changed } = this.#parts;
    const conflicts = Array.isArray(failure.conflicts) ? failure.conflicts : undefined;
    const theirs = conflicts?.flatMap(({ row }) => (row ? [row] : [])) ?? [];
    this.#takeIn(theirs.map((row) => this.#fed?.over(row) ?? row));
    this.#fed = undefined;
    changed();
    if (failure.status === 409 && !conflicts?.every(({ row }) => row)) served.renew('all');
    hot.kit.report(failure);
  }
}

/** The next change of the same cell, which must count from the value that the source has made of this one. */
function successorOf(change: Change): Change | undefined {
  return change.kind === 'update' ? change.held.updates.find(({ prop }) => prop === change.prop) : undefined;
}
