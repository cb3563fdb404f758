// Prints the handler's answer to each of these requests. limits.test.mjs runs it under a cap on memory.
import { DummyDriver, Kysely, PostgresDialect } from 'kysely';
import { importSource } from '../../support/import-source.mjs';

const { createHandler, sqlSource } = await importSource('src/entries/sql.ts');

const dialect = Object.assign(new PostgresDialect({}), { createDriver: () => new DummyDriver() });
const options = { table: 'orders', id: 'id', columns: { id: 'numeric' }, allowAdd: true, allowRemove: true };
const handler = createHandler(sqlSource({ db: new Kysely({ dialect }), ...options }));

async function answerTo(body, handle = handler) {
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body, duplex: 'half' };
  const response = await handle(new Request('http://localhost/', init));
  return response.ok ? '200' : `${response.status} ${(await response.json()).error.message}`;
}

const many = (count, entry) => Array(count).fill(entry);
const getRows = (query) => answerTo(JSON.stringify({ method: 'getRows', params: { start: 0, end: 1, ...query } }));
const save = (params, handle) => answerTo(JSON.stringify({ method: 'save', params }), handle);
const filters = (count, conditions) => many(count, { prop: 'id', conditions });
const listOf = (count) => ({ name: 'by_value', args: [many(count, 1)] });

/** The answers come to 200 MB, of which the handler may keep 20. */
async function saveOften() {
  const handle = createHandler({ getRows() {}, save: async () => ({ rows: ['x'.repeat(2e6)] }) });
  for (let count = 1; count < 100; count++) await save({ saveId: String(count) }, handle);
  return save({ saveId: 'last' }, handle);
}

const answers = {
  rows: await getRows({ end: 1e9 }),
  bytes: await answerTo(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) })),
  conditions: await getRows({ filters: filters(100, many(100, { name: 'empty' })) }),
  words: await getRows({ search: 'a '.repeat(2e6) }),
  sort: await getRows({ sort: many(1e5, { prop: 'id', order: 'asc' }) }),
  list: await getRows({ filters: filters(1, [listOf(2e6)]) }),
  lists: await getRows({ filters: filters(100, [listOf(10_000)]) }),
  removals: await save({ remove: many(2e6, 1) }),
  changes: await save({ add: many(10_000, {}), remove: many(10_000, 1) }),
  nesting: await answerTo(
    `{ "method": "getRows", "params": { "start": 0, "end": 1, "search": ${'['.repeat(2e6)}${']'.repeat(2e6)} } }`,
  ),
  saves: await saveOften(),
};
console.log(JSON.stringify(answers));
