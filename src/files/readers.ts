// The formats that can be read. Each has a folder, and those that need a library are fetched when a file is of them.
import { OpenFile, type TableInput } from './bytes/input.js';
import { COMPOUND_FILE, PARQUET, ZIP } from './bytes/signatures.js';
import { readDelimited } from './csv/delimited.js';
import { looksLikeJson, readJson } from './json/json.js';
import { wordingOfLimit } from './limits.js';
import { checkOptions, type GridReadOptions, type ReadOptions } from './options.js';
import { ReadJob } from './read-job.js';
import { tableFromText } from './table/from-text.js';
import type { Table } from './table/table.js';
import type { WorkbookTables } from './xlsx/tables/workbook-tables.js';
import { spell, type Wording } from './wording.js';

export interface FileContents {
  table: Table;
  workbook?: WorkbookTables;
  /** The file itself, if its encoding was guessed. */
  bytes?: Uint8Array;
}

interface Reader {
  format: ReadOptions['format'];
  recognises(file: OpenFile, options: ReadOptions): boolean | Promise<boolean>;
  read(file: OpenFile, reading: ReadJob): Promise<FileContents>;
}

/** The first that recognises a file reads it. */
const READERS: Reader[] = [
  {
    format: 'xlsx',
    // It also knows what to say of the other files in these two containers.
    recognises: (file) => file.startsWith(ZIP) || file.startsWith(COMPOUND_FILE),
    async read(file, reading) {
      const { readWorkbookTables } = await import('./xlsx/tables/workbook-tables.js');
      return readWorkbookTables(file.bytes(), reading);
    },
  },
  {
    format: 'parquet',
    recognises: (file) => file.startsWith(PARQUET),
    async read(file, reading) {
      const { readParquet } = await import('./parquet/parquet.js');
      return { table: await readParquet(file.bytes(), reading) };
    },
  },
  {
    format: 'json',
    recognises: async (file, { delimiter }) => !delimiter && looksLikeJson(await file.text()),
    read: async (file, reading) => ({
      table: await tableFromText(await readJson(await file.text(), reading), reading),
    }),
  },
  {
    format: 'csv',
    recognises: () => true,
    read: async (file, reading) => ({
      table: await tableFromText(await readDelimited(await file.text(), reading), reading),
    }),
  },
];

async function readerOf(file: OpenFile, options: ReadOptions): Promise<Reader> {
  for (const reader of READERS) {
    if (options.format ? options.format === reader.format : await reader.recognises(file, options)) return reader;
  }
  throw new Error(`hot-grid: there is no reader for ${options.format}.`);
}

async function readAny(input: TableInput, options: GridReadOptions): Promise<FileContents> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const reading = new ReadJob(options);
  const file = await OpenFile.from(input, reading);
  const reader = await readerOf(file, options);
  const contents = await reader.read(file, reading);
  options.signal?.throwIfAborted();
  options.onProgress?.(1);
  return contents.table.encoding ? { ...contents, bytes: file.bytes() } : contents;
}

/** An error is in the language that `translate` gives. */
export async function readFile(input: TableInput, options: GridReadOptions): Promise<FileContents> {
  try {
    return await readAny(input, options);
  } catch (error) {
    if (!(error instanceof Error) || !options?.translate) throw error;
    const wording = (error as { wording?: Wording }).wording ?? wordingOfLimit(error);
    const translated = wording && spell(wording, options.translate);
    if (wording && translated !== spell(wording)) error.message = `hot-grid: ${translated}`;
    throw error;
  }
}
