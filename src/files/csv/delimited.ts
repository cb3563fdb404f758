import { detectDelimiter } from './delimiter.js';
import { findTableStart, looksLikeData, TOP_ROWS, warnOfTitle } from '../table/header.js';
import { readLines, withEmptyRows, type Lines } from './lines.js';
import { andMore, countLineBreaks, quote, type ReadJob } from '../read-job.js';
import type { RawTable } from '../table/table.js';

const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n]|$)/i;
const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale|totaal|合计|合計)\s?:?$/i;
// A file of one column is split at a character that text does not have.
const NO_DELIMITER = '\uffff';

interface Header {
  /** None, if the file has no header. */
  titles: string[];
  /** The first line that can be a row. */
  bodyLine: number;
}

/** Removes the header, and what is above it. */
function takeHeader({ rows, lines }: Lines, reading: ReadJob): Header {
  const { headerRow } = reading.options;
  if (headerRow === false || !rows.length) return { titles: [], bodyLine: 1 };
  const namedLine = headerRow ?? (rows[0].some(Boolean) ? undefined : lines[0]);
  const start = namedLine ? lines.indexOf(namedLine) : findTableStart(rows.slice(0, TOP_ROWS), lines);
  if (start < 0)
    throw new RangeError(`hot-grid: headerRow is ${headerRow}, but no row starts on that line of the file.`);

  const hasHeader = Boolean(namedLine) || !looksLikeData(rows.slice(start, start + TOP_ROWS));
  if (start && !headerRow) warnOfTitle(rows.slice(0, start), 'line', lines[start], reading);
  if (!hasHeader) {
    reading.warn(
      `Line ${lines[start]} looks like data, so the file was read as having no header. The headerRow option names one.`,
    );
  }
  const bodyLine = hasHeader || start ? lines[start] : 1;
  const titles = hasHeader ? rows[start].map((name) => name.trim()) : [];
  for (const list of [rows, lines]) list.splice(0, start + Number(hasHeader));
  return { titles, bodyLine };
}

function warnOfOddRows({ rows, lines }: Lines, titles: string[], delimiter: string, reading: ReadJob): void {
  const width = titles.length || (rows[0]?.length ?? 0);
  const named = titles.findLastIndex(Boolean) + 1 || width;
  const report = (isOdd: (cells: string[], row: number) => boolean, problem: string): void => {
    const count = rows.reduce((sum, cells, row) => sum + Number(isOdd(cells, row)), 0);
    if (count) reading.warn(`Line ${lines[rows.findIndex(isOdd)]}${andMore(count)} ${problem}`);
  };
  const swallowsRows = (cell: string): boolean =>
    cell.includes('\n') && cell.split(delimiter).length > (width - 1) * countLineBreaks(cell);

  report((cells) => cells.length < named, `has fewer values than the ${named} columns. The rest are left empty.`);
  report(
    (cells) => cells.length > width && cells.slice(width).some(Boolean),
    `has more values than the ${width} columns, so columns were added. A value may have a ${quote(delimiter)} and no quotes around it.`,
  );
  report(
    (cells, row) => width > 2 && lines[row + 1] !== lines[row] + 1 && cells.some(swallowsRows),
    'has a quoted value that runs over what look like rows. A quote may be stray.',
  );
  report(
    (cells) => titles.length > 1 && titles.every((title, col) => title === cells[col]),
    'repeats the header, as in files that were joined. It was kept as a row.',
  );
  report(
    (cells, row) => row > 0 && row === rows.length - 1 && cells.some((cell) => TOTAL.test(cell)),
    'looks like a row of totals. It was kept, and sorts and filters like any other row.',
  );
}

/** Reads CSV, TSV and their like. */
export async function readDelimited(source: string, reading: ReadJob): Promise<RawTable> {
  const [declaration = '', declared] = SEPARATOR_LINE.exec(source) ?? [];
  const text = source.slice(declaration.length);
  const delimiter = reading.options.delimiter ?? declared ?? detectDelimiter(text) ?? NO_DELIMITER;
  const filled = await readLines(text, delimiter, reading);
  const { titles, bodyLine } = takeHeader(filled, reading);
  warnOfOddRows(filled, titles, delimiter, reading);
  const { rows, lines } = withEmptyRows(filled, filled.empty.rowsFrom(bodyLine));
  // With no value in the file, only the empty rows can tell how many columns it has.
  if (rows.length && !filled.rows.length && !titles.length) rows[0] = Array<string>(filled.empty.width).fill('');
  return { titles, rows, delimiter, placeOf: (row) => `line ${lines[row]}` };
}
