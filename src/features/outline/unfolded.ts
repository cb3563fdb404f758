import type { Grid, RowInfo } from '../../kit/index.js';
import type { Hierarchy } from './hierarchy.js';

/** A row of the whole outline, for a file that must have the rows which are folded away too. */
export interface UnfoldedRow extends RowInfo {
  /** A group has one too, by which `kit.values` gives its totals. */
  sourceRow: number;
  isFoldedAway: boolean;
}

export function unfoldedRows({ kit }: Grid, hierarchy: Hierarchy): UnfoldedRow[] {
  let foldEnd = 0;
  const rows = Array.from(hierarchy.order, (sourceRow, place): UnfoldedRow => {
    const isFoldedAway = place < foldEnd;
    if (!isFoldedAway && hierarchy.closed[place]) foldEnd = hierarchy.endOf(place);
    const info = kit.rows.addedRow(sourceRow)?.info?.() ?? {
      kind: 'record',
      level: 0,
      record: kit.records.at(sourceRow),
    };
    if (info.kind === 'record') hierarchy.describe(sourceRow, info);
    return { ...info, sourceRow, isFoldedAway };
  });
  return rows.filter(({ kind }) => kind !== 'loading');
}
