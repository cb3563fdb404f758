import { checkLimit } from '../kit/index.js';
import { detectDelimiter } from './delimiter.js';
import { findTableStart, looksLikeData, TOP_ROWS } from './header.js';
import { andMore, countLineBreaks, quote, type RawTable, type Reading } from './reading.js';
import { split } from './split.js';

const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n]|$)/i;
const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale|totaal|合计|合計)\s?:?$/i;
// How exports keep a spreadsheet from dropping the zeros of 00123.
const TEXT_FORMULA = /^="([^"]*)"$/;
// A file of one column is split at a character that text does not have.
const NO_DELIMITER = '\uffff';

interface Lines {
  rows: string[][];
  lines: number[];
}

/** Refuses a text with too many lines before any memory is spent on them. Quoted text may have lines that are not rows. */
function checkLineCount(text: string): void {
  if (text.length < 1 << 24 || text.includes('"')) return;
  const lineWithValue = /[^\s,;|][^\r\n]*/g;
  let count = 0;
  while (lineWithValue.test(text)) count++;
  checkLimit('rows', count - TOP_ROWS, 'the file');
}

async function readLines(text: string, delimiter: string, reading: Reading): Promise<Lines> {
  const rows: string[][] = [];
  const lines: number[] = [];
  let firstStray: number | undefined;
  let strays = 0;
  const hasTextFormulas = text.includes('="');
  for (const batch of split(text, delimiter)) {
    batch.rows.forEach((cells, index) => {
      if (!cells.some((cell) => cell.trim())) return;
      checkLimit('columns', cells.length, 'a row of the file');
      rows.push(hasTextFormulas ? cells.map((cell) => cell.replace(TEXT_FORMULA, '$1')) : cells);
      lines.push(batch.lines[index]);
    });
    checkLimit('rows', rows.length - TOP_ROWS, 'the part of the file read so far');
    firstStray ??= batch.strayQuotes[0];
    strays += batch.strayQuotes.length;
    await reading.pause('split', batch.end / text.length);
  }
  if (firstStray !== undefined) {
    const line = countLineBreaks(text.slice(0, firstStray)) + 1;
    reading.warn(
      `A quote on line ${line}${andMore(strays)} does not close at the end of its value, and was kept as text.`,
    );
  }
  return { rows, lines };
}

/** Removes the header, and what is above it, and gives its names. */
function takeHeader({ rows, lines }: Lines, reading: Reading): string[] {
  const { headerRow } = reading.options;
  if (headerRow === false || !rows.length) return [];
  const start = headerRow ? lines.indexOf(headerRow) : findTableStart(rows.slice(0, TOP_ROWS), lines);
  if (start < 0)
    throw new RangeError(`hot-grid: headerRow is ${headerRow}, but no row starts on that line of the file.`);

  const hasHeader = Boolean(headerRow) || !looksLikeData(rows.slice(start, start + TOP_ROWS));
  if (start && !headerRow) {
    const above = quote(
      rows
        .slice(0, start)
        .map((cells) => cells.filter(Boolean).join(' '))
        .join(' / '),
      200,
    );
    reading.warn(
      `The header is taken to be on line ${lines[start]}, and the title above it was left out: ${above}. The headerRow option names another line.`,
    );
  }
  if (!hasHeader) {
    reading.warn(
      `Line ${lines[start]} looks like data, so the file was read as having no header. The headerRow option names one.`,
    );
  }
  const names = hasHeader ? rows[start].map((name) => name.trim()) : [];
  for (const list of [rows, lines]) list.splice(0, start + Number(hasHeader));
  return names;
}

function warnOfOddRows({ rows, lines }: Lines, titles: string[], delimiter: string, reading: Reading): void {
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
export async function readDelimited(source: string, reading: Reading): Promise<RawTable> {
  const [declaration = '', declared] = SEPARATOR_LINE.exec(source) ?? [];
  const text = source.slice(declaration.length);
  checkLineCount(text);
  const delimiter = reading.options.delimiter ?? declared ?? detectDelimiter(text) ?? NO_DELIMITER;
  const table = await readLines(text, delimiter, reading);
  const titles = takeHeader(table, reading);
  warnOfOddRows(table, titles, delimiter, reading);
  return { titles, rows: table.rows, delimiter, placeOf: (row) => `line ${table.lines[row]}` };
}
