import { sequence, type ColumnState, type FilterState, type Grid, type GridState } from '../../kit/index.js';
import { sorterOf } from '../arranging.js';
import { identityOf } from '../filters/tests.js';
import { isWidth, VERSION } from './check.js';
import { columnIds } from './column-ids.js';
import { toStateValue } from './values.js';

export function frozenCount(hot: Grid): number {
  const { fixedColumnsStart, fixedColumnsLeft } = hot.getSettings();
  return Math.min(fixedColumnsStart || fixedColumnsLeft || 0, hot.countCols());
}

function captureColumns(hot: Grid, ids: string[]): ColumnState[] {
  const { cols } = hot.kit;
  const frozen = frozenCount(hot);
  return sequence(0, cols.count).map((col) => {
    const sourceCol = cols.toSource(col);
    return {
      id: ids[sourceCol],
      ...(isWidth(cols.sizes.get(sourceCol)) && { width: cols.sizes.get(sourceCol) }),
      ...(cols.hidden.has(sourceCol) && { hidden: true }),
      ...(col < frozen && { frozen: true }),
    };
  });
}

function captureFilters(hot: Grid, ids: string[]): FilterState[] {
  return (hot.getPlugin('filters')?.applied ?? []).map(({ column: sourceCol, operation, conditions }) => {
    const column = hot.kit.columnProperties(sourceCol);
    const written = conditions.map(({ name, args }) => {
      const values = name === 'by_value' ? [args[0].map((value: unknown) => identityOf(value, column))] : args;
      return { name, args: values.map((value) => toStateValue(value, column)) };
    });
    return { column: ids[sourceCol], operation, conditions: written };
  });
}

/** The state that a grid is in. */
export function capture(hot: Grid): GridState {
  const ids = columnIds(hot);
  const idAt = (col: number): string | undefined => ids[hot.kit.cols.toSource(col)];
  const sort = sorterOf(hot)?.getSortConfig() ?? [];
  const groups = hot.getPlugin('outline')?.getGroupBy() ?? [];
  const pagination = hot.getPlugin('pagination');
  return {
    version: VERSION,
    columns: captureColumns(hot, ids),
    sort: sort.map(({ column, sortOrder }) => ({ column: idAt(column) as string, order: sortOrder })),
    filters: captureFilters(hot, ids),
    groups: groups.map((prop) => idAt(hot.propToCol(prop)) ?? String(prop)),
    ...(pagination?.enabled && { page: pagination.place }),
  };
}
