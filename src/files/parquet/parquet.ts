import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import { parquetMetadata, parquetRead, parquetSchema, type FileMetaData, type SchemaElement } from 'hyparquet';
import { checkLimit, messageOf } from '../../kit/index.js';
import { checkCells } from '../limits.js';
import type { ReadJob } from '../read-job.js';
import type { Table, TableColumn } from '../table/table.js';
import { fileError, quote } from '../wording.js';
import { columnReaderOf } from './values.js';

/** The library has Snappy itself. */
const COMPRESSORS = {
  GZIP: (packed: Uint8Array) => gunzipSync(packed),
  ZSTD: (packed: Uint8Array) => decompress(packed),
};
const CODECS = ['UNCOMPRESSED', 'SNAPPY', ...Object.keys(COMPRESSORS)];
const ROWS_BETWEEN_PAUSES = 4096;
const NO_MILLISECONDS = '.000';
/** A double holds any 15 digits. */
const MOST_EXACT = 1e15;

interface ParquetFile {
  file: ArrayBuffer;
  metadata: FileMetaData;
}

function unreadable(cause: unknown): Error {
  return fileError('the Parquet file is damaged or cut short ({reason}).', { reason: messageOf(cause) }, { cause });
}

function open(bytes: Uint8Array): ParquetFile {
  const isWhole = bytes.length === bytes.buffer.byteLength;
  const file = (isWhole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer;
  try {
    return { file, metadata: parquetMetadata(file) };
  } catch (cause) {
    throw unreadable(cause);
  }
}

function checkSize({ row_groups: groups, num_rows: rows }: FileMetaData, columns: number): void {
  checkLimit('rows', Number(rows), 'the file');
  checkLimit('columns', columns, 'the file');
  checkCells(Number(rows), columns, Infinity);
  const chunks = groups.flatMap((group) => group.columns.flatMap((chunk) => chunk.meta_data ?? []));
  const size = chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0);
  checkLimit('bytes', size, 'the unpacked file');
  const codec = chunks.find((chunk) => !CODECS.includes(chunk.codec))?.codec;
  if (codec) throw fileError('the Parquet file is packed with {codec}. Save it with Snappy, gzip or zstd.', { codec });
}

/** A column of a row group is the least that the library unpacks at once. */
async function readChunk(file: ParquetFile, name: string, rowStart: number, rowEnd: number): Promise<unknown[]> {
  const values: unknown[] = new Array(rowEnd - rowStart);
  await parquetRead({
    ...file,
    compressors: COMPRESSORS,
    columns: [name],
    rowStart,
    rowEnd,
    onChunk({ columnData, rowStart: first }) {
      for (let index = 0; index < columnData.length; index++) values[first - rowStart + index] = columnData[index];
    },
  }).catch((cause: unknown) => Promise.reject(unreadable(cause)));
  return values;
}

/** Settles what only all of a column's values can tell. */
async function finish(
  column: TableColumn,
  schema: SchemaElement,
  data: Table['data'],
  reading: ReadJob,
): Promise<void> {
  const { data: key, type, dateFormat, timeFormat } = column;
  const hasAny = (test: (value: never) => boolean): boolean =>
    data.some((record) => record[key] !== null && test(record[key] as never));
  const rewrite = async (write: (value: never) => string): Promise<void> => {
    for (let row = 0; row < data.length; row++) {
      if (data[row][key] !== null) data[row][key] = write(data[row][key] as never);
      if (row % ROWS_BETWEEN_PAUSES === 0) await reading.pause('arrange', 0);
    }
  };

  if (dateFormat || timeFormat) {
    const hasMilliseconds = hasAny((text: string) => !text.endsWith(NO_MILLISECONDS));
    if (hasMilliseconds) column[dateFormat ? 'dateFormat' : 'timeFormat'] += '.SSS';
    else await rewrite((text: string) => text.slice(0, -NO_MILLISECONDS.length));
  } else if (type === 'numeric' && hasAny((value) => typeof value === 'string')) {
    // Whole numbers that long are identifiers.
    column.type = 'text';
    await rewrite(String);
  } else if (schema.converted_type === 'DECIMAL') {
    const scale = 10 ** (schema.scale ?? 0);
    const isRounded = hasAny((number: number) => Math.abs(number) * scale >= MOST_EXACT);
    if (isRounded)
      reading.warn('Column {column} has decimals of more than 15 digits, which may have been rounded.', {
        column: quote(key),
      });
  }
}

export async function readParquet(bytes: Uint8Array, reading: ReadJob): Promise<Table> {
  const file = open(bytes);
  const schemas = parquetSchema(file.metadata).children.map(({ element }) => element);
  checkSize(file.metadata, schemas.length);
  const readers = schemas.map(columnReaderOf);
  const blank = Object.fromEntries(schemas.map(({ name }) => [name, null]));
  const data: Table['data'] = [];

  for (const group of file.metadata.row_groups) {
    const [start, count] = [data.length, Number(group.num_rows)];
    // The groups may have more rows than the file says that it has.
    checkLimit('rows', start + count, 'the file');
    checkCells(start + count, schemas.length, Infinity);
    for (const [col, { name }] of schemas.entries()) {
      const values = await readChunk(file, name, start, start + count);
      const done = (start + (count * col) / schemas.length) / Number(file.metadata.num_rows);
      for (let row = 0; row < count; row++) {
        const record = (data[start + row] ??= { ...blank });
        if (values[row] != null) record[name] = readers[col].read(values[row] as never) ?? null;
        if (row % ROWS_BETWEEN_PAUSES === 0) await reading.pause('unpack', done);
      }
    }
  }

  const columns = schemas.map(({ name }, col): TableColumn => ({ data: name, title: name, ...readers[col].settings }));
  for (const [col, column] of columns.entries()) await finish(column, schemas[col], data, reading);
  return { columns, data, warnings: reading.takeWarnings() };
}
