import { expect } from '@open-wc/testing';
import { frames, textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { barButton, COLUMNS, connect, connected, failure } from '../../support/mock-source.js';
import { MockSource, orders, saved } from '../../support/mock-source.js';

const few = () => new MockSource(orders(4));
const failed = (hot) => until(() => barButton(hot, 'Revert'));
const throwing = (error) => () => {
  throw error;
};

describe('a cell that someone else changes under an open editor', () => {
  const slowly = (_, callback) => setTimeout(() => callback(true));
  const ways = {
    'a refresh': { tell: ({ plugin }) => plugin.refresh() },
    'a transaction': { tell: ({ hot }) => hot.applyTransaction({ update: [{ id: 1, name: 'theirs' }] }) },
    'a refresh, with a slow validator': { tell: ({ plugin }) => plugin.refresh(), validator: slowly },
  };
  for (const [name, { tell, validator }] of Object.entries(ways)) {
    it(`is a conflict after ${name}`, async () => {
      const { hot, source, plugin } = await connected(few(), { columns: [{ ...COLUMNS[0], validator }] });
      await click(hot.getCell(1, 0));
      await type('mine');
      source.rows[1].name = 'theirs';
      await tell({ hot, plugin });
      await type('\n');
      await failed(hot);
      expect([textAt(hot, 1, 0), source.rows[1].name]).to.eql(['mine', 'theirs']);
      await plugin.retry();
      expect([plugin.pending, source.rows[1].name]).to.eql([0, 'mine']);
    });
  }

  it('keeps their value if the draft is the old one or is dropped, and can then be edited', async () => {
    const { hot, source, plugin } = await connected(few());
    for (const [row, key] of ['Enter', 'Escape'].entries()) {
      await click(hot.getCell(row, 0));
      await type(`Order ${row}`);
      source.rows[row].name = 'theirs';
      await plugin.refresh();
      await press(key);
      await saved(plugin);
      expect([textAt(hot, row, 0), source.rows[row].name]).to.eql(['theirs', 'theirs']);
      hot.setDataAtCell(row, 0, 'later');
      await saved(plugin);
      expect(source.rows[row].name).to.equal('later');
    }
  });

  it('is not one that the source has tidied after a save from here', async () => {
    const { hot, source } = await connected(few());
    source.isHeld = true;
    hot.setDataAtCell(0, 0, 'a');
    await click(hot.getCell(0, 0));
    await type('b');
    await source.calls[1].answer(() => ({ rows: [{ id: 0, name: 'A' }] }));
    await type('\n');
    expect(source.saves[1].update).to.eql([{ id: 0, values: { name: 'b' }, previous: { name: 'A' } }]);
  });
});

describe('a conflict', () => {
  it('is not overwritten by values that were typed before it was known', async () => {
    const { hot, source, plugin } = await connected(few());
    source.rows[0].name = 'theirs';
    for (const name of ['a', 'b', 'c']) hot.setDataAtCell(0, 0, name);
    hot.setDataAtCell(1, 0, 'other');
    await until(() => source.rows[1].name === 'other');
    expect([textAt(hot, 0, 0), source.rows[0].name, plugin.pending]).to.eql(['c', 'theirs', 1]);
    await plugin.retry();
    expect([source.rows[0].name, plugin.pending]).to.eql(['c', 0]);
  });
});

describe('a new row whose answer was lost', () => {
  const cases = [[503], [524], [504, 401], [504, 429], [504, 500]];
  for (const [lost, turnedAway] of cases) {
    it(`is added once after a ${[lost, turnedAway].filter(Boolean).join(' and a ')}`, async () => {
      const { hot, source, plugin } = await connected(few());
      source.afterSave = throwing(failure('Lost.', { status: lost }));
      hot.alter('insert_row_above', 0);
      await failed(hot);
      source.afterSave = () => {};
      if (turnedAway) {
        source.beforeSave = throwing(failure('Not now.', { status: turnedAway }));
        await plugin.retry();
        source.beforeSave = () => {};
      }
      hot.setDataAtCell(0, 0, 'new');
      await saved(plugin);
      expect(source.rows.slice(4).map(({ name }) => name)).to.eql(['new']);
    });
  }
});

describe('a transaction', () => {
  /** The source reads its answer now, and gives it when the result is called. */
  function readNow(call) {
    const result = call.work();
    return () => call.answer(() => result);
  }
  function feed({ hot, source }, ...update) {
    for (const values of update) Object.assign(source.rows[values.id], values);
    hot.applyTransaction({ update });
  }

  it('keeps each of several updates of one record', async () => {
    const parts = await connected(few());
    feed(parts, { id: 1, name: 'fed' }, { id: 1, amount: 70 });
    expect(parts.hot.getDataAtRow(1)).to.eql(['fed', 70, 'North']);
  });

  it('is not overwritten by a first block that was read before it', async () => {
    const parts = await connect(Object.assign(few(), { isHeld: true }));
    const answer = readNow(await parts.source.call(0));
    feed(parts, { id: 1, name: 'fed' });
    feed(parts, { id: 1, amount: 70 });
    await answer();
    expect([parts.hot.getDataAtRow(1), parts.source.starts]).to.eql([['fed', 70, 'North'], [0]]);
  });

  it('is not overwritten by a refresh that was read before it, and gives way to a later one', async () => {
    const parts = await connected(few());
    const { hot, source, plugin } = parts;
    hot.setDataAtCell(2, 1, 9);
    await saved(plugin);
    source.isHeld = true;
    void plugin.refresh();
    const answer = readNow(source.calls.at(-1));
    feed(parts, { id: 1, name: 'fed' }, { id: 2, name: 'fed too' });
    await answer();
    expect(hot.getDataAtCol(0)).to.eql(['Order 0', 'fed', 'fed too', 'Order 3']);
    source.isHeld = false;
    source.rows[1].name = source.rows[2].name = 'later';
    await plugin.refresh();
    expect(hot.getDataAtCol(0)).to.eql(['Order 0', 'later', 'later', 'Order 3']);
  });

  it('is not overwritten by the answer to a save, and the source settles a cell that both have', async () => {
    const parts = await connected(few());
    const { hot, source } = parts;
    source.isHeld = true;
    hot.setDataAtCell(1, 0, 'mine');
    const answer = readNow(await source.call(1));
    feed(parts, { id: 1, name: 'theirs', amount: 70 });
    await answer();
    expect(hot.getDataAtRow(1)).to.eql(['mine', 70, 'North']);
    await (await source.call(2)).answer();
    expect(hot.getDataAtRow(1)).to.eql(['theirs', 70, 'North']);
  });

  it('is not overwritten by the row of a conflict', async () => {
    const parts = await connected(few());
    const { hot, source, plugin } = parts;
    source.isHeld = true;
    hot.setDataAtCell(1, 0, 'mine');
    const conflicts = [{ id: 1, row: { ...source.rows[1], name: 'first' } }];
    feed(parts, { id: 1, name: 'second' });
    await (await source.call(1)).fail(failure('Too late.', { status: 409, conflicts }));
    plugin.revert();
    expect(hot.getDataAtCell(1, 0)).to.equal('second');
  });
});

describe('a placeholder', () => {
  it('is busy until its row has come or has failed', async () => {
    const { hot, source, plugin } = await connect(Object.assign(few(), { isHeld: true }));
    const busy = async () => (await frames(), hot.getCell(0, 0).getAttribute('aria-busy'));
    const call = await source.call(0);
    expect(await busy()).to.equal('true');
    await call.fail(failure('No.'));
    expect(await busy()).to.equal(null);
    void plugin.retry();
    expect(await busy()).to.equal('true');
    await source.calls[1].answer();
    expect(await busy()).to.equal(null);
  });
});
