/** The most that one request may ask for or carry. */
export const LIMITS = {
  /** Rows that are read or saved, and values in a list. */
  rows: 10_000,
  bytes: 5 * 1024 * 1024,
  /** Conditions in all filters, words of a search, and columns to sort, group or total by. */
  terms: 100,
  /** Values that are bound to one statement. Some drivers count them in 15 bits. */
  parameters: 30_000,
};
