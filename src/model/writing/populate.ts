import type { CellValue, CellWrite } from '../../api/data.js';
import { badValue, checkIndex } from '../basics/errors.js';
import { checkLimit } from '../basics/limits.js';
import type { Sheet } from '../sheet.js';

export type PopulateMethod = 'overwrite' | 'shift_down' | 'shift_right';
const METHODS: PopulateMethod[] = ['overwrite', 'shift_down', 'shift_right'];

export interface Area {
  row: number;
  col: number;
  /** Without an end, the area is as large as the values. With one, they repeat to fill it. */
  endRow?: number | null;
  endCol?: number | null;
}

/** The writes that lay a table of values on an area of the sheet, by visual indexes. */
export function writesForArea(
  sheet: Sheet,
  area: Area,
  values: CellValue[][],
  method: PopulateMethod,
): Iterable<CellWrite> {
  if (!Array.isArray(values) || !values.every(Array.isArray))
    throw badValue('the values', values, 'an array of arrays');
  if (!METHODS.includes(method)) throw badValue('the method', method, `one of ${METHODS.join(', ')}`);
  const { row, col, endRow, endCol } = area;
  checkIndex('the last row', endRow ?? row, row);
  checkIndex('the last column', endCol ?? col, col);
  const widest = values.reduce((most, line) => Math.max(most, line.length), 0);
  const height = !values.length ? 0 : endRow == null ? values.length : endRow - row + 1;
  const width = endCol == null ? widest : endCol - col + 1;
  const shiftedRows = method === 'shift_down' ? Math.max(sheet.rows.count - row, 0) : 0;
  const shiftedCols = method === 'shift_right' ? Math.max(sheet.cols.count - col, 0) : 0;
  checkLimit('cells', (height + shiftedRows) * (width + shiftedCols), 'the area to fill');

  function* writes(): Iterable<CellWrite> {
    const { rows, cols } = sheet;
    for (let down = 0; down < height + shiftedRows; down++) {
      const line = values[down % values.length];
      for (let across = 0; across < width + shiftedCols; across++) {
        const isShifted = down >= height || across >= width;
        if (!isShifted && (endCol == null ? across >= line.length : !line.length)) continue;
        const value = isShifted
          ? (sheet.value(
              rows.toSource(row + down - (shiftedRows && height)),
              cols.toSource(col + across - (shiftedCols && width)),
            ) ?? null)
          : line[across % line.length];
        yield { sourceRow: rows.toSource(row + down), sourceCol: cols.toSource(col + across), value };
      }
    }
  }
  return writes();
}
