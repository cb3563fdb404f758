import { parquetRead, type SchemaElement } from 'hyparquet';
import { checkLimit } from '../../kit/index.js';
import { checkCells } from '../limits.js';
import type { ReadJob } from '../read-job.js';
import { ColumnNames } from '../table/names.js';
import type { Table, TableColumn } from '../table/table.js';
import { fileError, quote } from '../wording.js';
import { CODECS, COMPRESSORS } from './codecs.js';
import { contentsOf, type Contents, type Part } from './contents.js';
import { unlessDamaged } from './damage.js';
import { checkPages } from './pages.js';
import { columnReaderOf, type ColumnReader } from './values.js';

const ROWS_BETWEEN_PAUSES = 4096;
const NO_MILLISECONDS = '.000';
/** A double holds any 15 digits. */
const MOST_EXACT = 1e15;

function checkSize({ columns, rows, groups }: Contents): void {
  checkLimit('rows', rows, 'the file');
  checkLimit('columns', columns.length, 'the file');
  checkCells(rows, columns.length, Infinity);
  const chunks = groups.flatMap(({ parts }) => parts.flatMap((part) => part.chunks));
  // The footer gives a size too, but it is those of the pages that get their room.
  const size = chunks.flatMap(({ pages }) => pages).reduce((sum, page) => sum + page.unpackedSize, 0);
  checkLimit('bytes', size, 'the unpacked file');
  const values = chunks.reduce((sum, chunk) => sum + chunk.values, 0);
  checkCells(rows, Math.floor(values / (rows || 1)), Infinity);
  const codec = chunks.find((chunk) => !CODECS.includes(chunk.codec))?.codec;
  if (codec) throw fileError('the Parquet file is packed with {codec}. Save it with Snappy, gzip or zstd.', { codec });
}

async function readPart(file: ArrayBuffer, { metadata, chunks }: Part, rows: number): Promise<unknown[]> {
  chunks.forEach(checkPages);
  const values: unknown[] = [];
  await parquetRead({
    file,
    metadata,
    compressors: COMPRESSORS,
    onChunk({ columnData }) {
      for (let index = 0; index < columnData.length; index++) values.push(columnData[index]);
    },
  });
  if (values.length < rows) throw new Error('a column has fewer values than there are rows');
  return values;
}

/** Writes the values of one column into some of the records. */
function store(values: unknown[], reader: ColumnReader, key: string, records: Table['data']): void {
  records.forEach((record, row) => {
    if (values[row] != null) record[key] = reader.read(values[row] as never) ?? null;
  });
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
  } else if (type === 'text' && reading.options.formulas) {
    // A grid that works formulas out takes a leading apostrophe to mean text.
    await rewrite((text: string) => (/^[=']./s.test(text) ? `'${text}` : text));
  }
}

export async function readParquet(bytes: Uint8Array, reading: ReadJob): Promise<Table> {
  const isWhole = bytes.length === bytes.buffer.byteLength;
  const file = (isWhole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer;
  const contents = await unlessDamaged(() => contentsOf(file));
  checkSize(contents);
  const schemas = contents.columns;
  const readers = schemas.map(columnReaderOf);
  const names = new ColumnNames(
    schemas.map(({ name }) => name),
    reading,
  );
  const columns = readers.map(({ settings }, col): TableColumn => {
    const { key, title } = names.of(col);
    return { data: key, title, ...settings };
  });
  const blank = Object.fromEntries(columns.map(({ data: key }) => [key, null]));
  const data: Table['data'] = [];

  for (const { rows, parts } of contents.groups) {
    const start = data.length;
    for (const [col, part] of parts.entries()) {
      const values = await unlessDamaged(() => readPart(file, part, rows));
      const done = (start + (rows * col) / parts.length) / contents.rows;
      for (let first = 0; first < rows; first += ROWS_BETWEEN_PAUSES) {
        const end = Math.min(first + ROWS_BETWEEN_PAUSES, rows);
        while (data.length < start + end) data.push({ ...blank });
        const records = data.slice(start + first, start + end);
        await unlessDamaged(() => store(values.slice(first, end), readers[col], columns[col].data, records));
        await reading.pause('unpack', done);
      }
    }
  }

  for (const [col, column] of columns.entries()) await finish(column, schemas[col], data, reading);
  return { columns, data, warnings: reading.takeWarnings() };
}
