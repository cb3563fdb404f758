// A file's own limits. Those on bytes, rows and columns are the grid's.
import { LIMITS } from '../kit/index.js';
import { fileError, formatCount, say, type Wording } from './wording.js';

/** Rows times columns, in any file. */
export const MAX_CELLS = 100_000_000;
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
  const values = {
    rows: formatCount(rows),
    columns: formatCount(columns),
    cells: formatCount(cells),
    limit: formatCount(limit),
  };
  throw fileError(
    limit < MAX_CELLS
      ? 'the file comes to at least {rows} rows by {columns} columns, or {cells} cells, and the limit is {limit} cells for a file of its size. Its rows may be short, or have keys that differ from row to row.'
      : 'the file comes to at least {rows} rows by {columns} columns, or {cells} cells, and the limit is {limit} cells.',
    values,
    { type: RangeError, cause: 'cells' },
  );
}

export function nestedTooDeeply(line: number): RangeError {
  return fileError(
    "the file's JSON is nested too deeply on line {line}. The limit is {limit} levels.",
    { line, limit: MAX_NESTING },
    { type: RangeError, cause: 'nesting' },
  );
}

/** The grid's own limits are errors for programmers, with no wording. This is how a person is told of one. */
export function wordingOfLimit({ cause }: Error): Wording | undefined {
  if (cause === 'rows') return say('the file has more than {limit} rows.', { limit: formatCount(LIMITS.rows) });
  if (cause === 'columns')
    return say('the file has more than {limit} columns.', { limit: formatCount(LIMITS.columns) });
  return cause === 'bytes' ? say('the file has more than {limit} MB.', { limit: LIMITS.bytes / 2 ** 20 }) : undefined;
}
