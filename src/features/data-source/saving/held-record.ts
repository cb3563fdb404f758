import { isEqual, type Prop, type RowData } from '../../../kit/index.js';
import type { Change, Update } from './changes.js';

/** A record that has been worked on. It is kept, with its unsaved changes, whatever becomes of its block. */
export class HeldRecord {
  /** As the source last had it, or as it was when it was added here. */
  stored: RowData;
  /** Whether the source has it. */
  isStored: boolean;
  /** What the grid shows: `stored`, with the unsaved values. */
  record: RowData;
  /** Those that are not saved yet, oldest first. */
  changes: Change[] = [];
  /** Requests up to this number were made before its last save had ended, and may bring older values. */
  savedAt = 0;
  /** What the record was when an editor opened, by the prop of its cell, until that edit is written or dropped. */
  readonly seenByEditors = new Map<Prop, RowData>();

  constructor(record: RowData, isStored: boolean) {
    this.stored = this.record = record;
    this.isStored = isStored;
  }

  /** Whether it will be in the source once its changes are saved. */
  get exists(): boolean {
    return existsAfter(this.changes, this.isStored);
  }

  get updates(): Update[] {
    return updatesIn(this.changes);
  }

  /** Works out `record` again. */
  renew(): void {
    const next = withValues(this.stored, this.updates);
    if (!isEqual(next, this.record)) this.record = next;
  }
}

export const updatesIn = (changes: readonly Change[]): Update[] => changes.filter((change) => change.kind === 'update');

export function existsAfter(changes: readonly Change[], existsBefore: boolean): boolean {
  const last = changes.findLast(({ kind }) => kind !== 'update');
  return last ? last.kind === 'add' : existsBefore;
}

/** A copy of a record, of the same class, with other values. */
export function patched(record: RowData, values: object): RowData {
  if (Array.isArray(record)) return Object.assign(record.slice(), values);
  return Object.setPrototypeOf({ ...record, ...values }, Object.getPrototypeOf(record));
}

export function withValues(record: RowData, updates: readonly Update[]): RowData {
  return updates.length ? patched(record, Object.fromEntries(updates.map(({ prop, value }) => [prop, value]))) : record;
}
