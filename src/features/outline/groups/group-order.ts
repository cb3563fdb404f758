// The order of groups: ascending with blanks last, unless the sort names their column or one that has a total.
import { isPlainObject, type CellProperties, type CellValue, type Grid } from '../../../kit/index.js';
import { sorterOf } from '../../arranging.js';
import type { ColumnSortingSettings } from '../../sorting/settings.js';
import { sortByValue, type SortLevel } from '../../sorting/sort-rows.js';
import type { Totals } from '../../totals/totals.js';
import type { Group } from './group-index.js';

/** The sorted columns, the one that counts most first. */
export function sortLevelsOf(hot: Grid): SortLevel[] {
  const config = sorterOf(hot)?.getSortConfig() ?? [];
  return config.map(({ column, sortOrder }) => ({ sourceCol: hot.kit.cols.toSource(column), sortOrder }));
}

/** What sorts values that are in no column, and totals that are numbers whatever their column holds. */
const plainColumn = (hot: Grid): CellProperties => ({ locale: hot.getSettings().locale }) as CellProperties;

function sortByKey(hot: Grid, indexes: Int32Array, keys: CellValue[], { sourceCol, sortOrder }: SortLevel): void {
  const column = sourceCol < 0 ? plainColumn(hot) : hot.kit.columnProperties(sourceCol);
  const given = [column.multiColumnSorting, column.columnSorting].filter(isPlainObject);
  const settings: ColumnSortingSettings = Object.assign({}, ...given);
  const compare = settings.compareFunctionFactory?.(sortOrder, column, settings);
  if (compare) indexes.sort((a, b) => compare(keys[a], keys[b]));
  else sortByValue(indexes, keys, column, sortOrder === 'asc' ? 1 : -1);
}

/**
 * Sorts the groups of one level, whose keys are in `keyCol` or in no column. Without `totals`, only the keys count.
 * Each pass is stable, so the last one counts most.
 */
export function sortGroups(hot: Grid, groups: Group[], keyCol: number, sort: SortLevel[], totals?: Totals): Group[] {
  if (groups.length < 2) return groups;
  const indexes = Int32Array.from(groups.keys());
  const keys = groups.map(({ key }) => key);
  const isSortedByKey = sort.some(({ sourceCol }) => sourceCol === keyCol);
  if (!isSortedByKey) sortByKey(hot, indexes, keys, { sourceCol: keyCol, sortOrder: 'asc' });

  for (const level of sort.toReversed()) {
    const column = hot.kit.columnProperties(level.sourceCol);
    if (level.sourceCol === keyCol) {
      sortByKey(hot, indexes, keys, level);
    } else if (totals && column.aggregate) {
      const values = groups.map((group) => totals.of(group, level.sourceCol)?.value);
      const isNumber = column.aggregate === 'sum' || column.aggregate === 'avg' || column.aggregate === 'count';
      sortByValue(indexes, values, isNumber ? plainColumn(hot) : column, level.sortOrder === 'asc' ? 1 : -1);
    }
  }
  return Array.from(indexes, (index) => groups[index]);
}
