// The toolbar's one way into src/files, which is fetched only when there is a file to save.
import { createElement, decimalMarkOf, type Grid } from '../../kit/index.js';

export type FileFormat = 'csv' | 'xlsx';

interface Following {
  signal: AbortSignal;
  onProgress(fraction: number): void;
  onWarning(warning: string): void;
}

/** How long the browser has to start the download. */
const LINK_LIFE_MS = 60_000;

async function csvOf(hot: Grid): Promise<Blob> {
  const { fetchCsv } = await import('../../files/csv/to-csv.js');
  // Where the comma is the decimal mark, spreadsheets expect semicolons.
  const hasDecimalComma = decimalMarkOf(hot.kit.columnProperties(0)) === ',';
  const text = await fetchCsv(hot, { bom: true, ...(hasDecimalComma && { delimiter: ';', decimalMark: ',' }) });
  return new Blob([text], { type: 'text/csv' });
}

async function workbookOf(hot: Grid, following: Following): Promise<Blob> {
  const { toXlsx } = await import('../../files/xlsx/to-xlsx.js');
  // Whoever has opened a workbook expects to get all of it back.
  const isWhole = Boolean(hot.getPlugin('workbook')?.enabled);
  const bytes = await toXlsx(hot, { ...following, allSheets: isWhole, includeHidden: isWhole });
  return new Blob([bytes], { type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' });
}

/** Downloads the present view. */
export async function saveFile(hot: Grid, format: FileFormat, name: string, following: Following): Promise<void> {
  const file = await (format === 'csv' ? csvOf(hot) : workbookOf(hot, following));
  following.signal.throwIfAborted();
  const href = URL.createObjectURL(file);
  Object.assign(createElement(hot.kit.frame, 'a'), { href, download: `${name}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
}
