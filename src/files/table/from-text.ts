// From the cells of CSV or JSON, whose types have to be worked out, to columns and records.
import { checkLimit, isEmpty } from '../../kit/index.js';
import { keepApostrophe, unescapeFormula } from '../csv/formulas.js';
import { checkCells } from '../limits.js';
import type { ReadJob } from '../read-job.js';
import { cellsIn, TEXT, TypeChooser, type ColumnType } from '../types/column-types.js';
import { Survey, Tally } from '../types/survey.js';
import { ColumnNames } from './names.js';
import type { RawTable, Table } from './table.js';

interface Column {
  /** Its place in the file. */
  index: number;
  key: string;
  title: string;
  type: ColumnType;
  misfits: Tally;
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
  const { textColumns, twoDigitYearMax, twoDigitYearMaxOf, formulas, unescapeFormulas } = reading.options;
  const chooser = new TypeChooser(surveys, table, reading);
  // A grid with formulas has the escapes of its cells kept, but a header is never a formula.
  const hasEscapes = table.delimiter && formulas && !unescapeFormulas;
  const names = new ColumnNames(hasEscapes ? table.titles.map(unescapeFormula) : table.titles, reading);
  const placed = countPlaced(surveys, table, reading);
  return surveys.flatMap((survey, index) => {
    if (!table.titles[index] && !survey.filled && index >= placed) return [];
    const { key, title } = names.of(index);
    const type =
      textColumns === true || textColumns?.includes(key)
        ? TEXT
        : chooser.choose(survey, title, twoDigitYearMaxOf?.(key, index) ?? twoDigitYearMax);
    return { index, key, title, type, misfits: new Tally() };
  });
}

/** A JSON record's row has holes, which `reduce` skips, for the keys that it lacks. */
const countWritten = (cells: unknown[]): number => cells.reduce<number>((count) => count + 1, 0);

/** Takes the place of a row that has become a record. */
const READ: unknown[] = [];

async function toRecords(columns: Column[], table: RawTable, reading: ReadJob): Promise<Table['data']> {
  // Copies of one record share a shape, and have `__proto__` as a key of their own.
  const blank = Object.fromEntries(columns.map(({ key }) => [key, null]));
  // Past about 1,000 keys an object is a hash table, in which a null takes many times the memory and the time.
  const isCostlyToFill = columns.length > 1000 && columns.length * table.rows.length > 1_000_000;
  const isJson = !table.delimiter;
  const keepsApostrophes = !isJson && Boolean(reading.options.formulas);
  const data: Table['data'] = [];
  await reading.eachRow('convert', table.rows, (cells, row) => {
    const isSparse = isCostlyToFill && row > 0 && countWritten(cells) * 4 < columns.length;
    const record: Table['data'][number] = isSparse ? Object.create(null) : { ...blank };
    for (let col = 0; col < columns.length; col++) {
      const { index, key, type, misfits } = columns[col];
      if (index >= cells.length) break;
      const cell = cells[index];
      if (isEmpty(cell)) continue;
      if (isJson ? typeof cell !== 'string' : typeof cell === 'number' && type.takesNumbers) {
        record[key] = cell;
        continue;
      }
      const text = String(cell);
      const value = type.read(text);
      if (value === undefined) misfits.add(text, row);
      record[key] = keepsApostrophes && text[0] === "'" ? keepApostrophe(text) : (value ?? text);
    }
    data.push(record);
    // Frees the row's text while the records grow.
    table.rows[row] = READ;
  });
  for (const { title, type, misfits } of columns) {
    if (misfits.count && type.misfit) reading.warn(type.misfit, cellsIn(title, misfits, table.placeOf));
  }
  return data;
}

export async function tableFromText(table: RawTable, reading: ReadJob): Promise<Table> {
  const columns = planColumns(await surveyColumns(table, reading), table, reading);
  checkCells(table.rows.length, columns.length, reading.characters);
  const data = columns.length || !table.delimiter ? await toRecords(columns, table, reading) : [];
  if (!columns.length) reading.warn('The file is empty.');
  const encoding = reading.guessedEncoding;
  return {
    columns: columns.map(({ key, title, type }) => ({ data: key, title, type: type.name, ...type.format })),
    data,
    warnings: reading.takeWarnings(),
    ...(encoding && { encoding }),
  };
}
