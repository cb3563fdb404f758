import type { TableInput } from './bytes/input.js';
import type { ReadOptions } from './options.js';
import { readFile } from './readers.js';
import type { Table } from './table/table.js';

/**
 * Reads CSV, TSV, JSON, a sheet of a workbook or Parquet into columns and records. It detects the encoding, the
 * delimiter, a title above the header, the decimal mark and the order of dates. What is ambiguous stays text, and a
 * warning names the cause.
 */
export async function readTable(input: TableInput, options: ReadOptions = {}): Promise<Table> {
  return (await readFile(input, options)).table;
}
