import { sequence, type CellValue, type Grid, type RowInfo } from '../../../kit/index.js';

export interface Group {
  prop: unknown;
  key: CellValue;
  /** By source column. */
  totals: CellValue[];
  /** How many of the rows after it are in it. */
  size: number;
}

/** What a row has beside its record: its place in an outline, or that it is hidden. */
export interface RowDetails {
  level: number;
  isHidden: boolean;
  isCollapsed: boolean;
  group?: Group;
}

export interface ViewRows {
  /** In the order of the view. -1 is a group's row. */
  sources: number[];
  /** By place in `sources`, for the rows that have any. */
  details: Map<number, RowDetails>;
  /** Whether the records are just those that the totals cover. */
  matchTotals: boolean;
}

type OutlineRow = Partial<RowInfo> & { sourceRow: number; isFoldedAway?: boolean };

function* rowsIn(hot: Grid): Generator<OutlineRow> {
  const { rows } = hot.kit;
  const outline = hot.getPlugin('outline')?.enabled ? hot.getPlugin('outline') : undefined;
  const unfolded = outline?.unfoldedRows();
  if (unfolded) return yield* unfolded;
  for (let row = 0; row < rows.count; row++) {
    yield { sourceRow: rows.toSource(row), ...((outline || rows.isAdded(row)) && hot.getRowInfo(row)) };
  }
}

function groupOf({ kit }: Grid, { sourceRow, group }: OutlineRow): Group | undefined {
  if (!group) return undefined;
  const totals = sequence(0, kit.cols.sourceCount).map((sourceCol) =>
    kit.columnProperties(sourceCol).aggregate ? kit.values.computed(sourceRow, sourceCol) : null,
  );
  return { prop: group.prop, key: group.key, totals, size: 0 };
}

/** How many rows `rowsOfView` gives at least. It makes nothing for each of them. */
export function leastRowsOfView(hot: Grid, includeHidden: boolean): number {
  const { rows } = hot.kit;
  const hierarchy = hot.getPlugin('outline')?.hierarchy;
  let count = 0;
  for (let place = 0; place < (hierarchy?.order.length ?? rows.count); place++) {
    const sourceRow = hierarchy ? hierarchy.order[place] : rows.toSource(place);
    if (!rows.addedRow(sourceRow) && (includeHidden || !rows.hidden.has(sourceRow))) count++;
  }
  return count;
}

/** The rows of the present view, on all its pages. Those that are folded away are in it, as hidden ones. */
export function rowsOfView(hot: Grid, includeHidden: boolean): ViewRows {
  const { treeData, nestedRows } = hot.getSettings();
  const view: ViewRows = { sources: [], details: new Map(), matchTotals: !treeData && !nestedRows };
  const openGroups: Group[] = [];
  for (const row of rowsIn(hot)) {
    const { sourceRow, kind = 'record', level = 0, isFoldedAway = false, expanded } = row;
    const isHidden = hot.kit.rows.hidden.has(sourceRow);
    if (isHidden && !includeHidden) view.matchTotals = false;
    if ((isHidden && !includeHidden) || (kind !== 'record' && !row.group)) continue;

    const group = groupOf(hot, row);
    openGroups.length = Math.min(openGroups.length, level);
    for (const open of openGroups) open.size++;
    if (group) openGroups.push(group);
    // A record with a detail row can be closed too.
    const isCollapsed = expanded === false && Boolean(group ?? treeData ?? nestedRows);
    if (level || group || isHidden || isCollapsed) {
      view.details.set(view.sources.length, { level, group, isCollapsed, isHidden: isHidden || isFoldedAway });
    }
    view.sources.push(group ? -1 : sourceRow);
  }
  // A data source gives no records for a group that is closed.
  view.matchTotals &&= ![...view.details.values()].some(({ group }) => group?.size === 0);
  return view;
}
