import Papa from 'papaparse';
import { badValue, stringify, textOf, type Grid } from '../kit/index.js';
import { checkChoice, checkDelimiter, type DecimalMark } from './options.js';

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

const FORMULA = /^(?:[\t\r]|\s*[-+=@\uff0b\uff0d\uff1d\uff20])/;
const HARMLESS = /^-(?:\d[\d.,]*(?:e[-+]?\d+)?)?$/i;

/** The present view as CSV: sorted, filtered and moved as it is shown. A cell that is not `copyable` is left empty. */
export function toCsv(hot: Grid, options: CsvOptions = {}): string {
  if (!hot?.kit) throw badValue("toCsv's first argument", hot, "a grid, such as the element's `hot`");
  const { kit, data } = hot;
  const { delimiter = ',', decimalMark = '.', newline = '\r\n', escapeFormulas = true } = options;
  checkDelimiter(delimiter);
  checkChoice('decimalMark', decimalMark, ['.', ',']);
  checkChoice('newline', newline, ['\r\n', '\n']);

  const guard = (text: string): string =>
    escapeFormulas && FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
  const [rows, cols] = [kit.rows, kit.cols].map((axis) =>
    Array.from({ length: axis.count }, (_, visual) => visual).filter(
      (visual) => options.includeHidden || !axis.isHidden(visual),
    ),
  );
  const writers = cols.map((col) => {
    const sourceCol = kit.cols.toSource(col);
    const read = kit.reader(sourceCol);
    return (sourceRow: number): string => {
      const value = read(data[sourceRow]);
      const cellProperties = kit.cellProperties(sourceRow, sourceCol);
      if (value == null || cellProperties.copyable === false) return '';
      // A file must not depend on the locale in which the grid shows its numbers.
      if (typeof value === 'number' && (cellProperties.CELL_TYPE === 'numeric' || !cellProperties.valueToText)) {
        return String(value).replace('.', decimalMark);
      }
      return guard(textOf(value, cellProperties));
    };
  });

  const lineOf = (cells: string[]): string => Papa.unparse([cells], { delimiter }) + newline;
  const lines = rows.map((row) => lineOf(writers.map((write) => write(kit.rows.toSource(row)))));
  const hasHeader = cols.length > 0 && (options.columnHeaders ?? hot.hasColHeaders());
  const header = hasHeader
    ? lineOf(cols.map((col) => guard(stringify(hot.getColHeader(col) ?? hot.colToProp(col)))))
    : '';
  return (options.bom ? '\ufeff' : '') + header + lines.join('');
}
