// Real database engines for the tests of hot-grid/sql. Two are embedded; DATABASE_URL adds a PostgreSQL server.
import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { DuckDBInstance } from '@duckdb/node-api';
import { PGlite } from '@electric-sql/pglite';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { DuckDbDialect } from 'kysely-duckdb';
import pg from 'pg';
import { importSource } from './import-source.mjs';

export const { sqlSource, createHandler, httpSource, SourceError } = await importSource(
  'src/entries/sql.ts',
  'src/entries/source.ts',
);

/** PGlite in the shape of a pool. It has one connection, for which callers wait their turn. */
export function poolOf(pglite) {
  let isFree = Promise.resolve();
  async function query(text, parameters) {
    const { rows, affectedRows } = await pglite.query(text, parameters);
    return { rows, rowCount: affectedRows, command: text.split(' ')[0].toUpperCase() };
  }
  return {
    async connect() {
      const turn = isFree;
      let release;
      isFree = new Promise((done) => (release = done));
      await turn;
      return { query, release };
    },
    end: () => pglite.close(),
  };
}

/** On a server, the tests keep to a schema of their own. */
const SCHEMA = `hot_grid_test_${process.pid}`;

const DIALECTS = {
  PGlite: async () => new PostgresDialect({ pool: poolOf(await PGlite.create()) }),
  DuckDB: async () => new DuckDbDialect({ database: await DuckDBInstance.create() }),
};
if (process.env.DATABASE_URL) {
  const settings = { connectionString: process.env.DATABASE_URL, options: `-c search_path=${SCHEMA}` };
  DIALECTS.PostgreSQL = () => new PostgresDialect({ pool: new pg.Pool(settings) });
}

/** Describes the same tests for each engine. While they run, `engine.statements` gathers what it is sent. */
export function onEachEngine(title, defineTests) {
  for (const [name, dialectOf] of Object.entries(DIALECTS)) {
    describe(`${title}, on ${name}`, () => {
      const run = (text) => sql.raw(text).execute(engine.db);
      const engine = { name, schema: SCHEMA, statements: [], run };

      engine.makeTable = async (table, definition, records = []) => {
        await run(`drop table if exists ${table}`);
        await run(`create table ${table} (${definition})`);
        if (records.length) await engine.db.insertInto(table).values(records).execute();
        engine.statements.length = 0;
      };

      before(async () => {
        engine.db = new Kysely({ dialect: await dialectOf(), log: ({ query }) => void engine.statements.push(query) });
        await run(`create schema ${SCHEMA}`);
      });
      after(async () => {
        await run(`drop schema ${SCHEMA} cascade`);
        await engine.db.destroy();
      });
      defineTests(engine);
    });
  }
}

export const idsOf = ({ rows }) => rows.map(({ id }) => id);

export function assertRefused(promise, message, status = 400) {
  return assert.rejects(promise, { name: 'SourceError', status, message });
}
