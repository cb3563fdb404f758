import { expressionBuilder, sql } from 'kysely';
import { badValue, describe } from '../model/basics/errors.js';
import { isPlainObject } from '../model/basics/values.js';
import { badRequest, checkCount } from './checks.js';
import { checkboxColumn } from './columns/checkbox.js';
import type { Column, ColumnSql, SqlColumnType } from './columns/column.js';
import { dateColumn } from './columns/date.js';
import { numericColumn } from './columns/numeric.js';
import { textColumn } from './columns/text.js';
import { LIMITS } from './limits.js';
import { ALWAYS, asText, type Sql } from './logic.js';
import type { SqlSourceOptions } from './options.js';

const TYPES: Record<SqlColumnType, (stored: Sql, name: string) => ColumnSql> = {
  text: textColumn,
  numeric: numericColumn,
  date: dateColumn,
  checkbox: checkboxColumn,
};

export type Database = SqlSourceOptions['db'];

/** A row of a result: the text of each expression that was selected. */
export type Texts = (string | null)[];

/** What the app has opened to the grid. Every name in a statement comes from here, and never from a request. */
export class Table {
  readonly columns: Column[];
  readonly id: Column;
  /** The table, with its schema. */
  readonly name: Sql;
  /** The name by which its columns are known, which a subquery can take over. */
  readonly alias: Sql;

  constructor(readonly options: SqlSourceOptions) {
    checkOptions(options);
    const { table, id, columns, writable = [] } = options;
    const alias = table.slice(table.lastIndexOf('.') + 1);
    const types = Object.hasOwn(columns, id) ? columns : { [id]: 'text' as const, ...columns };
    this.name = sql.table(table);
    this.alias = sql.id(alias);
    this.columns = Object.entries(types).map(([name, type]) => {
      const stored = sql.id(alias, name);
      return { name, type, stored, isWritable: writable.includes(name), ...TYPES[type](stored, name) };
    });
    this.id = this.column(id);
  }

  /** The rows that the app's `where` lets through. */
  get scope(): Sql {
    const { where } = this.options;
    return where ? sql`(${where(expressionBuilder())})` : ALWAYS;
  }

  /** What to select for `recordOf`. */
  get fields(): Sql[] {
    return this.columns.map(({ stored }) => stored);
  }

  column(name: unknown): Column {
    const column = this.columns.find((one) => one.name === name);
    if (!column) throw badRequest(`There is no column ${describe(name)}.`);
    return column;
  }

  recordOf(texts: Texts): Record<string, unknown> {
    return Object.fromEntries(this.columns.map((column, index) => [column.name, valueIn(column, texts[index])]));
  }
}

export function valueIn(column: Pick<Column, 'read'>, text: string | null): unknown {
  return text === null ? null : column.read(text);
}

/** Runs the statement that `around` makes of the list of `fields`, and gives them as text. */
export async function selectTexts(db: Database, fields: Sql[], around: (list: Sql) => Sql): Promise<Texts[]> {
  // The names are ones that no plugin would rewrite, as one for camel case does.
  const list = sql.join(fields.map((field, index) => sql`${asText(field)} as ${sql.id(`c${index}`)}`));
  const statement = sql`${around(list)}`.compile(db);
  checkCount('values', statement.parameters.length, LIMITS.parameters);
  const { rows } = await db.executeQuery(statement);
  return (rows as Record<string, string | null>[]).map((row) => fields.map((_field, index) => row[`c${index}`]));
}

function checkOptions({ db, table, id, columns, writable = [], where, saveLog }: SqlSourceOptions): void {
  if (typeof db?.executeQuery !== 'function') throw badValue('db', db, 'an instance of Kysely');
  if (typeof table !== 'string' || !table) throw badValue('table', table, 'the name of a table');
  if (typeof id !== 'string' || !id) throw badValue('id', id, 'the name of a column');
  if (!isPlainObject(columns)) throw badValue('columns', columns, 'an object of names and types');
  for (const [name, type] of Object.entries(columns)) {
    if (Object.hasOwn(TYPES, type)) continue;
    throw badValue(`the type of ${name}`, type, `one of ${Object.keys(TYPES).join(', ')}`);
  }
  if (!Array.isArray(writable)) throw badValue('writable', writable, 'an array of names');
  for (const name of writable) {
    if (!Object.hasOwn(columns, name)) throw badValue('a name in writable', name, 'one of those in columns');
  }
  if (where !== undefined && typeof where !== 'function') throw badValue('where', where, 'a function');
  if (saveLog !== undefined && (typeof saveLog !== 'string' || !saveLog))
    throw badValue('saveLog', saveLog, 'the name of a table');
}
