// Reads the `mergeCells` setting.
import { badValue, sequence, type Grid } from '../../kit/index.js';
import { isMerge } from './merge.js';
import type { MergeStore } from './merge-store.js';
import type { MergedCell } from './settings.js';

/** An error names this many bad merges, and counts the rest. */
const MOST_NAMED = 5;

export const nameOf = ({ row, col, rowspan = 1, colspan = 1 }: MergedCell): string =>
  `{ row: ${row}, col: ${col}, rowspan: ${rowspan}, colspan: ${colspan} }`;

export function listIn(setting: unknown): readonly MergedCell[] {
  if (Array.isArray(setting)) return setting as MergedCell[];
  if (setting === true) return [];
  if (typeof setting !== 'object') throw badValue('mergeCells', setting, 'true or a list of merged cells');
  return listIn((setting as { cells?: unknown }).cells ?? []);
}

/** Why cells of these source columns cannot be merged, if they cannot. */
export function conflictIn({ kit }: Grid, sourceCols: readonly number[]): string | undefined {
  const col = sourceCols.find((sourceCol) => kit.columnProperties(sourceCol).spanRows);
  return col === undefined ? undefined : `is in column ${col}, which has spanRows`;
}

function isWellFormed(cell: MergedCell | undefined): cell is MergedCell {
  const { row, col, rowspan = 1, colspan = 1 } = cell ?? {};
  const isFrom = (least: number, count = NaN): boolean => Number.isInteger(count) && count >= least;
  return isFrom(0, row) && isFrom(0, col) && isFrom(1, rowspan) && isFrom(1, colspan);
}

/** Puts the merges of a list into `store`, in place of all others. Those that cannot be are left out and reported. */
export function declare(hot: Grid, store: MergeStore, list: readonly MergedCell[]): void {
  const { rows, cols } = hot.kit;
  const add = (cell: MergedCell): string | undefined => {
    const { row, col, rowspan = 1, colspan = 1 } = cell;
    if (row + rowspan > rows.sourceCount || col + colspan > cols.sourceCount) {
      return `leaves the table of ${rows.sourceCount} rows and ${cols.sourceCount} columns`;
    }
    const merge = { rows: sequence(row, rowspan), cols: sequence(col, colspan) };
    const [other] = store.touching(merge);
    if (other) {
      const size = { rowspan: other.rows.length, colspan: other.cols.length };
      return `overlaps ${nameOf({ row: other.rows[0], col: other.cols[0], ...size })}`;
    }
    const conflict = conflictIn(hot, merge.cols);
    if (!conflict && isMerge(merge)) store.add(merge);
    return conflict;
  };

  store.reset();
  const faults = list.flatMap((cell, index) => {
    if (!isWellFormed(cell)) return `entry ${index} needs a row and a col from 0, and a rowspan and a colspan from 1`;
    const fault = add(cell);
    return fault ? `${nameOf(cell)} ${fault}` : [];
  });
  if (!faults.length) return;
  const more = faults.length > MOST_NAMED ? `; and ${faults.length - MOST_NAMED} more` : '';
  hot.kit.report(new RangeError(`hot-grid: in mergeCells, ${faults.slice(0, MOST_NAMED).join('; ')}${more}.`));
}
