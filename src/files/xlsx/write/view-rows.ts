import { sequence, type CellValue, type Grid } from '../../../kit/index.js';

/** What a row has beside its record: its place in an outline, or that it is hidden. */
export interface RowDetails {
  level?: number;
  isHidden?: boolean;
  isCollapsed?: boolean;
  group?: { prop: unknown; key: CellValue; totalOf(sourceCol: number): CellValue };
}

export interface ViewRows {
  /** In the order of the view. -1 is a group's row. */
  sources: number[];
  /** By place in `sources`, for the rows that have any. */
  details: Map<number, RowDetails>;
}

/** The rows of the present view, on all its pages. */
export function rowsOfView(hot: Grid, includeHidden: boolean): ViewRows {
  const { rows } = hot.kit;
  const view: ViewRows = { sources: [], details: new Map() };
  for (const row of sequence(0, rows.count)) {
    const source = rows.toSource(row);
    const isHidden = rows.hidden.has(source);
    if (rows.isAdded(row) || (isHidden && !includeHidden)) continue;
    if (isHidden) view.details.set(view.sources.length, { isHidden });
    view.sources.push(source);
  }
  return view;
}
