import { sql, type RawBuilder } from 'kysely';
import type { SaveResult, SourceChanges } from '../../api/data-source.js';
import type { Phrase } from '../../api/phrase.js';
import { SourceError } from '../../source/source-error.js';
import { badRequest } from '../checks.js';
import { isIn, type Sql } from '../logic.js';
import { selectTexts, valueIn, type Database, type Table } from '../table.js';
import { planSave, type Assignments, type Plan, type PlannedUpdate } from './plan.js';
import { logEntryFor } from './save-log.js';

type StoredRow = Record<string, unknown>;

const CHANGED: Phrase = 'Someone else has made a change here in the meantime.';
const REMOVED: Phrase = 'Someone else has removed the row.';
const OUT_OF_REACH: Phrase = 'A row may not be given values that put it out of your reach.';

/** Writes all of the changes or none, and gives the added and the updated rows as they are then stored. */
export async function save(table: Table, changes: SourceChanges): Promise<SaveResult> {
  const plan = planSave(table, changes);
  const entry = await logEntryFor(table, changes);
  return table.options.db.transaction().execute(async (transaction) => {
    const writer = new Writer(table, transaction);
    const addedBefore = await entry?.claim(transaction);
    if (addedBefore) return writer.answerAgain(plan, addedBefore);
    const rows = await writer.carryOut(plan);
    const addedIds = rows.slice(0, plan.add.length).map((row) => row[table.id.name]);
    await entry?.complete(transaction, addedIds);
    return { rows };
  });
}

/** The ids of the rows that are updated and not also removed. */
function keptIds({ update, remove }: Plan): unknown[] {
  const removed = new Set(remove.map(String));
  return [...new Set(update.map(({ id }) => id).filter((id) => !removed.has(String(id))))];
}

/** The statements of one transaction. */
class Writer {
  readonly #table: Table;
  readonly #db: Database;

  constructor(table: Table, db: Database) {
    this.#table = table;
    this.#db = db;
  }

  async carryOut(plan: Plan): Promise<StoredRow[]> {
    const { add, update, remove } = plan;
    const conflicting: unknown[] = [];
    for (const one of update) if (!(await this.#update(one))) conflicting.push(one.id);
    const removed = new Set(remove.map(String));
    // A row that an update has put out of reach would escape its removal, and the check at the end.
    const lastSeen = await this.#read(update.map(({ id }) => id).filter((id) => removed.has(String(id))));
    await this.#remove(remove);
    conflicting.push(...(await this.#takenIds(add)));
    if (conflicting.length) throw await this.#conflict(conflicting);

    const addedIds: unknown[] = [];
    for (const values of add) addedIds.push(await this.#insert(values));
    const rows = await this.#read([...addedIds, ...keptIds(plan)]);
    if ([...rows, ...lastSeen].includes(null)) throw badRequest(OUT_OF_REACH);
    return rows as StoredRow[];
  }

  /** The rows of a save that was done before. One that has gone since is only its id, which keeps the others in place. */
  async answerAgain(plan: Plan, addedIds: unknown[]): Promise<SaveResult> {
    const ids = [...addedIds, ...keptIds(plan)];
    const rows = await this.#read(ids);
    return { rows: rows.map((row, index) => row ?? { [this.#table.id.name]: ids[index] }) };
  }

  /** The check is part of the statement, so nobody can write between the two. Gives whether it found its row. */
  async #update({ id, values, isUnchanged }: PlannedUpdate): Promise<boolean> {
    const assignments = sql.join([...values].map(([name, value]) => sql`${sql.id(name)} = ${value}`));
    const statement = sql`update ${this.#table.name} set ${assignments} where ${this.#hasId([id])} and ${isUnchanged}`;
    return (await this.#change(statement, 1)) === 1;
  }

  /** A row that has gone already is no conflict. */
  async #remove(ids: unknown[]): Promise<void> {
    if (ids.length) await this.#change(sql`delete from ${this.#table.name} where ${this.#hasId(ids)}`, ids.length);
  }

  /** Gives the number of rows that the statement changed, which only a wrong `id` option lets exceed `most`. */
  async #change(statement: RawBuilder<unknown>, most: number): Promise<number> {
    const count = Number((await statement.execute(this.#db)).numAffectedRows ?? 0);
    if (count > most) throw new Error(`hot-grid: the column ${this.#table.id.name} must be unique to serve as the id.`);
    return count;
  }

  /** Gives the new row's id. */
  async #insert(values: Assignments): Promise<unknown> {
    const { name, id } = this.#table;
    const names = [...values.keys()].map((column) => sql.id(column));
    const row = values.size
      ? sql`(${sql.join(names)}) values (${sql.join([...values.values()])})`
      : sql`default values`;
    const insert = (list: Sql): Sql => sql`insert into ${name} ${row} returning ${list}`;
    const [[text]] = await selectTexts(this.#db, [sql.id(id.name)], insert);
    return valueIn(id, text);
  }

  /** The ids that new rows bring with them, and that stored rows have. */
  async #takenIds(add: Assignments[]): Promise<unknown[]> {
    const { name } = this.#table.id;
    const rows = await this.#read(add.map((values) => values.get(name)).filter((id) => id != null));
    return rows.flatMap((row) => (row ? [row[name]] : []));
  }

  async #conflict(ids: unknown[]): Promise<SourceError> {
    const rows = await this.#read(ids);
    const conflicts = ids.map((id, index) => ({ id, row: rows[index] }));
    return new SourceError(rows.some(Boolean) ? CHANGED : REMOVED, { status: 409, conflicts });
  }

  /** The row of each id, or `null`. */
  async #read(ids: unknown[]): Promise<(StoredRow | null)[]> {
    if (!ids.length) return [];
    const table = this.#table;
    const select = (list: Sql): Sql => sql`select ${list} from ${table.name} where ${this.#hasId(ids)}`;
    const rows = (await selectTexts(this.#db, table.fields, select)).map((texts) => table.recordOf(texts));
    const rowsById = new Map(rows.map((row) => [String(row[table.id.name]), row]));
    return ids.map((id) => rowsById.get(String(id)) ?? null);
  }

  /** The rows with these ids, of those that the app has opened. An id is compared as it is stored, to use its index. */
  #hasId(ids: unknown[]): Sql {
    const { id, scope } = this.#table;
    const texts = ids.map(String);
    return sql`${id.type === 'numeric' ? id.isAmong(texts) : isIn(id.stored, texts)} and ${scope}`;
  }
}
