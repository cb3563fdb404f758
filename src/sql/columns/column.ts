import type { Operator, Sql } from '../logic.js';

export type SqlColumnType = 'text' | 'numeric' | 'date' | 'checkbox';

/**
 * What a type of column means in SQL. Values go to the database and come back as text, since each driver has its own
 * way with days, decimals and long integers, and some lose digits or move a day by the time zone.
 */
export interface ColumnSql {
  /** What the grid sees. Every blank is null. */
  value: Sql;
  /** What it sorts by. */
  order: Sql;
  /** The text in which to look for words. */
  text: Sql;
  /** Turns the text of a stored value into what the grid gets. */
  read(text: string): unknown;
  /** Turns the text of a value from the grid into what is stored, or throws. */
  write(text: string): unknown;
  /** Gives nothing if the column's values cannot be compared with this bound. */
  compare(operator: Operator, bound: string): Sql | undefined;
  /** Whether it holds exactly one of these values, of which none is blank. */
  isAmong(texts: string[]): Sql;
}

export interface Column extends ColumnSql {
  name: string;
  type: SqlColumnType;
  isWritable: boolean;
  /** The column as the table has it. */
  stored: Sql;
}
