import { countWhile } from '../../model/basics/splice.js';
import { SHEET_COLS, SHEET_ROWS } from '../limits.js';
import { referenceText, type Rewording, type WrittenReference } from './template.js';

/** Rows or columns that have gone into a sheet or out of it. */
export interface Splice {
  axis: 'rows' | 'cols';
  isInsertion: boolean;
  /** In ascending order: where the new ones are now, or where the removed ones were. */
  indexes: readonly number[];
}

/** Where a run of rows or columns is after a splice, or `undefined` if all of it is gone. */
export function runAfter(splice: Splice, first: number, last = first): [first: number, last: number] | undefined {
  const { indexes, isInsertion } = splice;
  if (isInsertion) {
    const after = (old: number): number => old + countWhile(indexes.length, (nth) => indexes[nth] - nth <= old);
    return [after(first), after(last)];
  }
  const keptBefore = (old: number): number => old - countWhile(indexes.length, (nth) => indexes[nth] < old);
  const [start, end] = [keptBefore(first), keptBefore(last + 1)];
  return start < end ? [start, end - 1] : undefined;
}

function referenceAfter(reference: WrittenReference, splice: Splice): string {
  const { range } = reference;
  const [start, end] = splice.axis === 'rows' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const first = range[start];
  if (first === null) return reference.text;
  const run = runAfter(splice, first, range[end] ?? first);
  if (!run) return '#REF!';
  if (run[0] === first && run[1] === range[end]) return reference.text;
  const edge = (splice.axis === 'rows' ? SHEET_ROWS : SHEET_COLS) - 1;
  return referenceText({ ...reference, range: { ...range, [start]: run[0], [end]: Math.min(run[1], edge) } });
}

export const afterSplice =
  (splice: Splice): Rewording =>
  (reference) =>
    referenceAfter(reference, splice);
