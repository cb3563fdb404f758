// A save is noted in the transaction that does it, so the note is there if and only if the save was done.
import { sql } from 'kysely';
import type { SourceChanges } from '../../api/data-source.js';
import { toJson } from '../../source/wire.js';
import { checkText } from '../checks.js';
import { digestOf } from '../digest.js';
import { selectTexts, type Database, type Table } from '../table.js';

/** The row of one save in the `saveLog` table. */
interface LogEntry {
  /** Notes the save. If it has been done already, this gives the ids of the rows that it added. */
  claim(db: Database): Promise<unknown[] | undefined>;
  complete(db: Database, addedIds: unknown[]): Promise<void>;
}

export async function logEntryFor({ options }: Table, { saveId }: SourceChanges): Promise<LogEntry | undefined> {
  if (!options.saveLog || !saveId) return undefined;
  const log = sql.table(options.saveLog);
  const id = await digestOf(toJson([options.table, checkText('saveId', saveId)]));
  return {
    async claim(db) {
      // This waits for another process that is doing the same save.
      const insert = sql`insert into ${log} (id, added) values (${id}, '[]') on conflict do nothing`;
      if (Number((await insert.execute(db)).numAffectedRows)) return undefined;
      const [[added]] = await selectTexts(db, [sql`added`], (list) => sql`select ${list} from ${log} where id = ${id}`);
      return JSON.parse(added as string) as unknown[];
    },
    async complete(db, addedIds) {
      if (addedIds.length) await sql`update ${log} set added = ${toJson(addedIds)} where id = ${id}`.execute(db);
    },
  };
}
