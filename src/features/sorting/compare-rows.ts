// The order of `sortRows`, as a comparison of two rows. That is slower for a whole table, and quicker for a few rows.
import type { CellProperties, CellValue, Grid } from '../../kit/index.js';
import type { ColumnSortingSettings } from './settings.js';
import { sortKeyOf, type SortKey, type SortLevel } from './sort-rows.js';

export type RowComparer = (a: number, b: number) => number;

/** Compares source rows. It remembers their values, and so must not be kept. */
export function rowComparer(
  hot: Grid,
  levels: SortLevel[],
  settingsOf: (sourceCol: number) => ColumnSortingSettings,
): RowComparer {
  const comparers = [...levels.map((level) => byColumn(hot, level, settingsOf(level.sourceCol))), byUnsortedOrder(hot)];
  return (a, b) => {
    for (const compare of comparers) {
      const order = compare(a, b);
      if (order) return order;
    }
    return 0;
  };
}

function byColumn(hot: Grid, { sourceCol, sortOrder }: SortLevel, settings: ColumnSortingSettings): RowComparer {
  const column = hot.kit.columnProperties(sourceCol);
  const valueAt = (sourceRow: number): CellValue => hot.kit.values.computed(sourceRow, sourceCol);
  const ownCompare = settings.compareFunctionFactory?.(sortOrder, column, settings);
  if (ownCompare) return (a, b) => ownCompare(valueAt(a), valueAt(b));

  const keys = new Map<number, SortKey>();
  const keyAt = (sourceRow: number): SortKey => {
    let key = keys.get(sourceRow);
    if (key === undefined) keys.set(sourceRow, (key = sortKeyOf(valueAt(sourceRow), column)));
    return key;
  };
  const compare = keyComparer(column, sortOrder === 'asc' ? 1 : -1, Boolean(settings.sortEmptyCells));
  return (a, b) => compare(keyAt(a), keyAt(b));
}

function keyComparer(column: CellProperties, sign: number, blanksAreLeast: boolean) {
  const blankSign = blanksAreLeast && sign > 0 ? -1 : 1;
  let collator: Intl.Collator | undefined;
  return (a: SortKey, b: SortKey): number => {
    if (a === b) return 0;
    if (a === null) return blankSign;
    if (b === null) return -blankSign;
    if (typeof a === 'number') return sign * (typeof b === 'number' ? a - b : -1);
    if (typeof b === 'number') return sign;
    return sign * (collator ??= new Intl.Collator(column.locale)).compare(a, b);
  };
}

/** A sort is stable. */
function byUnsortedOrder(hot: Grid): RowComparer {
  const moved = hot.kit.rows.getOrder('moved');
  if (!moved) return (a, b) => a - b;
  const places = new Int32Array(moved.length);
  moved.forEach((sourceRow, place) => (places[sourceRow] = place));
  return (a, b) => places[a] - places[b];
}
