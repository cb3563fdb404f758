// A merge belongs to records and columns, and not to places. It shows wherever they stand together.
import { countWhile, sequence, type Area, type Axis, type Remap, type Span } from '../../kit/index.js';

/** By source indexes. It shows the cell of its first row and first column. */
export interface Merge {
  readonly rows: readonly number[];
  readonly cols: readonly number[];
}

export type Side = keyof Merge;
export type Axes = Readonly<Record<Side, Axis>>;

/** One cell needs no merge. */
export const isMerge = ({ rows, cols }: Merge): boolean => rows.length * cols.length > 1;

export function mergeOver({ row, col, lastRow, lastCol }: Area, axes: Axes): Merge {
  return {
    rows: sequence(row, lastRow - row + 1).map((visual) => axes.rows.toSource(visual)),
    cols: sequence(col, lastCol - col + 1).map((visual) => axes.cols.toSource(visual)),
  };
}

/** The first and last visual index of these entries, unless one of them is filtered out. */
function extentOf(sources: readonly number[], axis: Axis): [first: number, last: number] | undefined {
  let [first, last] = [Infinity, -1];
  for (const source of sources) {
    const visual = axis.toVisual(source);
    if (!axis.has(visual)) return undefined;
    first = Math.min(first, visual);
    last = Math.max(last, visual);
  }
  return [first, last];
}

function runOf(sources: readonly number[], axis: Axis): [first: number, last: number] | undefined {
  const extent = extentOf(sources, axis);
  return extent && extent[1] - extent[0] === sources.length - 1 ? extent : undefined;
}

/** Where a merge is on screen, or `undefined` while its rows or its columns are parted. Their order does not matter. */
export function spanOf(merge: Merge, axes: Axes): Span | undefined {
  const [rows, cols] = [runOf(merge.rows, axes.rows), runOf(merge.cols, axes.cols)];
  if (!rows || !cols) return undefined;
  const anchor = { row: axes.rows.toVisual(merge.rows[0]), col: axes.cols.toVisual(merge.cols[0]) };
  const area = { row: rows[0], col: cols[0], lastRow: rows[1], lastCol: cols[1] };
  return anchor.row === area.row && anchor.col === area.col ? area : { ...area, anchor };
}

/** `sources` and the entries that stand between them, if `mayJoin` holds for each of those. Else `sources` alone. */
export function withGaps(
  sources: readonly number[],
  axis: Axis,
  mayJoin: (visual: number) => boolean,
): readonly number[] {
  const [first, last] = extentOf(sources, axis) ?? [0, -1];
  if (last - first < sources.length) return sources;
  const members = new Set(sources);
  const joining: number[] = [];
  for (let visual = first; visual <= last; visual++) {
    const source = axis.toSource(visual);
    if (members.has(source)) continue;
    if (axis.isAdded(visual) || !mayJoin(visual)) return sources;
    joining.push(source);
  }
  return [...sources, ...joining];
}

/** Whether a source index is that of an entry which was just inserted among `countBefore` others. */
export function isInserted(source: number, remap: Remap, countBefore: number): boolean {
  const before = countWhile(countBefore, (old) => remap(old) < source);
  return before === countBefore || remap(before) !== source;
}

/** A merge after its rows or columns got new source indexes. It loses those that are gone. */
export function remapped(merge: Merge, side: Side, remap: Remap): Merge {
  if (merge[side].every((source) => remap(source) === source)) return merge;
  return { ...merge, [side]: merge[side].map((source) => remap(source)).filter((source) => source >= 0) };
}
