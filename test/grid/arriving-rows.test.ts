import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createUndrawn } from '../model/undrawn.js';
import { createGrid, frames } from '../support/grid.js';
import { click, press, type, wheel } from '../support/input.js';
import { itemIn, rightClick } from '../support/menus.js';
import { people } from '../support/records.js';

const newcomers = (count) => Array.from({ length: count }, (_, index) => ({ id: -1 - index, name: `New ${index}` }));
const topOf = (hot, id) => {
  const row = hot.toVisualRow(hot.data.findIndex((record) => record.id === id));
  return hot.getCell(row, 0)?.getBoundingClientRect().top;
};

async function createScrolled(settings = {}) {
  const grid = createGrid({ data: people(300), rowId: 'id', ...settings });
  grid.hot.scrollViewportTo({ row: 100, verticalSnap: 'top' });
  await wheel({ x: 100, y: 150 }, 0, 13);
  await frames(10);
  return grid;
}

describe('the view, when rows with ids arrive or leave above it', () => {
  const tall = people(300).map((record) => ({ ...record, note: 'line\n'.repeat(record.id % 4) }));
  const LAYOUTS = {
    'plain rows': {},
    'frozen rows': { fixedRowsTop: 2 },
    'rows that grow': { autoRowSize: true, data: tall },
    'a sort': { columnSorting: { initialConfig: { column: 0, sortOrder: 'asc' } } },
    'a grid that grows with the page': { height: 'auto' },
  };
  for (const [name, settings] of Object.entries(LAYOUTS)) {
    it(`stays on its records, with ${name}`, async () => {
      const grid = await createScrolled(settings);
      const before = topOf(grid.hot, 102);
      const original = grid.data;
      for (const data of [[...newcomers(20), ...structuredClone(original)], original.slice(50)]) {
        grid.data = data;
        await frames(3);
        expect(topOf(grid.hot, 102)).to.be.closeTo(before, 1);
      }
    });
  }

  it('stays when they are put into the same array, and when the first one in view goes elsewhere', async () => {
    const { hot, data } = await createScrolled();
    const before = topOf(hot, 102);
    data.unshift(...newcomers(20));
    hot.render();
    expect(topOf(hot, 102)).to.be.closeTo(before, 1);
    hot.updateData([...data.filter(({ id }) => id !== 100), data[120]]);
    expect(topOf(hot, 102)).to.be.closeTo(before, 1);
  });

  it('keeps its scroll position when the whole order changes', async () => {
    const { hot } = await createScrolled();
    hot.updateData(hot.data.toReversed());
    expect(hot.getFirstPartiallyVisibleRow()).to.equal(100);
  });

  it('shows them at the very top, unless a cell there is selected', async () => {
    const { hot } = createGrid({ data: people(300), rowId: 'id' });
    hot.updateData([...newcomers(5), ...people(300)]);
    expect(hot.getFirstPartiallyVisibleRow()).to.equal(0);
    await click(hot.getCell(6, 1));
    hot.updateData([...newcomers(25).slice(5), ...hot.data]);
    expect(topOf(hot, 1)).to.be.within(0, 300);
  });
});

describe('the history, when rows with ids arrive or leave', () => {
  const names = (hot) => hot.getDataAtCol(1);

  it('still undoes and redoes on the same records', async () => {
    const grid = createGrid({ data: people(3), rowId: 'id', immutable: true });
    const { hot } = grid;
    await click(hot.getCell(1, 1));
    await type('Ann\n');
    hot.alter('remove_row', 2);
    grid.data = [...newcomers(2), ...structuredClone(hot.data)];
    await press('Control+z', 'Control+z');
    expect(names(hot)).to.eql(['New 0', 'New 1', 'Name 0', 'Name 1', 'Name 2']);
    hot.updateData(hot.data.slice(1));
    await press('Control+y', 'Control+y');
    expect(names(hot)).to.eql(['New 1', 'Name 0', 'Ann']);
  });

  it('drops the steps of a record that is gone, and puts no record in twice', () => {
    const { hot } = createGrid({ data: people(3), rowId: 'id' });
    hot.setDataAtCell(0, 1, 'Ann');
    hot.setDataAtCell(1, 1, 'Bo');
    hot.updateData(hot.data.toSpliced(1, 1));
    hot.undo();
    expect([names(hot), hot.isUndoAvailable()]).to.eql([['Name 0', 'Name 2'], false]);
    hot.alter('remove_row', 0);
    hot.updateData(people(3));
    hot.undo();
    expect(hot.getDataAtCol(0)).to.eql([0, 1, 2]);
  });

  it('takes back moves and the settings of cells', async () => {
    const { hot } = createGrid({
      data: people(3),
      rowId: 'id',
      manualRowMove: true,
      manualColumnMove: true,
      contextMenu: true,
    });
    await click(itemIn(await rightClick(hot, 1, 1), 'Read only'));
    hot.getPlugin('manualRowMove').moveRow(2, 0);
    hot.getPlugin('manualColumnMove').moveColumn(0, 1);
    hot.updateData([...newcomers(1), ...people(3)]);
    expect(hot.getCellMeta(2, 0).readOnly).to.equal(true);
    await press('Control+z', 'Control+z', 'Control+z');
    expect(names(hot).filter((name) => name !== 'New 0')).to.eql(['Name 0', 'Name 1', 'Name 2']);
    expect([0, 1, 2, 3].filter((row) => hot.getCellMeta(row, 1).readOnly)).to.eql([]);
  });

  it('brings a removed column back to its records', () => {
    const { hot } = createGrid({ data: [[1, 'a']], rowId: 0 });
    hot.alter('remove_col', 1);
    hot.updateData([[2], [1]]);
    hot.undo();
    expect(hot.getData()).to.eql([
      [2, null],
      [1, 'a'],
    ]);
  });

  it('takes back all of any work, and none of what arrived', () => {
    let nextId;
    const STEPS = {
      write: (hot, row) => hot.setDataAtCell(row, 1, `edit ${nextId++}`),
      insert: (hot, row) => hot.alter('insert_row_above', row, 2),
      remove: (hot, row) => hot.countRows() > 3 && hot.alter('remove_row', row, 2),
      undo: (hot) => hot.undo(),
      redo: (hot) => hot.redo(),
      sort: (hot) => hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' }),
      reverse: (hot) => hot.updateData(hot.data.toReversed()),
      arrive(hot, row, expected) {
        const record = { id: nextId++, name: 'arrived' };
        expected.set(record.id, record.name);
        hot.updateData(structuredClone(hot.data).toSpliced(row, 0, record));
      },
      leave(hot, row, expected) {
        if (hot.countRows() < 3) return;
        expected.delete(hot.data[row].id);
        hot.updateData(hot.data.toSpliced(row, 1));
      },
    };
    const contents = (hot) => hot.data.map(({ id, name }) => [id, name]).sort(([a], [b]) => a - b);
    const check = (steps) => {
      nextId = 100;
      const dataSchema = () => ({ id: nextId++, name: null });
      const hot = createUndrawn({ data: people(6), rowId: 'id', dataSchema, columnSorting: true });
      const expected = new Map(contents(hot));
      for (const [name, row] of steps) if (hot.countRows()) STEPS[name](hot, row % hot.countRows(), expected);
      const worked = contents(hot);
      let count = 0;
      for (; hot.isUndoAvailable(); count++) hot.undo();
      expect(contents(hot)).to.eql([...expected].sort(([a], [b]) => a - b));
      while (count--) hot.redo();
      expect(contents(hot)).to.eql(worked);
    };
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(9)), { maxLength: 16, size: 'max' });
    fc.assert(fc.property(steps, check), { seed: 3, numRuns: 300, includeErrorInReport: true });
  });
});

describe('new data without the record that was last typed into a spare row', () => {
  it('keeps the history of the others', () => {
    const { hot } = createGrid({ data: people(3), rowId: 'id', minSpareRows: 1 });
    hot.setDataAtRowProp(0, 'name', 'Edited');
    hot.setDataAtRowProp(3, 'name', 'Draft');
    const others = people(5).slice(3);
    hot.updateData([...others, ...structuredClone(hot.data.slice(0, 3))]);
    hot.undo();
    expect(hot.data.filter(({ id }) => id != null)).to.eql([...others, ...people(3)]);
    expect([hot.countRows(), hot.isUndoAvailable()]).to.eql([6, false]);
    hot.redo();
    expect([hot.getDataAtRowProp(2, 'name'), hot.countEmptyRows()]).to.eql(['Edited', 1]);
  });
});

describe('the steps to redo, when the record of the first is gone and only its spare row is left', () => {
  function undone() {
    let nextId = 100;
    const dataSchema = () => ({ id: nextId++, name: null });
    const columns = [{ data: 'name' }];
    const { hot } = createGrid({ data: people(2), rowId: 'id', minSpareRows: 1, dataSchema, columns });
    hot.setDataAtCell(2, 0, 'Draft');
    hot.setDataAtCell(0, 0, 'Edited');
    hot.setDataAtCell(3, 0, 'Second draft');
    for (let count = 0; count < 3; count++) hot.undo();
    return hot;
  }
  const NEWS = {
    'a transaction': (hot) => hot.applyTransaction({ remove: [{ id: 100 }], add: newcomers(2) }),
    'new data': (hot) => hot.updateData([...people(2), ...newcomers(2)]),
  };
  const names = (hot) => hot.getDataAtCol(0).filter(Boolean).sort();

  for (const [name, arrive] of Object.entries(NEWS)) {
    it(`outlast ${name}, and write over no record that it brought`, () => {
      const hot = undone();
      arrive(hot);
      const before = hot.getDataAtCol(0);
      while (hot.isRedoAvailable()) hot.redo();
      expect(names(hot).filter((one) => one !== 'Draft')).to.eql([
        'Edited',
        'Name 1',
        'New 0',
        'New 1',
        'Second draft',
      ]);
      while (hot.isUndoAvailable()) hot.undo();
      expect(hot.getDataAtCol(0)).to.eql(before);
    });
  }
});
