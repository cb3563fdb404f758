import { bytesOf, type BinaryInput } from '../bytes/input.js';
import { checkOptions } from '../options.js';
import type { ProgressOptions } from '../pace.js';
import { ReadJob } from '../read-job.js';
import { WorkbookFile } from './read/workbook-file.js';
import type { Workbook } from './workbook.js';

/** Reads every sheet of an Excel workbook, cell for cell. `readTable` makes columns and records of one instead. */
export async function readWorkbook(input: BinaryInput, options: ProgressOptions = {}): Promise<Workbook> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const reading = new ReadJob(options);
  const { bytes } = await bytesOf(input, reading, 'a Uint8Array, an ArrayBuffer, a Blob or a Response');
  const file = await WorkbookFile.open(bytes, reading);
  const sheets = await file.allSheets();
  file.warnOfUnsavedResults();
  file.warnOfLeftOut();
  options.signal?.throwIfAborted();
  options.onProgress?.(1);
  return { sheets, names: file.names, warnings: reading.takeWarnings() };
}
