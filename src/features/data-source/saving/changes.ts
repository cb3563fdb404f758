// Unsaved changes, and what a data source is told of them.
import { isEmpty, isEqual, type CellValue, type RowData, type SourceChanges } from '../../../kit/index.js';
import type { SourceFailure } from '../../../kit/index.js';
import { existsAfter, updatesIn, withValues, type HeldRecord } from './held-record.js';

interface Common {
  held: HeldRecord;
  save: Save;
}

export interface Update extends Common {
  kind: 'update';
  prop: string;
  value: CellValue;
  previous: CellValue;
}

export type Change = Update | (Common & { kind: 'add' | 'remove' });

/** The changes of one step. */
export interface Save {
  changes: Change[];
  /** Why it is not saved. It waits for a retry while it has one. */
  failure?: SourceFailure;
  /** What was last sent. While the changes stay the same, a retry sends just that. */
  sent?: Payload;
  /** Whether `sent` may have been done, although it failed. */
  mayBeDone?: boolean;
}

export interface Payload {
  changes: SourceChanges;
  /** The records of `changes.add`, in the same order. */
  added: HeldRecord[];
}

export function byRecord(changes: readonly Change[]): Map<HeldRecord, Change[]> {
  const groups = new Map<HeldRecord, Change[]>();
  for (const change of changes) {
    if (!groups.has(change.held)) groups.set(change.held, []);
    groups.get(change.held)?.push(change);
  }
  return groups;
}

/** Whether the network or a gateway failed, and not the source itself. `fetch` rejects with a `TypeError`. */
function mayHaveArrived({ status, name, cause }: SourceFailure): boolean {
  if (status !== undefined) return status >= 502;
  const names = [name, (cause as Error | undefined)?.name];
  return names.some((one) => /^(Type|Network|Timeout|Abort)Error$/.test(one ?? ''));
}

/** Whether it says nothing of the changes themselves, as when a person must sign in again or the server is down. */
const isTurnedAway = ({ status = 0 }: SourceFailure): boolean => status >= 500 || [401, 408, 429].includes(status);

/** A doubt lasts until the source has judged the changes. */
export function noteFailure(save: Save, failure: SourceFailure): void {
  save.failure = failure;
  save.mayBeDone = mayHaveArrived(failure) || (save.mayBeDone && isTurnedAway(failure));
}

/** Whether a save has failed in such a way that it may have been done all the same. */
export const isInDoubt = ({ sent, failure, mayBeDone }: Save): boolean => Boolean(sent && failure && mayBeDone);

/** `crypto.randomUUID` is missing on pages that come over plain HTTP. */
const randomId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(4)), (n) => n.toString(36)).join('-');

/** Each prop's last value and its first `previous`, but for the props that have come back to where they were. */
function netUpdate(updates: Update[]): { values: RowData; previous: RowData } | undefined {
  const last = new Map(updates.map(({ prop, value }) => [prop, value ?? null]));
  const first = new Map(updates.toReversed().map(({ prop, previous }) => [prop, previous ?? null]));
  const props = [...last.keys()].filter((prop) => !isEqual(last.get(prop), first.get(prop)));
  const pick = (from: Map<string, CellValue>): RowData => Object.fromEntries(props.map((one) => [one, from.get(one)]));
  return props.length ? { values: pick(last), previous: pick(first) } : undefined;
}

/** Blank values are left out, so that the database's defaults apply. */
const withoutBlanks = (record: RowData): RowData =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => !isEmpty(value)));

/** What `changes` come to, or nothing if they cancel out. */
export function payloadOf(changes: readonly Change[], idOf: (held: HeldRecord) => CellValue): Payload | undefined {
  const lists: Required<Omit<SourceChanges, 'saveId'>> = { add: [], update: [], remove: [] };
  const added: HeldRecord[] = [];
  for (const [held, own] of byRecord(changes)) {
    const exists = existsAfter(own, held.isStored);
    if (exists && !held.isStored) {
      added.push(held);
      lists.add.push(withoutBlanks(withValues(held.stored, updatesIn(own))));
    } else if (exists) {
      const update = netUpdate(updatesIn(own));
      if (update) lists.update.push({ id: idOf(held), ...update });
    } else if (held.isStored) {
      lists.remove.push(idOf(held));
    }
  }
  const filled = Object.entries(lists).filter(([, list]) => list.length);
  return filled.length ? { changes: { ...Object.fromEntries(filled), saveId: randomId() }, added } : undefined;
}
