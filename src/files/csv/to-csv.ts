import {
  jsonText,
  sequence,
  stringify,
  textOf,
  type Axis,
  type CellProperties,
  type CellValue,
  type Grid,
} from '../../kit/index.js';
import { escapeFormula } from './formulas.js';
import { joinFields, type Field } from './join.js';
import { checkChoice, checkDelimiter, checkSaving, type DecimalMark } from '../options.js';

export interface CsvOptions {
  /**
   * The one character between values.
   * @default ','
   */
  delimiter?: string;
  /**
   * The mark before the decimals.
   * @default '.'
   */
  decimalMark?: DecimalMark;
  /**
   * What ends each line.
   * @default '\r\n'
   */
  newline?: '\r\n' | '\n';
  /** Whether the first line has the column headers. By default it does if the grid shows them. */
  columnHeaders?: boolean;
  /**
   * Whether hidden rows and columns are written too. Rows that a filter leaves out never are.
   * @default false
   */
  includeHidden?: boolean;
  /**
   * Puts an apostrophe before text that a spreadsheet would run as a formula.
   * @default true
   */
  escapeFormulas?: boolean;
  /**
   * Starts with a byte-order mark, by which Excel knows UTF-8.
   * @default false
   */
  bom?: boolean;
}

/** An object that has no text of its own is written as JSON, where it would be "[object Object]". */
function textToWrite(value: CellValue, cellProperties: CellProperties): string {
  const text = textOf(value, cellProperties);
  return typeof value === 'object' && text.includes('[object Object]') ? jsonText(value, text) : text;
}

function listedIn(axis: Axis, { includeHidden }: CsvOptions): number[] {
  return sequence(0, axis.count).filter((visual) => (includeHidden ? !axis.isAdded(visual) : axis.isListed(visual)));
}

/** The records in closed groups and nodes are part of the view, as those on other pages are. */
function sourceRowsOf(hot: Grid, options: CsvOptions): number[] {
  const { rows } = hot.kit;
  const unfolded = hot.getPlugin('outline')?.unfoldedRows();
  if (!unfolded) return listedIn(rows, options).map((row) => rows.toSource(row));
  return unfolded
    .filter(({ kind, sourceRow }) => kind === 'record' && (options.includeHidden || !rows.hidden.has(sourceRow)))
    .map(({ sourceRow }) => sourceRow);
}

/** As `toCsv`, but it first fetches the rows that a `dataSource` has not given yet. */
export async function fetchCsv(hot: Grid, options: CsvOptions = {}): Promise<string> {
  checkSaving('fetchCsv', hot, options);
  const write = async (): Promise<string> => hot.kit.records.withRows(0, Infinity, () => toCsv(hot, options));
  return hot.getPlugin('dataSource')?.withGroupsOpen(write) ?? write();
}

/** The present view as CSV: sorted, filtered and moved as it is shown. A cell that is not `copyable` is left empty. */
export function toCsv(hot: Grid, options: CsvOptions = {}): string {
  checkSaving('toCsv', hot, options);
  const { kit } = hot;
  if (!kit.records.hasRows(0, Infinity) || hot.getPlugin('dataSource')?.hasClosedGroups) {
    throw new Error(
      'hot-grid: toCsv lacks some rows of the dataSource. Use `await fetchCsv(hot)`, which fetches them.',
    );
  }
  const { delimiter = ',', decimalMark = '.', newline = '\r\n', escapeFormulas = true } = options;
  checkDelimiter(delimiter);
  checkChoice('decimalMark', decimalMark, ['.', ',']);
  checkChoice('newline', newline, ['\r\n', '\n']);

  const guard = (text: string): string => (escapeFormulas ? escapeFormula(text) : text);
  const cols = listedIn(kit.cols, options);
  const writers = cols.map((col) => {
    const sourceCol = kit.cols.toSource(col);
    const read = kit.values.column(sourceCol);
    return (sourceRow: number): Field => {
      const value = read(sourceRow);
      const cellProperties = kit.cellProperties(sourceRow, sourceCol);
      if (value == null || cellProperties.copyable === false) return '';
      // A file must not depend on the locale in which the grid shows its numbers.
      if (typeof value === 'number' && (cellProperties.CELL_TYPE === 'numeric' || !cellProperties.valueToText)) {
        return { number: String(value).replace('.', decimalMark) };
      }
      return guard(textToWrite(value, cellProperties));
    };
  });

  const lines: string[] = [];
  const addLine = (fields: Field[]): void => {
    lines.push(joinFields(fields, delimiter, lines.length === 0) + newline);
  };
  if (cols.length > 0 && (options.columnHeaders ?? hot.hasColHeaders())) {
    addLine(cols.map((col) => guard(stringify(hot.getColHeader(col) ?? hot.colToProp(col)))));
  }
  for (const sourceRow of sourceRowsOf(hot, options)) addLine(writers.map((write) => write(sourceRow)));
  return (options.bom ? '\ufeff' : '') + lines.join('');
}
