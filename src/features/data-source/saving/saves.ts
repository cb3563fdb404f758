// The queue of saves. Each step of editing is one save, and one is sent at a time. A save that fails stays, with its
// changes on show, and lets later ones pass. One that touches the same cell or row takes those changes along, unless it
// is in doubt whether they were done: then it waits for them.
import { isEqual, type CellValue, type RowData } from '../../../kit/index.js';
import type { SaveResult, SourceChanges, SourceFailure } from '../../../kit/index.js';
import { byRecord, isInDoubt, noteFailure, payloadOf, type Change, type Payload, type Save } from './changes.js';
import { existsAfter, updatesIn, withValues, type HeldRecord } from './held-record.js';

interface Owner {
  send(changes: SourceChanges): Promise<SaveResult | void>;
  /** Throws for a record that has none. */
  idOf(held: HeldRecord): CellValue;
  /** Takes in the rows that the source gave back. It is the moment to show the outcome. */
  succeed(changes: readonly Change[], payload: Payload | undefined, rows: RowData[]): void;
  fail(failure: SourceFailure): void;
}

type NewChange = { kind: 'add' | 'remove' } | { kind: 'update'; prop: string; value: CellValue; previous: CellValue };

const isConflict = ({ failure }: Save): boolean => failure?.status === 409;

export class Saves {
  readonly #owner: Owner;
  /** Those that are not done, in their order. */
  #saves: Save[] = [];
  /** The one that the running step adds to. */
  #open: Save = { changes: [] };
  #sending: Save | undefined;
  #drained: Promise<void> | undefined;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** How many cells and rows have a change that is not saved. */
  get pending(): number {
    const counts = [...byRecord(this.#saves.flatMap(({ changes }) => changes))].map(([, own]) =>
      own.some(({ kind }) => kind !== 'update') ? 1 : new Set(updatesIn(own).map(({ prop }) => prop)).size,
    );
    return counts.reduce((sum, count) => sum + count, 0);
  }

  get failed(): Save[] {
    return this.#saves.filter(({ failure }) => failure);
  }

  note(held: HeldRecord, details: NewChange): void {
    const change: Change = { ...details, held, save: this.#open };
    this.#open.changes.push(change);
    held.changes.push(change);
  }

  /** The step has ended. */
  close(): void {
    if (!this.#open.changes.length) return;
    this.#saves.push(this.#open);
    this.#open = { changes: [] };
    void this.#drain();
  }

  /** Sends the failed ones again. After a conflict, that overwrites what the other person saved. */
  retry(): Promise<void> {
    for (const save of this.failed) {
      if (isConflict(save)) rebase(save.changes);
      save.failure = undefined;
    }
    return this.#drain();
  }

  /** Gives up all that are not under way, and returns their changes. */
  revert(): Change[] {
    const changes = this.#saves.filter((save) => save !== this.#sending).flatMap((save) => save.changes);
    this.#forget(changes);
    return changes;
  }

  /** A record has come from the source. If it has a value whose save seemed to fail, only the answer was lost. */
  reconcile(held: HeldRecord): void {
    const { updates, stored } = held;
    const arrived = updates.filter(
      (update) =>
        update.save.failure &&
        // A save that adds or removes rows must stay as it was sent, or it could be done twice.
        update.save.changes.every(({ kind }) => kind === 'update') &&
        isEqual(stored[update.prop] ?? null, update.value ?? null) &&
        updates.every((other) => other === update || other.prop !== update.prop),
    );
    if (arrived.length) this.#forget(arrived);
  }

  #drain(): Promise<void> {
    const next = (): Save | undefined => this.#saves.find(({ failure }) => !failure);
    const sendAll = async (): Promise<void> => {
      try {
        for (let save = next(); save; save = next()) await this.#attempt(save);
      } finally {
        this.#drained = undefined;
      }
    };
    if (next()) this.#drained ??= sendAll();
    return this.#drained ?? Promise.resolve();
  }

  async #attempt(save: Save): Promise<void> {
    const overtaken = this.#overtaken(save);
    const doubtful = overtaken.find((change) => isInDoubt(change.save))?.save;
    if (!doubtful) {
      this.#adopt(save, overtaken);
      return this.#send(save);
    }
    // What `save` must say depends on whether that one was done. Sending it again finds out, and repeats nothing.
    doubtful.failure = undefined;
    await this.#send(doubtful, save);
  }

  /** The failed changes that `save` cannot pass: those of its cells, and all of a row that either adds or removes. */
  #overtaken(save: Save): Change[] {
    return [...byRecord(save.changes)].flatMap(([held, own]) => {
      const earlier = held.changes.slice(0, held.changes.indexOf(own[0])).filter((change) => change.save.failure);
      if ([...earlier, ...own].some(({ kind }) => kind !== 'update')) return earlier;
      return updatesIn(earlier).filter(({ prop }) => updatesIn(own).some((update) => update.prop === prop));
    });
  }

  #adopt(save: Save, changes: Change[]): void {
    if (!changes.length) return;
    rebase(changes.filter((change) => isConflict(change.save)));
    this.#takeOutOfSaves(changes);
    for (const change of changes) change.save = save;
    save.changes = [...changes, ...save.changes];
    save.sent = undefined;
  }

  /** If it is in doubt whether `save` was done, `dependent` fails with it. */
  async #send(save: Save, dependent?: Save): Promise<void> {
    let rows: RowData[] = [];
    this.#sending = save;
    try {
      save.sent ??= payloadOf(save.changes, this.#owner.idOf);
      const result = await (save.sent && this.#owner.send(save.sent.changes));
      if (Array.isArray(result?.rows)) rows = result.rows;
    } catch (error) {
      // Whoever hears of the failure may revert it.
      this.#sending = undefined;
      const failure = Object(error) === error ? (error as SourceFailure) : new Error(String(error));
      noteFailure(save, failure);
      if (dependent && isInDoubt(save)) dependent.failure = failure;
      if (isConflict(save)) this.#holdBackAfter(failure);
      return this.#owner.fail(failure);
    }
    this.#sending = undefined;

    const { changes, sent } = save;
    for (const [held, own] of byRecord(changes)) {
      held.stored = withValues(held.stored, updatesIn(own));
      held.isStored = existsAfter(own, held.isStored);
    }
    this.#forget(changes);
    this.#owner.succeed(changes, sent, rows);
  }

  /** What was typed before a conflict was known is no decision to overwrite, so it fails with it. */
  #holdBackAfter(conflict: SourceFailure): void {
    for (const save of this.#saves) {
      if (this.#overtaken(save).some((change) => change.save.failure === conflict)) save.failure ??= conflict;
    }
  }

  #forget(changes: readonly Change[]): void {
    this.#takeOutOfSaves(changes);
    for (const [held, own] of byRecord(changes)) {
      held.changes = held.changes.filter((change) => !own.includes(change));
      held.renew();
    }
  }

  #takeOutOfSaves(changes: readonly Change[]): void {
    const leaving = new Set(changes);
    for (const save of new Set(changes.map((change) => change.save))) {
      save.changes = save.changes.filter((change) => !leaving.has(change));
      save.sent = undefined;
    }
    this.#saves = this.#saves.filter((save) => save.changes.length);
  }
}

/** Makes changes count from what the source is now known to have. */
export function rebase(changes: readonly Change[]): void {
  for (const update of updatesIn(changes)) {
    update.previous = update.held.stored[update.prop];
    update.save.sent = undefined;
  }
}
