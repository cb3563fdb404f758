// Which records a checkbox stands for, as source rows. A group's list also has the rows of its inner groups.
import { allSources, type Grid } from '../../kit/index.js';
import { freeRange } from '../arranging.js';

export type SourceRows = readonly number[] | Int32Array;

export function sourcesOfRow(hot: Grid, row: number): SourceRows {
  const { rows, records } = hot.kit;
  if (!rows.isAdded(row)) return records.isMissing(rows.toSource(row)) ? [] : [rows.toSource(row)];
  if (hot.getSettings().rowSelection === 'single') return [];
  return hot.getPlugin('outline')?.rowsInGroup(row) ?? [];
}

/** Between two rows, in either order. An open group's row is passed over, since the range may end inside that group. */
export function sourcesBetween(hot: Grid, from: number, to: number): number[] {
  const { rows } = hot.kit;
  const counts = (row: number): boolean => from === to || !rows.isAdded(row) || !hot.getRowInfo(row)?.expanded;
  const range = rows.shownBetween(Math.min(from, to), Math.max(from, to));
  return range.flatMap((row) => (counts(row) ? [...sourcesOfRow(hot, row)] : []));
}

/** The records that pass the filters, but for the spare rows. */
export function sourcesOfAll(hot: Grid): SourceRows {
  const { passing, sourceCount } = hot.kit.rows;
  const { maxRows = Infinity, fixedRowsBottom = 0 } = hot.getSettings();
  const sources = passing ?? allSources(sourceCount);
  return sources.subarray(0, Math.min(freeRange(hot, sources).end + fixedRowsBottom, maxRows));
}
