import { checkLimit, isEmpty, type CellValue } from '../kit/index.js';
import { cellWarning, TEXT, TypeChooser, type ColumnType } from './types/column-types.js';
import { decode, type TableInput } from './bytes/decode.js';
import { readDelimited } from './csv/delimited.js';
import { looksLikeJson, readJson } from './json/json.js';
import { checkCells } from './limits.js';
import { checkOptions, type ReadOptions } from './options.js';
import { quote, ReadJob, type RawTable } from './read-job.js';
import { Survey, Tally } from './types/survey.js';

export type TableColumn = {
  /** The key in each record: the header, with a suffix such as `_2` if it is repeated. */
  data: string;
  title: string;
  type: 'text' | 'numeric' | 'date' | 'checkbox';
};

/** A file's contents, ready for the grid's `columns` and `data`. */
export interface Table {
  columns: TableColumn[];
  /** An empty cell is `null`, and a date is `yyyy-MM-dd` text. */
  data: Record<string, CellValue>[];
  /** A sentence for each thing that was ambiguous, odd or left out. */
  warnings: string[];
}

interface Column {
  /** Its place in the file. */
  index: number;
  key: string;
  title: string;
  type: ColumnType;
  misfits: Tally;
}

/** Text copied from a chat or a README. The fences become empty lines, so that line numbers hold. */
function withoutCodeFence(text: string): string {
  const opening = /^\s*```\w*(?=[\r\n])/.exec(text)?.[0];
  const body = opening && text.slice(opening.length).trimEnd();
  return body?.endsWith('```') ? body.slice(0, -3) : text;
}

async function surveyColumns(table: RawTable, reading: ReadJob): Promise<Survey[]> {
  const width = table.rows.reduce((most, cells) => Math.max(most, cells.length), table.titles.length);
  checkLimit('rows', table.rows.length, 'the file');
  checkLimit('columns', width, 'the file');
  const surveys = Array.from({ length: width }, () => new Survey(!table.delimiter));
  await reading.eachRow('survey', table.rows, (cells, row) => {
    for (let col = 0; col < cells.length; col++) surveys[col].add(cells[col], row);
  });
  return surveys;
}

/** How many columns stay even if they are empty. With no header, its place is all that names a column. */
function countPlaced(surveys: Survey[], table: RawTable, reading: ReadJob): number {
  if (table.titles.length) return 0;
  // Empty ones at the end may come of a delimiter that ends each line.
  return reading.options.headerRow === false ? surveys.length : surveys.findLastIndex(({ filled }) => filled) + 1;
}

function planColumns(surveys: Survey[], table: RawTable, reading: ReadJob): Column[] {
  const { textColumns, twoDigitYearMax, twoDigitYearMaxOf } = reading.options;
  const chooser = new TypeChooser(surveys, table, reading);
  const names = new Set(table.titles);
  const uses = new Map<string, number>();
  const placed = countPlaced(surveys, table, reading);
  return surveys.flatMap((survey, index) => {
    const name = table.titles[index];
    if (!name && !survey.filled && index >= placed) return [];
    const title = name || `Column ${index + 1}`;
    let key = title;
    let use = uses.get(title) ?? Number(!name && names.has(title));
    if (use++) {
      while (names.has((key = `${title}_${use}`))) use++;
      reading.warn(`The header ${quote(title)} is repeated. Column ${index + 1} has the key ${quote(key)}.`);
    }
    uses.set(title, use);
    names.add(key);
    const type =
      textColumns === true || textColumns?.includes(key)
        ? TEXT
        : chooser.choose(survey, title, twoDigitYearMaxOf?.(key, index) ?? twoDigitYearMax);
    return { index, key, title, type, misfits: new Tally() };
  });
}

/** A JSON record's row has holes, which `reduce` skips, for the keys that it lacks. */
const countWritten = (cells: unknown[]): number => cells.reduce<number>((count) => count + 1, 0);

async function toRecords(columns: Column[], table: RawTable, reading: ReadJob): Promise<Table['data']> {
  // Copies of one record share a shape, and have `__proto__` as a key of their own.
  const blank = Object.fromEntries(columns.map(({ key }) => [key, null]));
  // Past about 1,000 keys an object is a hash table, in which a null takes many times the memory and the time.
  const isCostlyToFill = columns.length > 1000 && columns.length * table.rows.length > 1_000_000;
  const data: Table['data'] = [];
  await reading.eachRow('convert', table.rows, (cells, row) => {
    const isSparse = isCostlyToFill && row > 0 && countWritten(cells) * 4 < columns.length;
    const record: Table['data'][number] = isSparse ? Object.create(null) : { ...blank };
    for (const { index, key, type, misfits } of columns) {
      if (index >= cells.length) break;
      const cell = cells[index];
      if (isEmpty(cell)) continue;
      const value = typeof cell === 'string' ? type.read(cell) : cell;
      if (value === undefined) misfits.add(String(cell), row);
      record[key] = value ?? cell;
    }
    data.push(record);
    // Frees the row's text while the records grow.
    cells.length = 0;
  });
  for (const { title, type, misfits } of columns) {
    if (misfits.count)
      reading.warn(cellWarning(title, misfits, table, `is not ${type.noun} like the rest, and was kept as text.`));
  }
  return data;
}

/**
 * Reads CSV, TSV or JSON into columns and records. It detects the encoding, the delimiter, a title above the header,
 * the decimal mark and the order of dates. What is ambiguous stays text, and a warning names the cause.
 */
export async function readTable(input: TableInput, options: ReadOptions = {}): Promise<Table> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const reading = new ReadJob(options);
  const text = withoutCodeFence(await decode(input, reading));
  reading.characters = text.length;
  const isJson = options.format ? options.format === 'json' : !options.delimiter && looksLikeJson(text);
  const table = await (isJson ? readJson : readDelimited)(text, reading);
  const columns = planColumns(await surveyColumns(table, reading), table, reading);
  checkCells(table.rows.length, columns.length, reading.characters);
  const data = columns.length || !table.delimiter ? await toRecords(columns, table, reading) : [];
  if (!columns.length) reading.warn('The file is empty.');
  options.signal?.throwIfAborted();
  options.onProgress?.(1);
  return {
    columns: columns.map(({ key, title, type }) => ({ data: key, title, type: type.name })),
    data,
    warnings: reading.warnings,
  };
}
