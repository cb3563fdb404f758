// A file's own limits. Those on bytes, rows and columns are the grid's.
import { formatCount } from './read-job.js';

/** Rows times columns, in any file. */
const MAX_CELLS = 100_000_000;
/** Rows times columns, in a file that has fewer characters than that. */
const MAX_SPARSE_CELLS = 10_000_000;
/** Lists and objects inside one another, in JSON. Engines run out of stack at a few thousand. */
export const MAX_NESTING = 500;

/**
 * Refuses a table with too many cells. Every record gets every column, so short rows or keys that differ from record
 * to record would let a small file ask for gigabytes. A cell that is written out takes a character at least.
 */
export function checkCells(rows: number, columns: number, characters: number): void {
  const cells = rows * columns;
  const limit = Math.min(Math.max(characters, MAX_SPARSE_CELLS), MAX_CELLS);
  if (cells <= limit) return;
  const size = `at least ${formatCount(rows)} rows by ${formatCount(columns)} columns, or ${formatCount(cells)} cells`;
  const reason =
    limit < MAX_CELLS ? ' for a file of its size. Its rows may be short, or have keys that differ from row to row' : '';
  throw new RangeError(`hot-grid: the file comes to ${size}, and the limit is ${formatCount(limit)} cells${reason}.`, {
    cause: 'cells',
  });
}

export function nestedTooDeeply(line: number): RangeError {
  const message = `hot-grid: the file's JSON is nested too deeply on line ${line}. The limit is ${MAX_NESTING} levels.`;
  return new RangeError(message, { cause: 'nesting' });
}
