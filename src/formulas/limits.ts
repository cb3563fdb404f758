/** The sizes past which a formula is refused. The first three are Excel's. */
export const LIMITS = Object.freeze({
  formulaLength: 8192,
  levels: 64,
  textLength: 32_767,
  /** The values in one array. */
  arraySize: 10_000_000,
  /** All the work of one cell: the values of its arrays, its texts, and the turns of its loops. */
  steps: 50_000_000,
  /** The calls of `LAMBDA`s in one cell. */
  calls: 1_000_000,
  /** The levels of all the `LAMBDA`s and names that one cell is inside at once. */
  recursion: 1000,
});

/** The size of Excel's sheet, at which whole columns and rows end. */
export const SHEET_ROWS = 2 ** 20;
export const SHEET_COLS = 2 ** 14;

/** A grid can have more rows than Excel, but fewer than this. */
export const MOST_ROWS = 2 ** 24;
