import { expect } from '@open-wc/testing';
import { activeCell, draft } from '../../support/editing.js';
import { createGrid, frames, record, scrollerOf, textAt } from '../../support/grid.js';
import { press, type } from '../../support/input.js';

const stocks = (count = 5) => Array.from({ length: count }, (_, id) => ({ id, name: `S${id}`, price: 10 * id }));
const COLUMNS = [{ data: 'name' }, { data: 'price', type: 'numeric' }];
const BY_PRICE = { initialConfig: { column: 1, sortOrder: 'asc' } };
const names = (hot) => hot.getDataAtCol(0).join(' ');

function feed(settings = {}) {
  const grid = createGrid({ data: stocks(), columns: COLUMNS, rowId: 'id', filters: true, ...settings });
  return { grid, hot: grid.hot, errors: record(grid, 'hot-error') };
}

function keepBelow(hot, price) {
  hot.getPlugin('filters').addCondition(1, 'lt', [price]);
  hot.getPlugin('filters').filter();
}

describe('applyTransaction', () => {
  it('adds, updates in part and removes, in the array and on the screen', () => {
    const data = stocks(3);
    const [, second] = data;
    const { hot } = feed({ data });
    const added = { id: 7, name: 'New', price: 1 };
    hot.applyTransaction({ add: [added], update: [{ id: 1, price: 11, name: undefined }], remove: [{ id: 0 }] });
    expect(data).to.deep.equal([{ id: 1, name: 'S1', price: 11 }, { id: 2, name: 'S2', price: 20 }, added]);
    expect(data[0]).to.equal(second);
    expect([textAt(hot, 0, 1), textAt(hot, 2, 0)]).to.deep.equal(['11', 'New']);
  });

  it('is no edit: no validator, hook or read-only cell refuses it, and no change is told of', () => {
    const told = [];
    const settings = { readOnly: true, allowInvalid: false, validator: /never/, beforeChange: () => false };
    const { grid, hot } = feed({ ...settings, afterTransaction: (transaction) => told.push(transaction) });
    const events = [record(grid, 'hot-change'), record(grid, 'hot-rows-change')];
    const transaction = { add: [{ id: 9 }], update: [{ id: 1, price: 5 }], remove: [] };
    hot.applyTransaction(transaction);
    expect([hot.getDataAtCell(1, 1), hot.isUndoAvailable()]).to.deep.equal([5, false]);
    expect([told, events]).to.deep.equal([[transaction], [[], []]]);
  });

  it('copies frozen records, and gives the new array as the data of the element', async () => {
    const data = Object.freeze(stocks(2).map(Object.freeze));
    const { grid, hot } = feed();
    grid.data = data;
    await grid.updateComplete;
    hot.applyTransaction({ update: [{ id: 1, price: 5 }], add: [{ id: 2 }] });
    expect(data).to.deep.equal(stocks(2));
    expect(grid.data).to.deep.equal([data[0], { ...data[1], price: 5 }, { id: 2 }]);
    expect(grid.data[0]).to.equal(data[0]);
  });

  it('takes a repeated addition for an update, and reports an update that finds no record', () => {
    const { hot, errors } = feed();
    hot.applyTransaction({
      add: [
        { id: 0, name: 'A' },
        { id: 8, name: 'B' },
        { id: 8, name: 'C' },
      ],
    });
    hot.applyTransaction({ update: [{ id: 1, name: 'Gone' }], remove: [{ id: 1 }, { id: 1 }, { id: 99 }] });
    expect([names(hot), errors]).to.deep.equal(['A S2 S3 S4 C', []]);
    hot.applyTransaction({
      update: [
        { id: '2', name: 'X' },
        { id: 3, name: 'D' },
      ],
    });
    expect(names(hot)).to.equal('A S2 D S4 C');
    expect(errors.map(({ error }) => error.message)).to.deep.equal(['hot-grid: no record has the id "2".']);
  });

  it('refuses a bad transaction by name, and changes nothing', () => {
    const { hot } = feed();
    const remove = [{ id: 0 }];
    expect(() => hot.applyTransaction({ remove, update: [{ price: 1 }] })).to.throw('update[0] must be a record with');
    expect(() => hot.applyTransaction({ remove: [0] })).to.throw('remove[0] must be a record with its id');
    expect(() => hot.applyTransaction({ remove, add: { id: 9 } })).to.throw('add must be an array');
    expect(() => hot.applyTransaction({ remove, updates: [] })).to.throw('"updates"');
    expect(() => hot.applyTransaction([])).to.throw('a transaction must be an object');
    expect(hot.data).to.deep.equal(stocks());
    expect(() => feed({ rowId: undefined }).hot.applyTransaction({ remove })).to.throw('rowId must be set');
  });

  it('takes its columns from the first records of an empty table', async () => {
    const { grid, hot } = feed({ data: [], columns: undefined });
    hot.applyTransaction({ add: stocks(2) });
    await grid.updateComplete;
    expect(hot.getData()).to.deep.equal([
      [0, 'S0', 0],
      [1, 'S1', 10],
    ]);
  });

  it('adds above spare rows and a frozen last row, which no sort or filter moves', () => {
    const spare = feed({ minSpareRows: 1, columnSorting: BY_PRICE }).hot;
    spare.applyTransaction({ add: [{ id: 9, name: 'N', price: 99 }] });
    expect(names(spare)).to.equal('S0 S1 S2 S3 S4 N ');

    const { hot } = feed({ fixedRowsTop: 1, fixedRowsBottom: 1, columnSorting: BY_PRICE });
    keepBelow(hot, 100);
    hot.applyTransaction({
      add: [{ id: 9, name: 'N', price: 99 }],
      update: [
        { id: 0, price: 500 },
        { id: 4, price: 0 },
      ],
    });
    expect(names(hot)).to.equal('S0 S1 S2 S3 N S4');
  });

  it('follows a record that the app has changed in place, an id that was edited, and a push', () => {
    const { hot, errors } = feed({ columnSorting: BY_PRICE });
    hot.data[0].price = 25;
    hot.applyTransaction({ update: [hot.data[0]] });
    expect(names(hot)).to.equal('S1 S2 S0 S3 S4');
    hot.setDataAtRowProp(0, 'id', 50);
    hot.applyTransaction({ update: [{ id: 50, name: 'A' }] });
    hot.data.push({ id: 60, name: 'B', price: 0 });
    hot.applyTransaction({ update: [{ id: 60, name: 'C' }] });
    expect([names(hot), errors]).to.deep.equal(['C A S2 S0 S3 S4', []]);
  });

  it('sorts and filters by a value that is worked out from other records', () => {
    const { hot } = feed({ columns: [...COLUMNS, { data: 'gap', type: 'numeric' }], columnSorting: true });
    const supply = hot.kit.values.supply({
      covers: (sourceCol) => sourceCol === 2,
      valueAt: (sourceRow) => Math.abs(hot.data[sourceRow].price - hot.data[0].price),
    });
    hot.kit.values.onChange((sourceRows) => sourceRows?.includes(0) && supply.changed());
    hot.getPlugin('columnSorting').sort({ column: 2, sortOrder: 'asc' });
    hot.getPlugin('filters').addCondition(2, 'lt', [15]);
    hot.getPlugin('filters').filter();
    hot.applyTransaction({ update: [{ id: 0, price: 38 }] });
    expect(names(hot)).to.equal('S0 S4 S3');
  });

  it('leaves a row that a person has edited where it is, and is not misled by it', () => {
    const { hot } = feed({ data: stocks(9), columnSorting: BY_PRICE });
    keepBelow(hot, 100);
    hot.setDataAtCell(4, 1, 999);
    hot.applyTransaction({
      update: [
        { id: 0, price: 75 },
        { id: 4, name: 'Mine' },
      ],
    });
    expect(names(hot)).to.equal('S1 S2 S3 Mine S5 S6 S7 S0 S8');
    hot.applyTransaction({ update: [{ id: 4, price: 1 }] });
    expect(names(hot)).to.equal('Mine S1 S2 S3 S5 S6 S7 S0 S8');
  });

  it('keeps the selection on its record, and the records in view where they are', async () => {
    const { hot } = feed({ data: stocks(1000), columnSorting: BY_PRICE });
    hot.selectCell(500, 0);
    await frames();
    const topOf = (row) => hot.getCell(row, 0).getBoundingClientRect().top;
    const top = topOf(500);
    hot.applyTransaction({
      add: [
        { id: -1, price: -1 },
        { id: -2, price: -2 },
      ],
      update: [
        { id: 900, price: 0 },
        { id: 901, price: 0 },
      ],
      remove: [{ id: 3 }],
    });
    await frames();
    expect([activeCell(hot), textAt(hot, 503, 0)]).to.deep.equal([[503, 0], 'S500']);
    expect(topOf(503)).to.be.closeTo(top, 1);
  });

  it('shows what arrives at the top to someone who is there', async () => {
    const { hot } = feed({ data: stocks(100), columnSorting: BY_PRICE });
    hot.selectCell(1, 0);
    hot.applyTransaction({ add: [{ id: -1, name: 'First', price: -1 }] });
    await frames();
    expect([scrollerOf(hot).scrollTop, textAt(hot, 0, 0)]).to.deep.equal([0, 'First']);
  });

  it('keeps a draft, and its row in view until the editor has closed', async () => {
    const { hot } = feed({ columnSorting: BY_PRICE });
    keepBelow(hot, 100);
    hot.selectCell(2, 0);
    await type('Mi');
    hot.applyTransaction({
      update: [
        { id: 2, name: 'Theirs', price: 500 },
        { id: 4, price: 15 },
      ],
      remove: [{ id: 0 }],
    });
    hot.applyTransaction({ update: [{ id: 1, price: 35 }] });
    await type('ne');
    expect([draft(hot), names(hot)]).to.deep.equal(['Mine', 'S4 Theirs S3 S1']);
    await press('Enter');
    expect(hot.data[1]).to.deep.equal({ id: 2, name: 'Mine', price: 500 });
    hot.applyTransaction({});
    expect(names(hot)).to.equal('S4 S3 S1');
  });

  it('keeps an open editor where it is on the screen, while other rows overtake it', async () => {
    const { hot } = feed({ data: stocks(200), columnSorting: BY_PRICE });
    hot.selectCell(3, 0);
    await type('A');
    const topOfEdit = () => hot.getCell(...activeCell(hot)).getBoundingClientRect().top;
    const top = topOfEdit();
    for (let id = 100; id < 130; id++) hot.applyTransaction({ update: [{ id, price: 25 }] });
    await frames();
    expect([activeCell(hot), draft(hot)]).to.deep.equal([[33, 0], 'A']);
    expect(topOfEdit()).to.be.closeTo(top, 1);
  });

  it('keeps the history true to its records', () => {
    const { hot } = feed();
    hot.setDataAtCell(3, 0, 'Edited');
    hot.alter('remove_row', 2);
    hot.setDataAtCell(0, 0, 'Lost');
    hot.setDataAtCell(3, 0, 'Again');
    hot.undo();
    hot.applyTransaction({ remove: [{ id: 0 }], add: [{ id: 9, name: 'N' }] });
    hot.redo();
    expect(names(hot)).to.equal('S1 Edited Again N');
    while (hot.isUndoAvailable()) hot.undo();
    expect(names(hot)).to.equal('S1 S2 S3 S4 N');
  });

  it('reads about as many records in a large table as in a small one', () => {
    function countReads(count) {
      const read = new Set();
      const watched = (one) => new Proxy(one, { get: (target, key) => (read.add(target), target[key]) });
      const { hot } = feed({ data: stocks(count).map(watched), columnSorting: BY_PRICE });
      keepBelow(hot, 5 * count);
      hot.applyTransaction({ update: [{ id: 0, price: 1 }] });
      read.clear();
      hot.applyTransaction({ update: [{ id: 90, price: 3333 }], add: [{ id: -1, price: 2222 }], remove: [{ id: 80 }] });
      hot.applyTransaction({ update: [{ id: 91, price: 1e9 }] });
      return read.size;
    }
    expect(countReads(50_000)).to.be.below(countReads(1000) + 30);
  });
});

describe('undoRedo.ignoreSources', () => {
  const undoRedo = { ignoreSources: ['feed'] };

  it('keeps such writes out of the history, and the steps to redo in it', () => {
    const { hot } = feed({ undoRedo });
    hot.setDataAtCell(0, 0, 'Mine');
    hot.setDataAtCell(1, 0, 'A', 'feed');
    hot.undo();
    hot.setDataAtCell(2, 0, 'B', 'feed');
    expect([names(hot), hot.isUndoAvailable()]).to.deep.equal(['S0 A B S3 S4', false]);
    hot.redo();
    expect(names(hot)).to.equal('Mine A B S3 S4');
  });

  it('leaves them out of a step that has other writes too', () => {
    const { hot } = feed({ undoRedo });
    hot.kit.step(() => {
      hot.setDataAtCell(0, 0, 'Mine');
      hot.setDataAtCell(1, 0, 'A', 'feed');
    });
    hot.undo();
    expect(names(hot)).to.equal('S0 A S2 S3 S4');
  });

  it('undoes in the right record after such a source has added and removed rows', () => {
    const { hot } = feed({ undoRedo, rowId: undefined });
    hot.setDataAtCell(3, 0, 'Mine');
    hot.alter('remove_row', 0, 2, 'feed');
    hot.alter('insert_row_above', 0, 1, 'feed');
    hot.undo();
    expect([names(hot), hot.isUndoAvailable()]).to.deep.equal([' S2 S3 S4', false]);
  });

  it('reports what is no list', () => {
    const { hot, errors } = feed();
    hot.updateSettings({ undoRedo: { ignoreSources: 'feed' } });
    expect(errors[0].error.message).to.contain('undoRedo.ignoreSources must be an array');
  });
});
