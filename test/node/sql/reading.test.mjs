import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { CamelCasePlugin, sql } from 'kysely';
import { assertRefused, idsOf, onEachEngine, sqlSource } from '../../support/databases.mjs';

// Drivers make a day into a Date at some midnight, which is on another day here.
process.env.TZ = 'Pacific/Kiritimati';

const ALL = { start: 0, end: 100 };
const COLUMNS = { id: 'numeric', item: 'text', price: 'numeric', due: 'date', paid: 'checkbox' };
const ORDERS = [
  { id: 1, item: '100% juice', price: 2.5, due: '2024-02-29', paid: true, shop: 'a' },
  { id: 2, item: 'fig_jam', price: 10, due: '2024-03-01', paid: false, shop: 'a' },
  { id: 3, item: 'Figs!', price: null, due: null, paid: null, shop: 'a' },
  { id: 4, item: '', price: 10, due: '2023-12-31', paid: true, shop: 'b' },
  { id: 5, item: null, price: 0.1, due: '2024-03-01', paid: true, shop: 'b' },
];
const filter = (prop, name, ...args) => ({ ...ALL, filters: [{ prop, conditions: [{ name, args }] }] });

onEachEngine('reading', (engine) => {
  const sourceOf = (options) => sqlSource({ db: engine.db, table: 'orders', id: 'id', columns: COLUMNS, ...options });
  const idsFor = async (query, options) => idsOf(await sourceOf(options).getRows(query));
  const definition = 'id integer primary key, item text, price decimal(8, 2), due date, paid boolean, shop text';
  beforeEach(() => engine.makeTable('orders', definition, ORDERS));

  it('gives plain values, and only those of the listed columns', async () => {
    const { rows, total } = await sourceOf().getRows(ALL);
    assert.deepEqual(
      rows,
      ORDERS.map(({ shop, ...shown }) => shown),
    );
    assert.equal(total, 5);
  });

  it('describes the columns with the first block', async () => {
    const source = sourceOf({ columns: { id: 'numeric', due: 'date', item: 'text' }, writable: ['id', 'due'] });
    assert.deepEqual((await source.getRows(ALL)).columns, [
      { prop: 'id', type: 'numeric', readOnly: true },
      { prop: 'due', type: 'date', readOnly: false },
      { prop: 'item', type: 'text', readOnly: true },
    ]);
  });

  it('gives the totals alone for an empty range, and no rows beyond the end', async () => {
    const aggregates = [
      { prop: 'price', name: 'sum' },
      { prop: 'due', name: 'min' },
      { prop: 'item', name: 'count' },
    ];
    const { rows, total, summary } = await sourceOf().getRows({ start: 0, end: 0, aggregates });
    assert.deepEqual([rows, total, summary], [[], 5, { price: 22.6, due: '2023-12-31', item: 3 }]);
    assert.deepEqual(await sourceOf().getRows({ start: 1e9, end: 1e9 + 100 }), { rows: [], total: 5 });
  });

  it('takes %, _ and the escape character as plain text', async () => {
    for (const [text, ids] of [
      ['%', [1]],
      ['_', [2]],
      ['!', [3]],
      ['\\', []],
      ["'", []],
      ['f_g', []],
    ]) {
      assert.deepEqual(await idsFor({ ...ALL, search: text }), ids, text);
      assert.deepEqual(await idsFor(filter('item', 'contains', text)), ids, text);
    }
  });

  it('finds rows that have every word of a search, in any listed column', async () => {
    assert.deepEqual(await idsFor({ ...ALL, search: ' FIG  2024-03 ' }), [2]);
    assert.deepEqual(await idsFor({ ...ALL, search: '2.5' }), [1]);
    assert.deepEqual(await idsFor({ ...ALL, search: 'b' }), []);
  });

  it("takes the server's day for today", async () => {
    const today = new Date().toLocaleDateString('sv');
    await engine.run(`update orders set due = date '${today}' + (id - 2)`);
    assert.deepEqual(await idsFor(filter('due', 'date_yesterday')), [1]);
    assert.deepEqual(await idsFor(filter('due', 'date_today')), [2]);
    assert.deepEqual(await idsFor(filter('due', 'date_tomorrow')), [3]);
  });

  it('lists the values of a column, with one blank at the end', async () => {
    const { getValues } = sourceOf();
    assert.deepEqual(await getValues({ prop: 'price' }), [0.1, 2.5, 10, null]);
    assert.deepEqual(await getValues({ prop: 'item' }), ['100% juice', 'fig_jam', 'Figs!', null]);
    assert.deepEqual(await getValues({ prop: 'item', search: 'G_' }), ['fig_jam']);
    assert.deepEqual(await getValues({ prop: 'due', ...filter('price', 'eq', 10) }), ['2023-12-31', '2024-03-01']);
  });

  it('gives groups, and then the records of one', async () => {
    const query = { ...ALL, groupBy: ['paid', 'due'], aggregates: [{ prop: 'price', name: 'max' }] };
    const top = await sourceOf().getRows(query);
    assert.deepEqual(top.rows, [
      { key: false, count: 1, values: { price: 10 } },
      { key: true, count: 3, values: { price: 10 } },
      { key: null, count: 1, values: { price: null } },
    ]);
    assert.equal(top.total, 3);
    const byPrice = await sourceOf().getRows({ ...query, groupKeys: [true], sort: [{ prop: 'price', order: 'asc' }] });
    assert.deepEqual(
      byPrice.rows.map(({ key }) => key),
      ['2024-03-01', '2024-02-29', '2023-12-31'],
    );
    assert.deepEqual(await idsFor({ ...query, groupKeys: [null, null] }), [3]);
  });

  it('keeps rows, totals, groups and lists within `where`, also one with a bare `or`', async () => {
    const source = sourceOf({ where: () => sql`shop = 'b' or id = 2` });
    const aggregates = [{ prop: 'price', name: 'sum' }];
    const result = await source.getRows({ ...filter('paid', 'eq', false), aggregates });
    assert.deepEqual([idsOf(result), result.total, result.summary], [[2], 1, { price: 10 }]);
    const groups = await source.getRows({ ...ALL, groupBy: ['paid'] });
    assert.deepEqual(
      groups.rows.map(({ count }) => count),
      [1, 2],
    );
    assert.deepEqual(await source.getValues({ prop: 'price' }), [0.1, 10]);
    assert.deepEqual(await idsFor(ALL, { where: (eb) => eb('orders.shop', '=', 'b') }), [4, 5]);
  });

  it('binds every value', async () => {
    const text = "'; drop table orders; --";
    await sourceOf().getRows({ ...filter('item', 'eq', text), search: 'drop', groupBy: ['item'], groupKeys: [text] });
    assert.ok(engine.statements.some(({ parameters }) => parameters.includes(text)));
    assert.ok(engine.statements.every((statement) => !statement.sql.includes('drop')));
  });

  it('starts no statement for a query that has been given up', async () => {
    await assert.rejects(sourceOf().getRows({ ...ALL, signal: AbortSignal.abort() }), { name: 'AbortError' });
    assert.deepEqual(engine.statements, []);
  });

  it('refuses, by name, whatever is not listed or not well formed, and asks the database nothing', async () => {
    const { getRows, getValues } = sourceOf();
    const many = (count, item) => Array(count).fill(item);
    for (const name of ['shop', 'constructor', '__proto__', 'ID', 'id desc']) {
      const message = `There is no column "${name}".`;
      await assertRefused(getRows({ ...ALL, sort: [{ prop: name, order: 'asc' }] }), message);
      await assertRefused(getRows(filter(name, 'empty')), message);
      await assertRefused(getRows({ ...ALL, groupBy: ['item', name] }), message);
      await assertRefused(getRows({ ...ALL, aggregates: [{ prop: name, name: 'count' }] }), message);
      await assertRefused(getValues({ prop: name }), message);
    }
    for (const [query, message] of [
      [{ sort: [{ prop: 'id', order: 'up' }] }, /order must be one of asc, desc, but it is "up"/],
      [{ sort: 'id' }, /sort must be an array/],
      [{ filters: [null] }, /entry of filters must be an object/],
      [filter('id', 'toString'), /condition must be one of .* but it is "toString"/],
      [{ filters: [{ prop: 'id', operation: 'xor' }] }, /"xor"/],
      [filter('item', 'eq', { a: 1 }), /value for item must be text/],
      [filter('item', 'eq', 'a\0'), /NUL/],
      [filter('item', 'by_value', 'a'), /by_value must be an array/],
      [filter('item', 'by_value', many(10_001, 'a')), /10,000 entries in by_value/],
      [{ filters: many(4, filter('item', 'by_value', many(10_000, 'a')).filters[0]) }, /30,000 values/],
      [{ search: 'a '.repeat(101) }, /100 words/],
      [{ aggregates: [{ prop: 'id', name: 'version' }] }, /"version"/],
      [{ aggregates: [{ prop: 'item', name: 'sum' }] }, /text column "item" has no sum/],
      [{ groupKeys: [1] }, /more groupKeys/],
      [{ start: -1 }, /start must be a whole number/],
      [{ start: '0' }, /start must be a whole number/],
      [{ start: 101 }, /end must be a whole number from 101/],
      [{ end: 10_001 }, /10,000 rows, and this has 10,001/],
      [{ after: ['1', '2'] }, /after must be a key/],
    ]) {
      await assertRefused(getRows({ ...ALL, ...query }), message);
    }
    assert.deepEqual(engine.statements, []);
  });

  describe('other kinds of table', () => {
    it('keeps every digit of long numbers', async () => {
      await engine.makeTable('orders', 'id bigint primary key, price decimal(30, 10)', [
        { id: '9007199254740991', price: '12345678901234.0123456789' },
        { id: '9007199254740992', price: '0.5' },
        { id: '9007199254740993', price: '1' },
      ]);
      const options = { columns: { id: 'numeric', price: 'numeric' } };
      const { rows, summary } = await sourceOf(options).getRows({ ...ALL, aggregates: [{ prop: 'id', name: 'sum' }] });
      assert.deepEqual(rows, [
        { id: 9007199254740991, price: '12345678901234.0123456789' },
        { id: '9007199254740992', price: 0.5 },
        { id: '9007199254740993', price: 1 },
      ]);
      assert.equal(summary.id, '27021597764222976');
      assert.deepEqual(await idsFor(filter('id', 'eq', '9007199254740993'), options), ['9007199254740993']);
      assert.deepEqual(await idsFor(filter('id', 'gt', 9007199254740992n), options), ['9007199254740993']);
      assert.deepEqual(await idsFor(filter('id', 'gt', 1e300), options), []);
    });

    it('sees the days of timestamps, the text of uuids, and a `real` as it is written', async () => {
      const uuid = (digit) => `00000000-0000-4000-8000-00000000000${digit}`;
      await engine.makeTable('orders', 'id uuid primary key, due timestamp, price real', [
        { id: uuid(1), due: '2024-03-01 23:59:59.5', price: 0.1 },
        { id: uuid(2), due: '2024-03-01 00:00:00', price: 0.2 },
        { id: uuid(3), due: '2024-03-02 00:00:00', price: 0.1 },
      ]);
      const options = { columns: { due: 'date', price: 'numeric' } };
      const source = sourceOf(options);
      const sort = [{ prop: 'due', order: 'asc' }];
      const first = await source.getRows({ start: 0, end: 1, sort });
      assert.deepEqual(first.rows, [{ id: uuid(2), due: '2024-03-01', price: 0.2 }]);
      assert.deepEqual(await idsFor({ ...ALL, sort, after: first.lastKey }, options), [uuid(1), uuid(3)]);
      assert.deepEqual(await idsFor(filter('due', 'eq', '2024-03-01'), options), [uuid(1), uuid(2)]);
      assert.deepEqual(await idsFor(filter('price', 'lte', 0.1), options), [uuid(1), uuid(3)]);
      assert.deepEqual(await source.getValues({ prop: 'due' }), ['2024-03-01', '2024-03-02']);
    });

    it('takes a schema, and names with spaces, dots and quotes', async () => {
      const table = `${engine.schema}.odd`;
      await engine.makeTable(table, 'c1 integer, "a.b ""c""" text');
      await engine.run(`insert into ${table} values (10, 'x'), (9, 'x')`);
      const source = sourceOf({ table, id: 'c1', columns: { c1: 'numeric', 'a.b "c"': 'text' } });
      const { rows } = await source.getRows({ ...ALL, sort: [{ prop: 'a.b "c"', order: 'asc' }] });
      assert.deepEqual(rows, [
        { c1: 9, 'a.b "c"': 'x' },
        { c1: 10, 'a.b "c"': 'x' },
      ]);
    });

    it("works with Kysely's plugin for camel case", async () => {
      await engine.makeTable('order_lines', 'line_id integer, unit_price integer', [{ line_id: 1, unit_price: 2 }]);
      const db = engine.db.withPlugin(new CamelCasePlugin());
      const columns = { lineId: 'numeric', unitPrice: 'numeric' };
      const source = sqlSource({ db, table: 'orderLines', id: 'lineId', columns, writable: ['unitPrice'] });
      await source.save({ update: [{ id: 1, values: { unitPrice: 3 }, previous: { unitPrice: 2 } }] });
      assert.deepEqual((await source.getRows(ALL)).rows, [{ lineId: 1, unitPrice: 3 }]);
    });
  });

  it('names a wrong option', () => {
    assert.throws(() => sourceOf({ db: {} }), /db must be an instance of Kysely/);
    assert.throws(() => sourceOf({ id: undefined }), /id must be the name of a column/);
    assert.throws(() => sourceOf({ columns: { id: 'number' } }), /type of id must be one of text, numeric/);
    assert.throws(() => sourceOf({ writable: ['shop'] }), /writable .* "shop"/);
    assert.throws(() => sourceOf({ where: { shop: 'a' } }), /where must be a function/);
  });
});
