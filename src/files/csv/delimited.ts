import type { Phrase } from '../../kit/index.js';
import { textsOf, type Cell } from './cells.js';
import { detectDelimiter } from './delimiter.js';
import { findTableStart, looksLikeData, TOP_ROWS, warnOfTitle } from '../table/header.js';
import { hasTotalLabel } from '../table/totals.js';
import { readLines, withEmptyRows, type Lines } from './lines.js';
import { countLineBreaks, type ReadJob } from '../read-job.js';
import type { RawTable } from '../table/table.js';
import { andMore, fileError, quote, say } from '../wording.js';

const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n]|$)/i;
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
  const topRows = (first: number): string[][] => rows.slice(first, first + TOP_ROWS).map(textsOf);
  const namedLine = headerRow ?? (rows[0].some(Boolean) ? undefined : lines[0]);
  const start = namedLine ? lines.indexOf(namedLine) : findTableStart(topRows(0), lines);
  if (start < 0)
    throw fileError(
      'headerRow is {line}, but no row starts on that line of the file.',
      { line: Number(headerRow) },
      { type: RangeError },
    );

  const hasHeader = Boolean(namedLine) || !looksLikeData(topRows(start));
  if (start && !headerRow)
    warnOfTitle(rows.slice(0, start).map(textsOf), say('line {number}', { number: lines[start] }), reading);
  if (!hasHeader) {
    reading.warn(
      'Line {line} looks like data, so the file was read as having no header. The headerRow option names one.',
      { line: lines[start] },
    );
  }
  const bodyLine = hasHeader || start ? lines[start] : 1;
  const titles = hasHeader ? rows[start].map((name) => String(name).trim()) : [];
  for (const list of [rows, lines]) list.splice(0, start + Number(hasHeader));
  return { titles, bodyLine };
}

function warnOfOddRows({ rows, lines }: Lines, titles: string[], delimiter: string, reading: ReadJob): void {
  const width = titles.length || (rows[0]?.length ?? 0);
  const named = titles.findLastIndex(Boolean) + 1 || width;
  const [firstTitle, firstTitleAsNumber] = [titles[0], Number(titles[0])];
  // One pass finds the few rows that are worth a closer look. The last is always among them.
  const suspects: number[] = [];
  rows.forEach((cells, row) => {
    const isOneLine = lines[row + 1] === lines[row] + 1;
    if (cells.length !== width || !isOneLine || cells[0] === firstTitle || cells[0] === firstTitleAsNumber)
      suspects.push(row);
  });
  const report = (isOdd: (cells: Cell[], row: number) => boolean, phrase: Phrase): void => {
    const odd = suspects.filter((row) => isOdd(rows[row], row));
    if (!odd.length) return;
    const line = andMore(lines[odd[0]], odd.length);
    reading.warn(phrase, { line, named, width, delimiter: quote(delimiter) });
  };
  const swallowsRows = (cell: Cell): boolean =>
    typeof cell === 'string' &&
    cell.includes('\n') &&
    cell.split(delimiter).length > (width - 1) * countLineBreaks(cell);

  report(
    (cells) => cells.length < named,
    'Line {line} has fewer values than the {named} columns. The rest are left empty.',
  );
  report(
    (cells) => cells.length > width && cells.slice(width).some(Boolean),
    'Line {line} has more values than the {width} columns, so columns were added. A value may have a {delimiter} and no quotes around it.',
  );
  report(
    (cells, row) => width > 2 && lines[row + 1] !== lines[row] + 1 && cells.some(swallowsRows),
    'Line {line} has a quoted value that runs over what look like rows. A quote may be stray.',
  );
  report(
    (cells) =>
      titles.length > 1 && cells.length >= titles.length && titles.every((title, col) => title === String(cells[col])),
    'Line {line} repeats the header, as in files that were joined. It was kept as a row.',
  );
  report(
    (cells, row) => row > 0 && row === rows.length - 1 && hasTotalLabel(cells),
    'Line {line} looks like a row of totals. It was kept, and sorts and filters like any other row.',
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
  return { titles, rows, delimiter, placeOf: (row) => say('line {number}', { number: lines[row] }) };
}
