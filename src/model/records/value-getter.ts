import type { ValueSupplier } from '../../api/rows.js';
import type { CellProperties } from '../../api/settings.js';
import type { Sheet } from '../sheet.js';

/**
 * The supplier that runs `valueGetter`. Working out a cell's settings at every read would slow each sort and filter, so
 * that is done only in a column that has a getter, or if the `cell` setting has one.
 */
export function valueGetters(sheet: Sheet): ValueSupplier {
  let lastList: unknown;
  let listHasGetter = false;
  let isAsking = false;

  /** `cells` or a hook may itself read the value. That read has to make do with the column's settings. */
  function settingsOf(sourceRow: number, sourceCol: number): CellProperties {
    if (isAsking)
      return Object.assign(Object.create(sheet.columnProperties(sourceCol)), sheet.place(sourceRow, sourceCol));
    isAsking = true;
    try {
      return sheet.properties(sourceRow, sourceCol);
    } finally {
      isAsking = false;
    }
  }

  return {
    covers(sourceCol) {
      const { cell } = sheet.settings;
      if (cell !== lastList) listHasGetter = Boolean(cell?.some((entry) => entry.valueGetter));
      lastList = cell;
      return listHasGetter || Boolean(sheet.columns[sourceCol] && sheet.columnProperties(sourceCol).valueGetter);
    },
    valueAt(sourceRow, sourceCol, value) {
      if (sheet.record(sourceRow) === undefined) return value;
      const cell = settingsOf(sourceRow, sourceCol);
      try {
        return cell.valueGetter ? cell.valueGetter(value, cell.visualRow, cell.visualCol, cell) : value;
      } catch (error) {
        sheet.report(error, { row: cell.visualRow, col: cell.visualCol });
        return value;
      }
    },
  };
}
