import { isEqual, sequence } from '../../kit/index.js';
import type { ColumnState, FilterState, Grid, GridState } from '../../kit/index.js';
import { sorterOf } from '../arranging.js';
import type { ColumnConditions } from '../filters/conditions.js';
import type { GroupProp } from '../outline/settings.js';
import { capture, frozenCount } from './capture.js';
import { columnIds } from './column-ids.js';
import { fromStateValue } from './values.js';

/** The source column of each id. */
type Sources = ReadonlyMap<string, number>;

/** A column that the state does not know goes behind the one that the app has put before it. */
function orderWithNewcomers(known: number[], count: number): number[] {
  const order = [...known];
  const isKnown = new Set(known);
  for (const sourceCol of sequence(0, count)) {
    if (!isKnown.has(sourceCol)) order.splice(order.indexOf(sourceCol - 1) + 1, 0, sourceCol);
  }
  return order;
}

function freeze(hot: Grid, count: number): void {
  if (count === frozenCount(hot)) return;
  // The setting has two names, and the app's is the one to change.
  const { fixedColumnsStart, fixedColumnsLeft } = hot.getSettings();
  hot.updateSettings({ [fixedColumnsLeft && !fixedColumnsStart ? 'fixedColumnsLeft' : 'fixedColumnsStart']: count });
}

function restoreColumns(hot: Grid, columns: ColumnState[], sources: Sources): void {
  const { cols } = hot.kit;
  const known = new Map(columns.filter(({ id }) => sources.has(id)).map((one) => [sources.get(one.id) as number, one]));
  if (!known.size) return;

  const order = orderWithNewcomers([...known.keys()], cols.sourceCount);
  const isMoved = order.some((sourceCol, col) => sourceCol !== col);
  cols.setOrder('moved', isMoved ? Int32Array.from(order) : null);
  for (const [sourceCol, { width }] of known) cols.setSize(sourceCol, width);
  const hidden = order.filter((sourceCol) =>
    known.has(sourceCol) ? known.get(sourceCol)?.hidden : cols.hidden.has(sourceCol),
  );
  // If the columns that were shown are all gone, there would be no header left to bring the others back from.
  cols.setHidden(hidden.length < order.length ? hidden : []);
  freeze(hot, order.findLastIndex((sourceCol) => known.get(sourceCol)?.frozen) + 1);
  hot.kit.resize();
}

function restoreSort(hot: Grid, sort: NonNullable<GridState['sort']>, sources: Sources): void {
  // Only a column's first mention can decide anything.
  const orders = new Map<string, 'asc' | 'desc'>();
  for (const { column, order } of sort) if (!orders.has(column)) orders.set(column, order);
  const config = [...orders].map(([id, sortOrder]) => ({
    column: hot.kit.cols.toVisual(sources.get(id) ?? -1),
    sortOrder,
  }));
  sorterOf(hot)?.sort(config.filter(({ column }) => hot.kit.cols.has(column)));
}

function restoreFilters(hot: Grid, stack: FilterState[], sources: Sources): void {
  const filters = hot.getPlugin('filters');
  if (!filters?.enabled) return;
  const entries = stack.map(({ column, operation, conditions }) => ({
    column: sources.get(column) ?? -1,
    operation,
    conditions: conditions.map(({ name, args }) => ({ name, args: args.map(fromStateValue) })),
  }));
  filters.importConditions(entries.filter(({ column }) => hot.kit.cols.has(column)) as ColumnConditions[]);
  filters.filter();
}

function restoreGroups(hot: Grid, groups: string[], sources: Sources): void {
  const { groupBy, treeData, nestedRows } = hot.getSettings();
  if (treeData || nestedRows) return;
  const isOfRecords = (prop: string): boolean =>
    [groupBy].flat().includes(prop) || (hot.countSourceRows() > 0 && hot.getSourceDataAtCell(0, prop) !== undefined);
  const props = [...new Set(groups)].flatMap((id): GroupProp[] => {
    const sourceCol = sources.get(id);
    if (sourceCol === undefined) return isOfRecords(id) ? [id] : [];
    const { prop } = hot.kit.columnProperties(sourceCol);
    return typeof prop === 'function' ? [] : [prop];
  });
  const outline = hot.getPlugin('outline');
  if (outline?.enabled) outline.setGroupBy(props);
  else if (props.length) hot.updateSettings({ groupBy: props });
}

/** Puts a grid in a state that has been checked. What is already so is not done again, and raises no event. */
export function restore(hot: Grid, state: GridState): void {
  const sources = new Map(columnIds(hot).map((id, sourceCol) => [id, sourceCol]));
  const present = capture(hot);
  const changed = <Key extends keyof GridState>(key: Key): GridState[Key] | undefined =>
    JSON.stringify(state[key]) === JSON.stringify(present[key]) ? undefined : state[key];
  const [columns, sort, filters, groups] = [changed('columns'), changed('sort'), changed('filters'), changed('groups')];

  hot.batch(() => {
    if (columns) restoreColumns(hot, columns, sources);
    if (sort) restoreSort(hot, sort, sources);
    if (filters) restoreFilters(hot, filters, sources);
    if (groups) restoreGroups(hot, groups, sources);
    const pagination = hot.getPlugin('pagination');
    if (state.page && pagination?.enabled && !isEqual(state.page, pagination.place)) pagination.place = state.page;
  });
}
