import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import fc from 'fast-check';
import { idsOf, onEachEngine, sqlSource } from '../../support/databases.mjs';
import { COLUMNS, DEFINITION, records, sorts } from '../../support/random-queries.mjs';

onEachEngine('paging', (engine) => {
  let source;
  const RECORDS = records(60);
  before(async () => {
    await engine.makeTable('things', DEFINITION, RECORDS);
    source = sqlSource({ db: engine.db, table: 'things', id: 'id', columns: COLUMNS });
  });

  it('gives each row once and in one order: by position, by the last key, and by the first key', async () => {
    const property = fc.asyncProperty(sorts, fc.integer({ min: 5, max: 25 }), async (sort, size) => {
      const whole = idsOf(await source.getRows({ start: 0, end: 100, sort }));
      assert.equal(new Set(whole).size, RECORDS.length);
      let previous;
      for (let start = 0; start < whole.length; start += size) {
        const query = { start, end: start + size, sort };
        const block = await source.getRows(query);
        assert.deepEqual(idsOf(block), whole.slice(start, start + size));
        if (previous) {
          assert.deepEqual(idsOf(await source.getRows({ ...query, after: previous.lastKey })), idsOf(block));
          const above = { start: start - size, end: start, sort, before: block.firstKey };
          assert.deepEqual(idsOf(await source.getRows(above)), idsOf(previous));
        }
        previous = block;
      }
      assert.deepEqual(await source.getRows({ start: 60, end: 70, sort, after: previous.lastKey }), { rows: [] });
    });
    await fc.assert(property, { seed: 18, numRuns: 40 });
  });

  it('neither skips rows nor counts them again when it has a key, and reads the last block from the end', async () => {
    const sort = [{ prop: 'amount', order: 'desc' }];
    const { lastKey } = await source.getRows({ start: 10, end: 20, sort });
    const skipped = () => engine.statements.splice(0).flatMap(({ sql }) => sql.match(/offset [1-9]\d*|count/g) ?? []);
    assert.deepEqual(skipped().slice(-2), ['count', 'offset 10']);
    await source.getRows({ start: 20, end: 30, sort, after: lastKey });
    assert.deepEqual(skipped(), []);
    await source.getRows({ start: 50, end: 60, sort });
    assert.deepEqual(skipped(), ['count']);
  });

  it('goes on from a key whose row has gone, with rows above it', async () => {
    const first = await source.getRows({ start: 0, end: 10 });
    await engine.run('delete from things where id between 5 and 10');
    assert.deepEqual(idsOf(await source.getRows({ start: 10, end: 12, after: first.lastKey })), [11, 12]);
  });

  if (engine.name === 'DuckDB') return;
  it('starts at the key in the index that the manual advises', async () => {
    await engine.run(`insert into things (id, name) select n, md5(n::text) from generate_series(100, 20000) as n`);
    await engine.run(`create index on things (lower(nullif(name, '')), id)`);
    await engine.run('analyze things');
    const sort = [{ prop: 'name', order: 'asc' }];
    const { lastKey } = await source.getRows({ start: 9000, end: 9100, sort });
    await source.getRows({ start: 9100, end: 9200, sort, after: lastKey });
    const statement = engine.statements.at(-1);
    const { rows } = await engine.db.executeQuery({ ...statement, sql: `explain ${statement.sql}` });
    assert.match(JSON.stringify(rows), /Index Cond: \(lower\(NULLIF\(name.* >= /);
  });
});
