import { DuckDBInstance } from '@duckdb/node-api';
import { createHandler, sqlSource } from 'hot-grid/sql';
import { Kysely, sql } from 'kysely';
import { DuckDbDialect } from 'kysely-duckdb';

const PARQUET = 'node_modules/vega-datasets/data/flights-3m.parquet';

/** Opens the database in `file`, and fills it the first time. */
export async function openFlights(file: string) {
  const database = await DuckDBInstance.create(file);
  const db = new Kysely<{ flights: object }>({ dialect: new DuckDbDialect({ database }) });
  await sql`
    create table if not exists flights as
    select file_row_number + 1 as id, cast(date as date) as day, strftime(date, '%H:%M') as time,
      origin, destination, cast(delay as integer) as delay, cast(distance as integer) as distance
    from read_parquet(${PARQUET}, file_row_number = true)
  `.execute(db);

  const source = sqlSource({
    db,
    table: 'flights',
    id: 'id',
    columns: {
      id: 'numeric',
      day: 'date',
      time: 'text',
      origin: 'text',
      destination: 'text',
      delay: 'numeric',
      distance: 'numeric',
    },
    writable: ['day', 'origin', 'destination', 'delay', 'distance'],
  });
  return { source, handler: createHandler(source), close: () => db.destroy() };
}
