import { checkLimit, LIMITS } from '../../kit/index.js';
import { cellAt, type Cell } from './cells.js';
import { unescapeFormula } from './formulas.js';
import { TOP_ROWS } from '../table/header.js';
import { checkCells, MAX_CELLS } from '../limits.js';
import { CHUNK, type ReadJob } from '../read-job.js';
import { andMore } from '../wording.js';
import { Splitter } from './split.js';

/** The rows of delimited text that have a value, and the line on which each starts. */
export interface Lines {
  rows: Cell[][];
  lines: number[];
}

/** The lines of a text that have no value. They wait apart from the others until the header has been found. */
class EmptyLines {
  /** Such as `"",,`. Spreadsheets pad a table with empty rows, but put no quotes in them. */
  readonly #quoted: number[] = [];
  /** Runs of blank lines that have a row after them, as the first line of each and the one after its last. */
  readonly #gaps: [number, number][] = [];
  #gapStart: number | undefined;
  /** The most cells that a quoted one has. */
  width = 0;
  /** In a file of one column, a blank line is how an empty cell is written. */
  #blanksAreRows: boolean;

  constructor(text: string) {
    // A line end that was converted twice makes no row.
    this.#blanksAreRows = !text.includes('\r\r\n');
  }

  addBlank(line: number): void {
    this.#gapStart ??= line;
  }

  addQuoted(line: number, width: number): void {
    this.width = Math.max(this.width, width);
    checkLimit('rows', this.#quoted.push(line) - TOP_ROWS, 'the part of the file read so far');
  }

  /** Takes note of a line that is not blank. */
  endGap(line: number, width: number): void {
    this.#blanksAreRows &&= width === 1;
    if (this.#blanksAreRows && this.#gapStart && this.#gapStart > 1) this.#gaps.push([this.#gapStart, line]);
    this.#gapStart = undefined;
  }

  /** The empty lines from `firstLine` on that are rows of the table, in order. */
  rowsFrom(firstLine: number): number[] {
    const lines = this.#quoted.filter((line) => line >= firstLine);
    const gaps = this.#blanksAreRows ? this.#gaps.filter(([start]) => start >= firstLine) : [];
    const count = gaps.reduce((sum, [start, end]) => sum + end - start, lines.length);
    checkLimit('rows', count, 'the file');
    for (const [start, end] of gaps) {
      for (let line = start; line < end; line++) lines.push(line);
    }
    return lines.sort((a, b) => a - b);
  }
}

const hasValue = (cell: Cell): boolean => typeof cell === 'number' || cell.trim() !== '';
const unescaped = (cell: Cell): Cell => (typeof cell === 'number' ? cell : unescapeFormula(cell));

/** Some of them may be inside quoted text, and so not be rows. */
function countLinesWithValues(text: string): number {
  const lineWithValue = /[^\s,;|][^\r\n]*/g;
  let count = 0;
  while (lineWithValue.test(text)) count++;
  return count;
}

/** The top rows may be a title and a header, which do not count. */
function checkSoFar(rows: number, cells: number, reading: ReadJob): void {
  checkLimit('rows', rows - TOP_ROWS, 'the part of the file read so far');
  checkCells(rows - TOP_ROWS, Math.floor(cells / (rows || 1)), reading.characters);
}

/** Refuses a text with too many rows or cells before any memory is spent on them. */
async function checkLongText(text: string, delimiter: string, reading: ReadJob): Promise<void> {
  const mostRows = countLinesWithValues(text) - TOP_ROWS;
  if (!text.includes('"')) checkLimit('rows', mostRows, 'the file');
  if (mostRows <= LIMITS.rows && text.length <= MAX_CELLS) return;

  const splitter = new Splitter(text, delimiter);
  let [rowCount, cellCount, pausedAt] = [0, 0, 0];
  for (let row = splitter.nextRow(); row; row = splitter.nextRow()) {
    if (row.cells.some(hasValue)) {
      rowCount++;
      cellCount += row.cells.length;
    }
    if (splitter.position - pausedAt < CHUNK) continue;
    pausedAt = splitter.position;
    checkSoFar(rowCount, cellCount, reading);
    await reading.pause('split', 0);
  }
  checkSoFar(rowCount, cellCount, reading);
}

/** Splits a whole text, within the limits and with pauses. */
export async function readLines(
  text: string,
  delimiter: string,
  reading: ReadJob,
): Promise<Lines & { empty: EmptyLines }> {
  // A row takes a character and a line end at least.
  if (text.length > 2 * LIMITS.rows) await checkLongText(text, delimiter, reading);
  const { headerRow, unescapeFormulas = true } = reading.options;
  const mayHaveEscapes = unescapeFormulas && (text.includes("'") || text.includes('="'));
  const splitter = new Splitter(text, delimiter, cellAt);
  const rows: Cell[][] = [];
  const lines: number[] = [];
  const empty = new EmptyLines(text);
  let cellCount = 0;
  let pausedAt = 0;

  for (let row = splitter.nextRow(); row; row = splitter.nextRow()) {
    const { cells, line, isQuoted } = row;
    const isBlank = !isQuoted && !cells.some(hasValue);
    if (isBlank) empty.addBlank(line);
    else empty.endGap(line, cells.length);

    // A header may have no names, and the first record must not be taken for it then.
    if (isQuoted && line !== (headerRow ?? 1) && !cells.some(Boolean)) {
      empty.addQuoted(line, cells.length);
    } else if (!isBlank) {
      checkLimit('columns', cells.length, 'a row of the file');
      rows.push(mayHaveEscapes ? cells.map(unescaped) : cells);
      lines.push(line);
      cellCount += cells.length;
    }

    if (splitter.position - pausedAt < CHUNK) continue;
    pausedAt = splitter.position;
    checkSoFar(rows.length, cellCount, reading);
    await reading.pause('split', pausedAt / text.length);
  }

  if (splitter.strayQuotes) {
    const line = andMore(splitter.firstStrayLine, splitter.strayQuotes);
    reading.warn('A quote on line {line} does not close at the end of its value, and was kept as text.', { line });
  }
  return { rows, lines, empty };
}

/** Puts a row with no values at each of `emptyLines`, which are in order. */
export function withEmptyRows(table: Lines, emptyLines: number[]): Lines {
  if (!emptyLines.length) return table;
  const merged: Lines = { rows: [], lines: [] };
  let next = 0;
  const copyRowsAbove = (line: number): void => {
    for (; table.lines[next] < line; next++) {
      merged.rows.push(table.rows[next]);
      merged.lines.push(table.lines[next]);
    }
  };
  for (const line of emptyLines) {
    copyRowsAbove(line);
    merged.rows.push([]);
    merged.lines.push(line);
  }
  copyRowsAbove(Infinity);
  return merged;
}
