import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { assertRefused, onEachEngine, sqlSource } from '../../support/databases.mjs';

const COLUMNS = { id: 'numeric', item: 'text', price: 'numeric', due: 'date', paid: 'checkbox', state: 'text' };
const FIG = { id: 1, item: 'Fig', price: 2.5, due: '2024-02-29', paid: true, state: 'new' };
const PEAR = { id: 2, item: null, price: null, due: null, paid: null, state: 'new' };
const PLUM = { id: 3, item: 'Plum', price: 0.1, due: null, paid: false, state: 'new' };
const edit = (record, values) => {
  const previous = Object.fromEntries(Object.keys(values).map((prop) => [prop, record[prop]]));
  return { id: record.id, values, previous };
};

onEachEngine('saving', (engine) => {
  const sourceOf = (options) =>
    sqlSource({
      ...{ db: engine.db, table: 'orders', id: 'id', columns: COLUMNS, writable: ['item', 'price', 'due', 'paid'] },
      ...{ allowAdd: true, allowRemove: true, ...options },
    });
  const stored = async () => (await sourceOf().getRows({ start: 0, end: 100 })).rows;
  const assertUntouched = async () => assert.deepEqual(await stored(), [FIG, PEAR, PLUM]);

  beforeEach(async () => {
    await engine.run('drop table if exists orders');
    await engine.run('drop sequence if exists order_ids');
    await engine.run('create sequence order_ids start 100');
    await engine.makeTable(
      'orders',
      `id bigint primary key default nextval('order_ids'), item text, price decimal(6, 2) check (price >= 0), due date,
        paid boolean, state text not null default 'new', shop text`,
      [
        { ...FIG, shop: 'a' },
        { ...PEAR, shop: 'a' },
        { ...PLUM, shop: 'b' },
      ],
    );
  });

  it('adds, updates and removes, and gives the added rows and then the updated as they are stored', async () => {
    const { rows } = await sourceOf().save({
      add: [{ id: null, item: "O'Lime", price: '1.234', state: null }, {}],
      update: [edit(PEAR, { item: 'Pear', price: 3, due: '2025-01-01', paid: false })],
      remove: [1],
    });
    const pear = { ...PEAR, item: 'Pear', price: 3, due: '2025-01-01', paid: false };
    const added = [
      { ...PEAR, id: 100, item: "O'Lime", price: 1.23 },
      { ...PEAR, id: 101 },
    ];
    assert.deepEqual(rows, [...added, pear]);
    assert.deepEqual(await stored(), [pear, PLUM, ...added]);
  });

  it('stores an emptied cell as null, unless it holds text, and takes all blanks for the same', async () => {
    const { save } = sourceOf();
    const { rows } = await save({ update: [edit(FIG, { item: '', price: '', due: '', paid: null })] });
    assert.deepEqual(rows, [{ ...PEAR, id: 1, item: '' }]);
    await save({ update: [{ id: 1, values: { item: 'Back' }, previous: { item: null, price: '' } }] });
    assert.equal((await stored())[0].item, 'Back');
  });

  it('writes nothing if a row no longer has its previous values, and says how it is now', async () => {
    const update = [
      edit(PEAR, { price: 1 }),
      edit({ ...FIG, item: 'fig' }, { item: 'Date' }),
      edit({ id: 9 }, { price: 1 }),
    ];
    await assert.rejects(sourceOf().save({ add: [{}], update, remove: [3] }), {
      status: 409,
      message: 'Someone else has made a change here in the meantime.',
      conflicts: [
        { id: 1, row: FIG },
        { id: 9, row: null },
      ],
    });
    await assertUntouched();
  });

  it('finds the previous value in a cell that holds NaN, infinity, or a number with many digits', async () => {
    await engine.makeTable(
      'odd',
      'id integer, a double precision, b real, c decimal(30, 20), d double precision, e date',
    );
    await engine.run(`insert into odd values (1, 'NaN', 0.1, 1.23456789012345678901, 1e300, 'infinity')`);
    const columns = { id: 'numeric', a: 'numeric', b: 'numeric', c: 'numeric', d: 'numeric', e: 'date' };
    const values = { a: 1, b: 2, c: 3, d: 4, e: '2025-01-01' };
    const source = sourceOf({ table: 'odd', columns, writable: Object.keys(values) });
    const [row] = (await source.getRows({ start: 0, end: 1 })).rows;
    assert.deepEqual(await source.save({ update: [edit(row, values)] }), { rows: [{ id: 1, ...values }] });
  });

  it("sees no conflict in someone else's edit of another column", async () => {
    await sourceOf().save({ update: [edit(FIG, { item: 'Date' })] });
    const { rows } = await sourceOf().save({ update: [edit(FIG, { price: 4 })] });
    assert.deepEqual(rows, [{ ...FIG, item: 'Date', price: 4 }]);
  });

  it('lets exactly one of several saves of the same cell win', async () => {
    const saves = [5, 6, 7, 8].map((price) => sourceOf().save({ update: [edit(FIG, { price })] }));
    const outcomes = await Promise.allSettled(saves);
    assert.deepEqual(outcomes.map(({ reason }) => reason?.status ?? 200).sort(), [200, 409, 409, 409]);
    assert.deepEqual((await stored())[0], outcomes.find(({ value }) => value).value.rows[0]);
  });

  it('takes everything back if the database refuses a part, and keeps its words to itself', async () => {
    const { save } = sourceOf();
    const good = edit(FIG, { item: 'Date' });
    await assertRefused(save({ update: [good], add: [{ price: -1 }] }), 'The database does not allow this change.');
    await assertRefused(save({ update: [good, edit(PEAR, { price: 1e9 })] }), 'A value does not fit its column.');
    await assertUntouched();
  });

  it('does not add a row twice if it brings its id, and tells long ids apart', async () => {
    const { save } = sourceOf({ writable: ['id', 'item'] });
    const [even, odd] = ['9007199254740992', '9007199254740993'].map((id) => ({ ...PEAR, id }));
    await save({ add: [{ id: even.id }, { id: odd.id }] });
    await assert.rejects(save({ add: [{ id: odd.id }] }), { status: 409, conflicts: [{ id: odd.id, row: odd }] });
    await save({ update: [edit(odd, { item: 'Odd' })], remove: [even.id] });
    assert.deepEqual((await stored()).slice(3), [{ ...odd, item: 'Odd' }]);
  });

  it('takes a row that is updated and removed in one step, or that has gone already', async () => {
    assert.deepEqual(await sourceOf().save({ update: [edit(FIG, { price: 1 })], remove: [1, 9] }), { rows: [] });
    assert.deepEqual(await stored(), [PEAR, PLUM]);
  });

  it('neither changes nor shows a row outside `where`, and lets none leave it', async () => {
    const where = (eb) => eb('shop', '=', 'a');
    const { save } = sourceOf({ where, columns: { ...COLUMNS, shop: 'text' }, writable: ['item', 'shop'] });
    await assert.rejects(save({ update: [edit(PLUM, { item: 'Mine' })] }), { conflicts: [{ id: 3, row: null }] });
    await save({ remove: [3] });
    await assertRefused(save({ update: [{ id: 1, values: { shop: 'b' } }] }), /out of your reach/);
    await assertRefused(save({ add: [{ shop: 'b' }] }), /out of your reach/);
    await assertRefused(save({ add: [{}] }), /out of your reach/);
    await assertUntouched();

    const { rows } = await sourceOf({ where, defaults: { shop: 'a', item: 'Unnamed' } }).save({
      add: [{ item: 'Lime' }],
    });
    assert.deepEqual(
      rows.map(({ item }) => item),
      ['Lime'],
    );
  });

  it('changes nothing if the id turns out not to be unique', async () => {
    const { save } = sourceOf({ id: 'state' });
    await assert.rejects(save({ update: [{ id: 'new', values: { item: 'All' } }] }), /must be unique/);
    await assert.rejects(save({ remove: ['new'] }), /must be unique/);
    await assertUntouched();
  });

  it('allows only what it was told to, and asks the database nothing otherwise', async () => {
    const bare = { allowAdd: undefined, allowRemove: undefined };
    assert.equal(sourceOf({ ...bare, writable: undefined }).save, undefined);
    await assertRefused(sourceOf(bare).save({ add: [{}] }), 'Rows may not be added.');
    await assertRefused(sourceOf(bare).save({ remove: [1] }), 'Rows may not be removed.');
    for (const [changes, message] of [
      [{ update: [edit(FIG, { state: 'paid' })] }, 'The column "state" may not be written.'],
      [{ add: [{ state: 'paid' }] }, 'The column "state" may not be written.'],
      [{ add: [{ id: 7 }] }, 'The column "id" may not be written.'],
      [{ update: [edit(FIG, { id: 7 })] }, /is the id/],
      [{ update: [edit(FIG, { shop: 'b' })] }, 'There is no column "shop".'],
      [{ update: [{ id: 1, values: { price: 1 }, previous: { shop: 'a' } }] }, 'There is no column "shop".'],
      [{ update: [edit(FIG, { price: 'dear' })] }, 'price must be a number, but it is "dear".'],
      [{ update: [edit(FIG, { due: '2023-02-29' })] }, /due must be a day/],
      [{ update: [edit(FIG, { paid: 'maybe' })] }, /paid must be true or false/],
      [{ update: [edit(FIG, { item: ['a'] })] }, /item must be text/],
      [{ update: [{ values: { price: 1 } }] }, /An id must be/],
      [{ update: [{ id: 1, values: {} }] }, /no values/],
      [{ remove: [null] }, /An id must be/],
      [{ remove: Array(6000).fill(1), add: Array(6000).fill({}) }, /10,000 rows, and this has 12,000/],
    ]) {
      await assertRefused(sourceOf().save(changes), message);
    }
    assert.deepEqual(engine.statements, []);
  });

  it('does a save once under `saveLog`, whichever source it is sent to', async () => {
    await engine.makeTable('saves', 'id text primary key, added text');
    const save = (changes) => sourceOf({ saveLog: 'saves' }).save(changes);
    const changes = { add: [{ item: 'Lime' }, {}], update: [edit(FIG, { price: 3 })], remove: [3], saveId: 'a' };
    await assertRefused(save({ ...changes, add: [{ price: -1 }] }), /does not allow/);

    const first = await save(changes);
    assert.deepEqual(await save(changes), first);
    const [lime, blank, fig] = first.rows;
    assert.deepEqual(await stored(), [{ ...FIG, price: 3 }, PEAR, lime, blank]);

    await save({ remove: [lime.id], saveId: 'b' });
    assert.deepEqual((await save(changes)).rows, [{ id: lime.id }, blank, fig]);
    for (const saveId of ['c', undefined, undefined]) await save({ add: [{}], saveId });
    assert.equal((await stored()).length, 6);
  });

  it('adds a row once under `saveLog`, also if its save comes several times at once', async () => {
    await engine.makeTable('saves', 'id text primary key, added text');
    const save = () => sourceOf({ saveLog: 'saves' }).save({ add: [{ item: 'Lime' }], saveId: 'a' });
    await Promise.allSettled([save(), save(), save()]);
    const { rows } = await save();
    assert.deepEqual(await stored(), [FIG, PEAR, PLUM, ...rows]);
  });

  it('lets no row out of `where` by an update that comes with its removal', async () => {
    const source = sourceOf({ where: (eb) => eb('item', '=', 'Fig') });
    await assert.rejects(source.save({ update: [edit(FIG, { item: 'Date' })], remove: [1] }), { status: 400 });
    await assertUntouched();
    assert.deepEqual(await source.save({ update: [edit(FIG, { price: 1 })], remove: [1] }), { rows: [] });
    assert.deepEqual(await stored(), [PEAR, PLUM]);
  });
});
