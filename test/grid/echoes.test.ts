import { expect } from '@open-wc/testing';
import { addToPage, afterTest, createGrid, frames, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const stock = () => [20, 40, 10, 30].map((count, id) => ({ id, count, note: '' }));
const columns = [{ data: 'count', type: 'numeric' }, { data: 'note' }];
const FEATURES = { columns, columnSorting: true, filters: true, manualRowMove: true };
const counts = (hot) => hot.getDataAtCol(0);
const sort = (hot, column = 0) => hot.getPlugin('columnSorting').sort({ column, sortOrder: 'asc' });
const withCount = (rows, id, count) => rows.map((row) => (row.id === id ? { ...row, count } : row));
const reduce = (rows, { changes }) =>
  changes.reduce(
    (next, { record, prop, newValue }) =>
      next.map((row) => (row.id === record.id ? { ...row, [prop]: newValue } : row)),
    rows,
  );

function filter(hot, ...condition) {
  hot.getPlugin('filters').addCondition(0, ...condition);
  hot.getPlugin('filters').filter();
}

/** A sorted grid whose owner makes its next state by `store`, and hands it to `deliver` at each edit. */
function createOwned(settings, store, deliver = (give) => give()) {
  let state = settings.data ?? stock();
  const grid = createGrid({ ...FEATURES, ...settings, data: state });
  grid.addEventListener('hot-change', ({ detail }) => {
    const next = (state = store(state, detail, grid.hot.data));
    deliver(() => void Object.assign(grid, { data: next }).hot);
  });
  sort(grid.hot);
  return { grid, hot: grid.hot, stored: () => state };
}

/** Makes time pass a hundred times slower for the grid, so that a busy machine still types quickly. */
function slowClock() {
  const [now, start] = [performance.now.bind(performance), performance.now()];
  let skipped = 0;
  performance.now = () => start + skipped + (now() - start) / 100;
  afterTest(() => delete performance.now);
  return { skip: (milliseconds) => void (skipped += milliseconds) };
}

const STORES = {
  'a reducer': reduce,
  'a reducer that freezes its state': (rows, detail) => Object.freeze(reduce(rows, detail).map(Object.freeze)),
  'a copy of the array': (_, __, data) => [...data],
  structuredClone: (_, __, data) => structuredClone(data),
  JSON: (_, __, data) => JSON.parse(JSON.stringify(data)),
};

describe('new data that echoes an edit', () => {
  for (const [name, store] of Object.entries(STORES)) {
    for (const settings of [{}, { rowId: 'id' }, { immutable: true }, { rowId: 'id', immutable: true }]) {
      const how = `from ${name}, under ${JSON.stringify(settings)}`;

      it(`moves no row ${how}, and other data is sorted`, async () => {
        const { grid, hot, stored } = createOwned(settings, store);
        await click(hot.getCell(0, 0));
        await type('35\n36\n37\n');
        expect([counts(hot), stored().map(({ count }) => count)]).to.eql([
          [35, 36, 37, 40],
          [36, 40, 35, 37],
        ]);
        grid.data = withCount(stored(), 2, 99);
        expect(counts(grid.hot)).to.eql([36, 37, 40, 99]);
      });

      it(`loses nothing when it comes after further edits ${how}`, async () => {
        slowClock();
        const late = [];
        const { hot, stored } = createOwned(settings, store, (give) => late.push(give));
        await click(hot.getCell(0, 0));
        await type('45\n36\n');
        late.shift()();
        expect(counts(hot)).to.eql([45, 36, 30, 40]);
        hot.setDataAtCell(2, 0, 7);
        for (const give of late) {
          give();
          expect(counts(hot)).to.eql([45, 36, 7, 40]);
        }
        expect(hot.data).to.equal(stored());
      });
    }
  }

  it('is forgotten, when it was late, once the grid’s own array has come back', async () => {
    const late = [];
    const { hot } = createOwned(
      { immutable: true },
      (_, __, data) => data,
      (give) => late.push(give),
    );
    slowClock();
    await click(hot.getCell(0, 0));
    await type('35\n36\n');
    for (const give of late) give();
    // A timer that is set now comes after the one that would show the first echo.
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect(counts(hot)).to.eql([35, 36, 30, 40]);
  });

  it('moves no row when a comparer comes anew with it, or when it lacks the rows of minRows', () => {
    const columnSorting = () => ({ compareFunctionFactory: () => (a, b) => a - b });
    const { hot } = createGrid({ columns, data: stock(), immutable: true, minRows: 6, columnSorting: columnSorting() });
    sort(hot);
    hot.setDataAtCell(0, 0, 35);
    hot.updateSettings({ data: structuredClone(hot.data.slice(0, 4)), columnSorting: columnSorting() });
    expect(counts(hot)).to.eql([35, 20, 30, 40, null, null]);
    hot.updateSettings({ columnSorting: { compareFunctionFactory: () => (a, b) => b - a } });
    expect(counts(hot)).to.eql([40, 35, 30, 20, null, null]);
  });

  it('hides no row under a filter, and other data is filtered', async () => {
    const { grid, hot, stored } = createOwned({ rowId: 'id', immutable: true }, reduce);
    filter(hot, 'lt', [35]);
    await click(hot.getCell(0, 0));
    await type('50\n60\n');
    expect(counts(hot)).to.eql([50, 60, 30]);
    grid.data = withCount(stored(), 1, 5);
    expect(counts(grid.hot)).to.eql([5, 30]);
  });

  it('keeps rows that were moved under a sort, also when the owner stores them in another order', () => {
    const { hot } = createOwned({ rowId: 'id' }, (rows, detail) => reduce(rows, detail).reverse());
    hot.getPlugin('manualRowMove').moveRow(3, 0);
    hot.setDataAtCell(1, 0, 35);
    hot.setDataAtCell(2, 1, 'seen');
    expect(counts(hot)).to.eql([40, 35, 20, 30]);
  });

  it('moves no row whose value the owner corrects, or works out from the edit', () => {
    const capped = (rows, detail) => reduce(rows, detail).map((row) => ({ ...row, count: Math.min(row.count, 50) }));
    const first = createOwned({ immutable: true }, capped).hot;
    first.setDataAtCell(0, 0, 500);
    const derived = (rows, detail) => reduce(rows, detail).map((row) => (row.note ? { ...row, count: 77 } : row));
    const second = createOwned({ immutable: true }, derived).hot;
    second.setDataAtCell(0, 1, 'more');
    expect([counts(first), counts(second)]).to.eql([
      [50, 20, 30, 40],
      [77, 20, 30, 40],
    ]);
  });

  it('is known although JSON has turned dates into text', () => {
    const data = [2, 1, 3].map((day, id) => ({ id, count: new Date(2025, 0, day), note: '' }));
    const { hot } = createOwned({ data, columns: [{ data: 'count' }, { data: 'id' }] }, STORES.JSON);
    hot.setDataAtCell(0, 0, new Date(2026, 0, 1));
    expect(hot.getDataAtCol(1)).to.eql([1, 0, 2]);
  });

  it('moves no row when it comes again, or by loadData with rowId', () => {
    const { hot } = createOwned({ rowId: 'id' }, reduce);
    hot.setDataAtCell(0, 0, 35);
    hot.updateData(structuredClone(hot.data));
    hot.loadData(structuredClone(hot.data));
    expect(counts(hot)).to.eql([35, 20, 30, 40]);
  });

  it('leaves a new row where it was added, when the owner gives it an id', async () => {
    const withIds = (_, __, data) => data.map((row) => ({ ...row, id: row.id ?? 9 }));
    const { hot } = createOwned({ rowId: 'id', immutable: true }, withIds);
    hot.alter('insert_row_below', 1);
    await click(hot.getCell(2, 0));
    await press('9', '9', 'Tab');
    await type('new\n');
    expect([counts(hot), hot.getSourceDataAtRow(hot.toPhysicalRow(2))]).to.eql([
      [10, 20, 99, 30, 40],
      { id: 9, count: 99, note: 'new' },
    ]);
  });

  for (const rowId of [undefined, 'id']) {
    it(`keeps a draft in the spare row and the history when it lacks that row, ${rowId ? 'with' : 'without'} rowId`, async () => {
      const late = [];
      const saved = (_, __, data) => data.filter(({ count }) => count).map((row, id) => ({ ...row, id }));
      const { hot } = createOwned({ rowId, immutable: true, minSpareRows: 1 }, saved, (give) => late.push(give));
      await click(hot.getCell(4, 0));
      await type('1\n2');
      late.shift()();
      await type('5\n');
      late.shift()();
      expect(counts(hot)).to.eql([10, 20, 30, 40, 1, 25, null]);
      await press('Control+z', 'Control+z');
      expect(counts(hot)).to.eql([10, 20, 30, 40, null]);
    });
  }
});

describe('new data that is no echo', () => {
  const create = () => {
    const { hot } = createGrid({ ...FEATURES, data: stock() });
    sort(hot);
    return hot;
  };

  /** `saved` is the table between the two edits. */
  async function typeTwo() {
    const clock = slowClock();
    const hot = create();
    await click(hot.getCell(0, 0));
    await type('35\n');
    const saved = structuredClone(hot.data);
    await type('36\n');
    return { hot, saved, clock };
  }

  it('takes back a program’s own writes at once', async () => {
    const grid = createGrid({ ...FEATURES, data: stock() });
    await click(grid.hot.getCell(0, 0));
    for (const give of [(data) => grid.hot.updateData(data), (data) => (grid.data = data)]) {
      grid.hot.setDataAtCell(0, 0, grid.data[0].count + 1);
      const saved = structuredClone(grid.data);
      grid.hot.setDataAtCell(1, 0, 36);
      give(saved);
      expect([grid.hot.data === saved, grid.data === saved, counts(grid.hot)[1]]).to.eql([true, true, 40]);
    }
  });

  it('takes back a typed edit at once from a button outside the grid', async () => {
    const { hot, saved } = await typeTwo();
    const button = addToPage('<button>Back</button>');
    let shown;
    button.onclick = () => (hot.updateData(saved), (shown = counts(hot)));
    await click(button);
    expect(shown).to.eql([35, 20, 30, 40]);
  });

  it('takes back a typed edit at once if its owner has never echoed one, and is slow to start', async () => {
    const { hot, saved, clock } = await typeTwo();
    clock.skip(2000);
    hot.updateData(saved);
    expect(counts(hot)).to.eql([35, 20, 30, 40]);
  });

  it('keeps a row that was added while it was set aside', async () => {
    const { hot, saved } = await typeTwo();
    // The clock of Firefox and Safari often does not move between two calls.
    const now = performance.now();
    performance.now = () => now;
    hot.updateData(saved);
    hot.setDataAtCell(4, 0, 50);
    await until(() => !counts(hot).includes(36));
    expect(hot.data.map(({ count }) => count)).to.eql([20, 40, 35, 30, 50]);
  });

  it('shows other records at once after a cell was emptied and another filled', async () => {
    slowClock();
    const { hot } = createGrid({ columns, data: stock(), rowId: 'id' });
    await click(hot.getCell(0, 0));
    await press('Delete', 'ArrowRight', 'x', 'Enter');
    hot.updateData([1, 2, 3, 4].map((count) => ({ id: count + 10, count, note: '' })));
    expect(counts(hot)).to.eql([1, 2, 3, 4]);
  });

  it('is sorted and filtered when it takes back an edit by which the rows were arranged', () => {
    const hot = create();
    hot.setDataAtCell(0, 0, 35);
    sort(hot);
    hot.updateData(stock());
    expect(counts(hot)).to.eql([10, 20, 30, 40]);
    hot.setDataAtCell(0, 0, 50);
    filter(hot, 'lt', [35]);
    hot.updateData(stock());
    expect(counts(hot)).to.eql([10, 20, 30]);
  });

  it('is sorted after each record was edited by itself', () => {
    const hot = create();
    for (const row of [0, 1, 2, 3]) hot.setDataAtCell(row, 1, 'seen');
    hot.updateData(stock().reverse());
    expect(counts(hot)).to.eql([10, 20, 30, 40]);
  });

  it('gets its spare row from the schema function as that is now', () => {
    let order = 1;
    const { hot } = createGrid({ columns, data: [], minSpareRows: 1, dataSchema: () => ({ order, count: null }) });
    order = 2;
    hot.updateData([{ order, count: 5 }]);
    expect(hot.data.map((row) => row.order)).to.eql([2, 2]);
  });

  it('has no id twice when its owner has filled in the spare row', () => {
    const { hot } = createGrid({ columns, data: [], minSpareRows: 1, rowId: 'id' });
    hot.data[0].id = 7;
    hot.updateData([{ ...hot.data[0], count: 5 }]);
    expect(hot.data.map(({ id }) => id)).to.eql([7, null]);
  });

  it('keeps the open edit and the history of a new row that has no id yet, when rows arrive above it', async () => {
    const { hot } = createGrid({ columns, data: stock(), rowId: 'id' });
    hot.alter('insert_row_below', 0);
    await click(hot.getCell(1, 0));
    await type('5');
    hot.updateData([{ id: 7, count: 70 }, ...hot.data]);
    await press('Enter');
    expect(counts(hot)).to.eql([70, 20, 5, 40, 10, 30]);
    await press('Control+z', 'Control+z');
    expect(counts(hot)).to.eql([70, 20, 40, 10, 30]);
  });

  it('is sorted when the owner changed a record in place', () => {
    const hot = create();
    hot.setDataAtCell(0, 0, 35);
    hot.data[1].count = 1;
    hot.updateData([...hot.data]);
    expect(counts(hot)).to.eql([1, 20, 30, 35]);
  });

  it('is sorted after a paste over every row, and when it has one more record', () => {
    const hot = create();
    hot.populateFromArray(0, 0, [[4], [3], [2], [1]]);
    hot.updateData(stock().reverse());
    expect(counts(hot)).to.eql([10, 20, 30, 40]);
    hot.setDataAtCell(0, 0, 35);
    hot.updateData([...hot.data, { count: 25 }]);
    expect(counts(hot)).to.eql([20, 25, 30, 35, 40]);
  });

  it('takes a refused edit back at once', () => {
    const { hot } = createOwned({ immutable: true }, (rows, detail) =>
      detail.changes[0].newValue < 0 ? [...rows] : reduce(rows, detail),
    );
    hot.setDataAtCell(0, 0, 35);
    hot.setDataAtCell(1, 0, -1);
    expect(counts(hot)).to.eql([35, 20, 30, 40]);
  });

  it('takes an edit back although it looks like a late echo, and keeps what was typed since', async () => {
    const { hot, saved } = await typeTwo();
    hot.updateData(saved);
    await frames(1);
    hot.setDataAtCell(2, 0, 37);
    await until(() => hot.data === saved);
    expect(counts(hot)).to.eql([35, 20, 37, 40]);
  });

  it('gives a spare row nothing of a record that is gone', () => {
    const { hot } = createGrid({ columns, data: stock(), minSpareRows: 1 });
    hot.setCellMeta(2, 0, 'readOnly', true);
    hot.updateData(stock().slice(0, 2));
    expect([counts(hot), hot.getCellMeta(2, 0).readOnly]).to.eql([[20, 40, null], false]);
  });

  it('never takes a draft in the spare row for a record that arrives there', async () => {
    const { hot } = createGrid({ columns, data: stock(), rowId: 'id', minSpareRows: 1 });
    await click(hot.getCell(4, 0));
    await type('5');
    hot.updateData([...stock(), { id: 7, count: 70 }]);
    await press('Enter');
    expect(counts(hot)).to.eql([20, 40, 10, 30, 70, 5, null]);
  });
});
