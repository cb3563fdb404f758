import type { MergePattern, WrittenCell } from '../merge-patterns.js';
import { isMerge, withGaps, type Axes, type Merge } from './merge.js';

function columnsByRow(cells: readonly WrittenCell[]): Map<number, Set<number>> {
  const byRow = new Map<number, Set<number>>();
  for (const { sourceRow, sourceCol } of cells) {
    byRow.set(sourceRow, (byRow.get(sourceRow) ?? new Set<number>()).add(sourceCol));
  }
  return byRow;
}

/** Gives a test of whether a merge has one of these cells. A large paste that meets no merge builds no index. */
export function hasAnyOf(cells: readonly WrittenCell[]): (merge: Merge) => boolean {
  let byRow: Map<number, Set<number>> | undefined;
  return ({ rows, cols }) => {
    byRow ??= columnsByRow(cells);
    return rows.some((row) => cols.some((col) => byRow?.get(row)?.has(col)));
  };
}

/** The merges that repeating a pattern over these source rows and columns makes. Those at the end are cut short. */
export function tile({ height, width, areas }: MergePattern, block: Merge, axes: Axes): Merge[] {
  const part = (side: keyof Merge, first: number, last: number): readonly number[] => {
    const axis = axes[side];
    const sources = block[side].slice(first, last + 1).filter((source) => source >= 0 && source < axis.sourceCount);
    // Hidden rows and columns get no values, but must not part a merge.
    return withGaps(sources, axis, (visual) => axis.isHidden(visual));
  };
  const merges: Merge[] = [];
  for (let top = 0; areas.length && top < block.rows.length; top += height) {
    for (let start = 0; start < block.cols.length; start += width) {
      for (const { row, col, lastRow, lastCol } of areas) {
        merges.push({
          rows: part('rows', top + row, top + lastRow),
          cols: part('cols', start + col, start + lastCol),
        });
      }
    }
  }
  return merges.filter(isMerge);
}
