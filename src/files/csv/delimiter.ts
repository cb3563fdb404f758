import { readFileNumber } from '../types/numbers.js';
import { CHUNK } from '../read-job.js';
import { Splitter, type Row } from './split.js';

// On a tie the first wins: a comma is the likeliest to be part of a value.
export const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 200;
/** Small enough to do no more than settle a tie. */
const LOOSE_QUOTE_COST = 0.001;

/** A quote in a row where none is around a value, as when a quoted value has been cut in two. */
const hasLooseQuote = ({ cells, isQuoted }: Row): boolean => !isQuoted && cells.some((cell) => cell.includes('"'));

/** How well a delimiter explains the text: the share of rows that it cuts into the same number of values. */
function score(sample: string, delimiter: string): number {
  const splitter = new Splitter(sample, delimiter);
  const all: Row[] = [];
  const top: Row[] = [];
  // Past the top rows, only stray quotes are counted.
  const hasQuotes = sample.includes('"');
  for (let row = splitter.nextRow(); row && (hasQuotes || top.length < SAMPLE_ROWS); row = splitter.nextRow()) {
    all.push(row);
    if (top.length < SAMPLE_ROWS && (row.isQuoted || row.cells.some(Boolean))) top.push(row);
  }
  const rows = top.map(({ cells }) => cells);
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  if (!counts.size) return 0;
  const alike = Math.max(...counts.values());
  const cut = rows.filter((cells) => cells.length > 1).length;

  if (rows[0].length === 1) {
    // One column under a header, whose values happen to hold the character.
    const isNumber = (cells: string[]): boolean => typeof readFileNumber(cells.join(delimiter), ',') === 'number';
    if (cut < rows.length / 2 || rows.slice(1).every(isNumber)) return cut > 1 && hasGap(all) ? 0.1 : 0;
  }
  const strayShare = splitter.strayQuotes / all.length;
  const looseCost = top.some(hasLooseQuote) ? LOOSE_QUOTE_COST : 0;
  return Math.max((alike + cut) / rows.length - strayShare - looseCost, 0.01);
}

/** Whether an empty line sets something apart above the first row that has several values. */
function hasGap(rows: Row[]): boolean {
  const first = rows.findIndex(({ cells }) => cells.length > 1);
  return first > 0 && !rows[first - 1].cells[0];
}

/** `undefined` for a file of one column. */
export function detectDelimiter(text: string): string | undefined {
  const sample = text.slice(0, CHUNK);
  const scores = DELIMITERS.map((delimiter) => (sample.includes(delimiter) ? score(sample, delimiter) : 0));
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : undefined;
}
