// The element's one way into src/files and src/formulas, which are fetched only when there is a file to read.
import { badValue, messageOf } from '../../kit/index.js';
import type { HotGrid } from '../hot-grid.js';

export type ReadOptions = import('../../entries/csv.js').ReadOptions;
export type Table = import('../../entries/csv.js').Table;
export type FileContents = import('../../files/readers.js').FileContents;
export type WorkbookTables = NonNullable<FileContents['workbook']>;
export type Calculator = import('../../formulas/calculator.js').BaseCalculator;
type GridReadOptions = import('../../files/options.js').GridReadOptions;

/** A text is a URL. */
export type FileInput = string | Blob | Response;

async function request(address: string, near: HotGrid, signal?: AbortSignal): Promise<Response> {
  const url = new URL(address, near.baseURI);
  const view = near.ownerDocument.defaultView ?? globalThis;
  return view.fetch(url, { signal }).catch((cause: unknown) => {
    const message = near.hot.kit.phrase(
      'the request failed ({reason}). The server may be out of reach, or may not allow this page to read it (CORS).',
      { reason: messageOf(cause) },
    );
    throw new Error(`hot-grid: ${message}`, { cause });
  });
}

/** Reads a file, or what a URL leads to. */
export async function read(input: FileInput, near: HotGrid, options: GridReadOptions): Promise<FileContents> {
  if (typeof input !== 'string' && typeof input?.arrayBuffer !== 'function') {
    throw badValue('the file', input, 'a File, a Blob, a Response or a URL as text');
  }
  const arriving = typeof input === 'string' ? request(input, near, options.signal) : input;
  const [{ readFile }, file] = await Promise.all([import('../../files/readers.js'), arriving]);
  return readFile(file, options);
}

/** For a workbook's formulas, which refer from sheet to sheet. */
export async function createCalculator(): Promise<Calculator> {
  return new (await import('../../entries/formulas.js')).Calculator();
}
