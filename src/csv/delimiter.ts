import { readNumber } from './numbers.js';
import { split } from './split.js';

// On a tie the first wins: a comma is the likeliest to be part of a value.
const CANDIDATES = ['\t', ';', ',', '|'];
const SAMPLE_SIZE = 1 << 17;

/** How well a delimiter explains the text: the share of rows that it cuts into the same number of values. */
function score(sample: string, delimiter: string): number {
  const [batch] = split(sample, delimiter);
  const rows = batch.rows.filter((cells) => cells.some(Boolean)).slice(0, 200);
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  if (!counts.size) return 0;
  const alike = Math.max(...counts.values());
  const cut = rows.filter((cells) => cells.length > 1).length;

  if (rows[0].length === 1) {
    // One column under a header, whose values happen to hold the character.
    const isNumber = (cells: string[]): boolean => typeof readNumber(cells.join(delimiter), ',') === 'number';
    if (cut < rows.length / 2 || rows.slice(1).every(isNumber)) return cut > 1 && hasGap(batch.rows) ? 0.1 : 0;
  }
  const strayShare = batch.strayQuotes.length / batch.rows.length;
  return Math.max((alike + cut) / rows.length - strayShare, 0.01);
}

/** Whether an empty line sets something apart above the first row that has several values. */
function hasGap(rows: string[][]): boolean {
  const first = rows.findIndex((cells) => cells.length > 1);
  return first > 0 && !rows[first - 1][0];
}

/** `undefined` for a file of one column. */
export function detectDelimiter(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_SIZE);
  const scores = CANDIDATES.map((delimiter) => (sample.includes(delimiter) ? score(sample, delimiter) : 0));
  const best = Math.max(...scores);
  return best > 0 ? CANDIDATES[scores.indexOf(best)] : undefined;
}
