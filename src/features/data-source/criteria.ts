// What the grid's sort, filters and groups ask of a data source.
import { DAY, isEmpty, localWallTime, sequence, stringify } from '../../kit/index.js';
import type { CellProperties, CellValue, Grid, QueryAggregate, QueryFilter, QuerySort } from '../../kit/index.js';
import { sorterOf } from '../arranging.js';
import type { ColumnConditions, Condition } from '../filters/conditions.js';
import { placeOfArgument } from '../filters/tests.js';
import type { Criteria } from './rows/ask.js';

const DAYS_FROM_TODAY: Record<string, number> = { date_yesterday: -1, date_today: 0, date_tomorrow: 1 };
/** Their argument is text to look for, in a column of any type. */
const TEXT_CONDITIONS = ['begins_with', 'ends_with', 'contains', 'not_contains'];

type Use = 'sorted' | 'filtered';

/** What works out a column's values in the browser, where the source cannot see them. */
function makerOf(column: CellProperties): string | undefined {
  return typeof column.prop === 'function' ? 'an accessor' : column.formula ? 'a formula' : undefined;
}

export const isInSource = (column: CellProperties): boolean => !makerOf(column);

/** The name by which a source knows a column. */
export function propOf(column: CellProperties, use: Use): string {
  if (isInSource(column)) return String(column.prop);
  throw new Error(`hot-grid: a column with ${makerOf(column)} cannot be ${use} by a dataSource.`);
}

/** Whether the source knows these columns. If not, that is reported. */
export function isAskable({ kit }: Grid, sourceCols: number[], use: Use): boolean {
  try {
    for (const sourceCol of sourceCols) propOf(kit.columnProperties(sourceCol), use);
    return true;
  } catch (error) {
    kit.report(error);
    return false;
  }
}

const dayText = (days: number): string => new Date(Math.floor(days) * DAY).toISOString().slice(0, 10);

/** A source knows nothing of a column's format or locale. */
function plainArgument(given: CellValue, column: CellProperties): CellValue {
  const isDay = column.CELL_TYPE === 'date';
  if (!isDay && column.CELL_TYPE !== 'numeric') return given;
  // A double would round these digits.
  if (typeof given === 'string' && /^-?\d{16,}$/.test(given)) return given;
  const place = placeOfArgument(given, column);
  if (place === undefined) return given;
  return isDay ? dayText(place) : place;
}

function plainCondition({ name, args }: Condition, column: CellProperties): QueryFilter['conditions'][number] {
  if (name in DAYS_FROM_TODAY) {
    // The server may be in another time zone.
    return { name: 'eq', args: [dayText(localWallTime(new Date()) / DAY + DAYS_FROM_TODAY[name])] };
  }
  if (name === 'by_value') return { name, args: [args[0].map((value: CellValue) => (isEmpty(value) ? null : value))] };
  return { name, args: TEXT_CONDITIONS.includes(name) ? args : args.map((given) => plainArgument(given, column)) };
}

export function queryFilters(hot: Grid, stack: readonly ColumnConditions[]): QueryFilter[] {
  return stack.map(({ column: sourceCol, operation, conditions }) => {
    const column = hot.kit.columnProperties(sourceCol);
    return {
      prop: propOf(column, 'filtered'),
      operation,
      conditions: conditions.map((condition) => plainCondition(condition, column)),
    };
  });
}

function querySort(hot: Grid): QuerySort[] {
  const { kit } = hot;
  return (sorterOf(hot)?.getSortConfig() ?? []).map(({ column, sortOrder }) => ({
    prop: propOf(kit.columnProperties(kit.cols.toSource(column)), 'sorted'),
    order: sortOrder,
  }));
}

function queryAggregates({ kit }: Grid): QueryAggregate[] {
  return sequence(0, kit.cols.sourceCount).flatMap((sourceCol) => {
    const column = kit.columnProperties(sourceCol);
    const name: unknown = column.aggregate;
    return name && typeof name === 'string' && isInSource(column) ? { prop: String(column.prop), name } : [];
  });
}

/** What is not asked for is left out. */
export function criteriaOf(hot: Grid): Criteria {
  const criteria: Required<Criteria> = {
    sort: querySort(hot),
    filters: queryFilters(hot, hot.getPlugin('filters')?.applied ?? []),
    search: stringify(hot.getSettings().quickFilter).trim(),
    groupBy: hot.getPlugin('outline')?.getGroupBy().map(String) ?? [],
    aggregates: queryAggregates(hot),
  };
  return Object.fromEntries(Object.entries(criteria).filter(([, part]) => part.length));
}
