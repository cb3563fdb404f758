import type { RowData } from '../../api/data.js';
import type { GridSettings } from '../../api/settings.js';
import type { Remap } from '../axes/remap.js';
import { LIMITS } from '../basics/limits.js';
import { recordMaker } from './shape.js';
import type { Sheet } from '../sheet.js';
import { copyOf, sequence } from '../basics/values.js';

/** New data, the records to add at its end, and where the present records are in the two together. */
export interface Arrival {
  data: RowData[];
  spares: RowData[];
  remap: Remap;
}

/** How many of the last of `count` rows are the empty ones that `minSpareRows` or `minRows` asks for. */
export function countSpares(count: number, settings: GridSettings, isEmptyAt: (index: number) => boolean): number {
  const { minSpareRows = 0, minRows = 0 } = settings;
  const isAskedFor = (end: number): boolean => count - end < minSpareRows || end <= minRows;
  let end = count;
  while (end > 0 && isAskedFor(end) && isEmptyAt(end - 1)) end--;
  return count - end;
}

/**
 * Carries the spare rows over to new data. An app's store seldom has them, and they have no id to be found by; but
 * a person may be typing in one, and the history counts on them.
 */
export function withSpares(sheet: Sheet, data: RowData[], remap: Remap): Arrival {
  const { records, settings } = sheet;
  const old = records.data;
  const oldSpares = data === old ? 0 : sheet.countSpares(old);
  const firstOld = old.length - oldSpares;
  const firstNew = data.length - sheet.countSpares(data);
  const suitsData = oldSpares > 0 && (data.length ? isSameShape(old[0], data[0]) : Boolean(settings.columns));
  // A spare row that was given an id may have been filled in by the owner, and is then spare no more.
  const isFilled = (source: number): boolean => remap(source) >= 0 && remap(source) < firstNew;
  if (!suitsData || (settings.rowId != null && sequence(firstOld, oldSpares).some(isFilled)))
    return { data, spares: [], remap };

  const wanted = Math.max(firstNew + settings.minSpareRows, settings.minRows);
  const end = Math.min(firstNew + oldSpares, wanted, settings.maxRows, LIMITS.rows);
  const carried = old.slice(firstOld + data.length - firstNew, firstOld + Math.max(end - firstNew, 0));
  // The owner may still use the old array. A schema function may give other values now, such as another order's id.
  const spares =
    typeof settings.dataSchema === 'function'
      ? sequence(data.length, carried.length).map(recordMaker(data, sheet.columns, settings))
      : copyOf(carried);
  const count = data.length + spares.length;
  return {
    data,
    spares,
    remap(source) {
      if (source >= old.length) return -1;
      const isSpare = source >= firstOld;
      const found = isSpare ? firstNew + source - firstOld : remap(source);
      // A record that went by its position must not take the place of a spare row.
      return found < (isSpare ? count : firstNew) ? found : -1;
    },
  };
}

function isSameShape(a: RowData, b: RowData): boolean {
  return Array.isArray(a) === Array.isArray(b) && Object.keys(a ?? {}).every((key) => key in Object(b));
}
