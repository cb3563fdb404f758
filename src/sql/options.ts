/* eslint-disable @typescript-eslint/no-explicit-any -- Kysely's own type for a database of any shape. */
import type { Expression, ExpressionBuilder, Kysely, SqlBool } from 'kysely';
import type { SqlColumnType } from './columns/column.js';

export interface SqlSourceOptions<Database = any, Name extends keyof Database & string = keyof Database & string> {
  db: Kysely<Database>;
  /** A table or a view, with or without its schema. */
  table: Name;
  /** The column that tells the rows apart. It is unique and never null. */
  id: string;
  /** Each column that may be read, with its type. */
  columns: Record<string, SqlColumnType>;
  /** The columns that may be written. Without any, the source cannot save. */
  writable?: readonly string[];
  allowAdd?: boolean;
  allowRemove?: boolean;
  /** Limits every read and write to some rows. No save may take a row out of them. */
  where?: (builder: ExpressionBuilder<Database, Name>) => Expression<SqlBool>;
  /** Values for an added row, in any columns, where the grid gives none. */
  defaults?: Record<string, unknown>;
  /**
   * A table `(id text primary key, added text)` that notes each save. One that is sent again is then not done twice,
   * even after a restart or by another process.
   */
  saveLog?: string;
}
