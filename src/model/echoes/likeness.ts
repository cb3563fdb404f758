// Whether what comes back from an app's store or a server is what the grid had.
import type { CellValue, RowData } from '../../api/data.js';
import type { Column } from '../records/shape.js';
import { isEmpty, isEqual } from '../basics/values.js';

function asSent(value: CellValue): unknown {
  const sent: unknown = typeof value?.toJSON === 'function' ? value.toJSON() : value;
  if (isEmpty(sent) || Number.isNaN(sent)) return '';
  return typeof sent === 'object' ? sent : String(sent);
}

/** Whether two values are the same, but for what cloning, JSON or a form does to them. */
export function isAlike(a: CellValue, b: CellValue): boolean {
  return Object.is(a, b) || isEqual(asSent(a), asSent(b));
}

export function showsAlike(a: RowData, b: RowData, columns: readonly Column[]): boolean {
  return a === b || columns.every(({ field }) => isAlike(field.read(a), field.read(b)));
}

/** Whether `saved` is the new record `draft`, to which its owner has added an id and perhaps other values. */
export function isSavedDraft(draft: RowData, saved: RowData, columns: readonly Column[], id: unknown): boolean {
  const filled = columns.filter(({ field }) => !isEmpty(field.read(draft)));
  // A blank record would pass for any other, so it must still be blank.
  const compared = filled.length ? filled : columns.filter(({ field }) => field.read(saved) !== id);
  return showsAlike(draft, saved, compared);
}
