import { badValue, type Grid } from '../../kit/index.js';
import { checkSaving } from '../options.js';
import type { ProgressOptions } from '../pace.js';
import { checkRowCount, type SheetSource, type ViewOptions } from './write/sheet-view.js';
import { writeWorkbook } from './write/workbook-writer.js';

export interface XlsxOptions extends ViewOptions, ProgressOptions {
  /** The sheet's name. By default, that of the workbook's sheet that the grid shows, or `Sheet1`. */
  sheetName?: string;
  /**
   * Whether the other sheets of the workbook that the element has open are written too, with their edits.
   * @default false
   */
  allSheets?: boolean;
  /** Hears of what could not be written, such as a formula of which the file has only the result. */
  onWarning?: (message: string) => void;
}

/**
 * The present view as an Excel workbook: sorted, filtered and moved as it is shown. A cell that is not `copyable` is
 * left empty.
 */
export async function toXlsx(hot: Grid, options: XlsxOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  checkSaving('toXlsx', hot, options);
  const { sheetName, allSheets, signal } = options;
  if (sheetName !== undefined && typeof sheetName !== 'string') throw badValue('sheetName', sheetName, 'text');
  signal?.throwIfAborted();
  const { kit } = hot;
  if (kit.features.isLoading) await kit.features.ready;
  // Before a server is asked for them all.
  if (!kit.records.isArray) checkRowCount(kit.rows.count);

  const tabs = hot.getPlugin('workbook');
  const write = (sheets: SheetSource[]): Promise<Uint8Array<ArrayBuffer>> =>
    writeWorkbook(
      sheets.map((sheet) => (sheet.hot === hot && sheetName ? { ...sheet, name: sheetName } : sheet)),
      options,
    );
  return kit.records.withRows(0, Infinity, () =>
    allSheets && tabs?.enabled ? tabs.withAllSheets(write) : write([{ hot, name: tabs?.sheet }]),
  );
}
