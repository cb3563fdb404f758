import { classesIn, type CellProperties } from '../../kit/index.js';
import type { Change } from './saving/changes.js';
import type { HeldRecord } from './saving/held-record.js';
import { reasonOf } from './status-bar.js';

export function isAbout(change: Change, { prop }: CellProperties): boolean {
  // Nothing tells which keys an accessor shows.
  if (change.kind !== 'update' || typeof prop === 'function') return true;
  return String(prop) === change.prop || String(prop).startsWith(`${change.prop}.`);
}

/** Marks a cell whose value is not saved yet, and gives the reason if its save has failed. */
export function markUnsaved(cell: CellProperties, held: HeldRecord): void {
  const changes = held.changes.filter((change) => isAbout(change, cell));
  if (!changes.length) return;
  const { failure } = changes[changes.length - 1].save;
  const given = [cell.className ?? []].flat().join(' ');
  cell.className = [...classesIn(given), 'htUnsaved', ...(failure ? ['htSaveFailed'] : [])];
  if (!failure) return;
  cell.valid = false;
  cell.invalidReason = cell.instance.kit.phrase('Could not save: {reason}', {
    reason: reasonOf(cell.instance, failure),
  });
}
