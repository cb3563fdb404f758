import { expect } from '@open-wc/testing';
import { faultsIn } from '../../support/accessibility.js';
import { activeCell, draft } from '../../support/editing.js';
import { addToPage, createGrid, frames, record, textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { clickToggle, filter, frozen, outlineOf, sort } from './support.js';

const nested = () => [
  {
    id: 'a',
    size: 1,
    kids: [
      { id: 'b', size: 5, kids: [{ id: 'c', size: 3 }] },
      { id: 'd', size: 2 },
    ],
  },
  { id: 'e', size: 0 },
];
const flat = () => [
  { id: 'c', up: 'b', size: 3 },
  { id: 'a', up: null, size: 1 },
  { id: 'b', up: 'a', size: 5 },
  { id: 'e', size: 0 },
  { id: 'd', up: 'a', size: 2 },
];
const SHAPES = { children: [nested, { children: 'kids' }], parent: [flat, { parent: 'up' }] };
const WHOLE = 'a .b ..c .d e';

const treeOf = (data, treeData, settings = {}) =>
  createGrid({
    data,
    treeData,
    rowId: 'id',
    columns: [{ data: 'id' }, { data: 'size', type: 'numeric', aggregate: 'sum' }],
    colHeaders: true,
    colWidths: 200,
    ...settings,
  });

for (const [name, [dataOf, treeData]] of Object.entries(SHAPES)) {
  const tree = (settings = {}) => treeOf(dataOf(), treeData, settings).hot;

  describe(`a tree by ${name}`, () => {
    it('has each record under its parent, and leaves the data as it is', async () => {
      const data = dataOf();
      const { hot } = treeOf(data, treeData, { rowHeaders: true });
      const indents = [0, 1, 2].map((row) => parseFloat(getComputedStyle(hot.getCell(row, 0)).paddingLeft));
      expect([outlineOf(hot), hot.data === data, data, indents]).to.eql([WHOLE, true, dataOf(), [24, 40, 56]]);
      expect([hot.getRowInfo(1).expanded, hot.getRowInfo(2).expanded, await faultsIn(hot)]).to.eql([
        true,
        undefined,
        [],
      ]);
      hot.updateSettings({ treeData: undefined });
      expect([hot.countRows(), hot.data === data]).to.eql([data.length, true]);
    });

    it('opens by pointer and by keys, and a node can still be edited', async () => {
      const hot = tree({ startCollapsed: true });
      await clickToggle(hot, 0);
      expect(outlineOf(hot)).to.equal('a .+b .d e');
      await clickToggle(hot, 1, { count: 2 });
      expect([outlineOf(hot), draft(hot)]).to.eql(['a .+b .d e', undefined]);
      await press('Enter', 'F2');
      expect([outlineOf(hot), draft(hot)]).to.eql([WHOLE, 'b']);
      await press('Escape', 'ArrowDown', 'Enter');
      expect(draft(hot)).to.equal('c');
    });

    it('sorts siblings among themselves, and keeps the ancestors of what a filter matches', () => {
      const hot = tree({ columnSorting: true, filters: true, summaryRow: true });
      sort(hot, 1, 'asc');
      expect(outlineOf(hot)).to.equal('e a .d .b ..c');
      filter(hot, 1, 'between', 2, 3);
      expect([outlineOf(hot), hot.getPlugin('summaryRow').getValue(1)]).to.eql(['a .d .b ..c', 5]);
    });

    it('stays closed through new data, also after a time without the record', () => {
      const hot = tree();
      hot.getPlugin('outline').collapse(1);
      hot.loadData([]);
      hot.loadData(dataOf());
      expect(outlineOf(hot)).to.equal('a .+b .d e');
    });

    it('loses the children with their parent, and has all back on undo', () => {
      const hot = tree();
      const data = hot.data;
      hot.getPlugin('outline').collapse(1);
      hot.alter('remove_row', 1);
      expect([outlineOf(hot), JSON.stringify(data).includes('"c"')]).to.eql(['a .d e', false]);
      hot.undo();
      expect([outlineOf(hot), data]).to.eql(['a .+b .d e', dataOf()]);
    });

    it('makes a new row the sibling of its neighbour', () => {
      const hot = tree({ dataSchema: { id: 'new' } });
      hot.alter('insert_row_below', 1);
      expect(outlineOf(hot)).to.equal('a .b ..c .new .d e');
      hot.undo();
      expect(hot.data).to.eql(dataOf());
      hot.redo();
      expect(outlineOf(hot)).to.equal('a .b ..c .new .d e');
    });

    it('copies frozen data on the way to a change, and takes that back from its owner', async () => {
      const given = frozen(dataOf());
      const grid = treeOf(given, treeData);
      const { hot } = grid;
      grid.addEventListener('hot-change', () => (grid.data = frozen(structuredClone(grid.data))));
      hot.selectCell(2, 1);
      await type('9');
      await press('Enter');
      expect(JSON.stringify(grid.data)).to.equal(JSON.stringify(given).replace('3', '9'));
      expect([outlineOf(hot), activeCell(hot)]).to.eql([WHOLE, [3, 1]]);
      hot.alter('remove_row', 1);
      grid.data = frozen(structuredClone(grid.data));
      grid.hot.undo();
      grid.hot.undo();
      expect(grid.data).to.eql(given);
    });

    it('fetches children once, shows why that failed, and tries again', async () => {
      const calls = [];
      const loadChildren = (parent, signal) =>
        new Promise((resolve, reject) => calls.push({ parent, signal, resolve, reject }));
      const grid = treeOf(dataOf(), { ...treeData, hasChildren: ({ id }) => id === 'e', loadChildren });
      const errors = record(grid, 'hot-error');
      const { hot } = grid;
      hot.selectCell(4, 0);
      await press('Enter');
      expect([outlineOf(hot), textAt(hot, 5, 0)]).to.eql([`${WHOLE} .loading`, 'Loading…']);
      await press('Enter', 'Enter');
      expect(calls.map(({ parent, signal }) => [parent.id, signal.aborted])).to.eql([
        ['e', true],
        ['e', false],
      ]);
      calls[0].resolve([{ id: 'late' }]);
      calls[1].reject(new Error('No network'));
      await until(() => textAt(hot, 5, 0).includes('No network'));
      expect([errors.length, await faultsIn(hot)]).to.eql([1, []]);
      await press('ArrowDown', 'Enter');
      calls[2].resolve('rows');
      await until(() => textAt(hot, 5, 0).includes('an array of records'));
      await click(hot.getCell(5, 0).querySelector('button'));
      calls[3].resolve([{ id: 'f' }, { id: 'g' }]);
      await until(() => outlineOf(hot) === `${WHOLE} .f .g`);
      hot.getPlugin('outline').collapse(4);
      hot.getPlugin('outline').expand(4);
      expect([calls.length, JSON.stringify(hot.data).includes('"g"')]).to.eql([4, true]);
    });

    it('needs no stack for its depth', () => {
      const chain = Array.from({ length: 30_000 }, (_, id) => ({ id, up: id ? id - 1 : null, size: 1 }));
      if (name === 'children') chain.forEach((one, id) => (one.kids = chain.slice(id + 1, id + 2)));
      const { hot } = treeOf(name === 'children' ? [chain[0]] : chain, treeData, { immutable: true });
      hot.setDataAtCell(29_999, 1, 2);
      expect([hot.getRowInfo(29_999).level, hot.getDataAtCell(29_999, 1)]).to.eql([29_999, 2]);
      hot.alter('remove_row', 1);
      expect(hot.countRows()).to.equal(1);
    });
  });
}

describe('a tree of bad data', () => {
  it('shows a cycle and a missing parent at the top level, and says so once', async () => {
    const grid = treeOf([], { parent: 'up' });
    const errors = record(grid, 'hot-error');
    const data = [
      [1, 2],
      [2, 1],
      [3, 1],
      [4, 9],
      [5, 5],
    ].map(([id, up]) => ({ id, up }));
    grid.hot.loadData(data);
    grid.hot.updateData([...data]);
    await frames(1);
    expect([outlineOf(grid.hot), errors.length]).to.eql(['1 .3 2 4 5', 1]);
    expect(errors[0].error.message).to.include('"up" of 4 is missing').and.include('cycle through 1, 2, 5');
  });

  it('shows once a record that is nested in itself', async () => {
    const grid = treeOf([], { children: 'kids' });
    const errors = record(grid, 'hot-error');
    const data = nested();
    data[0].kids[1].kids = [data[0]];
    grid.hot.loadData(data);
    await frames(1);
    expect([outlineOf(grid.hot), errors.length]).to.eql([WHOLE, 1]);
  });

  it('says what the setting lacks', () => {
    const grid = treeOf(flat(), undefined, { rowId: undefined });
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({ treeData: { parent: 'up' } });
    grid.hot.updateSettings({ treeData: { kids: 'kids' } });
    expect(errors.map(({ error }) => error.message).join()).to.match(/needs rowId.*either `children` or `parent`/);
  });
});

describe('a tree', () => {
  it('moves a record whose parent is typed, though that is text and the id a number', () => {
    const data = [1, 2, 3].map((id) => ({ id, up: null }));
    const { hot } = treeOf(data, { parent: 'up' }, { columns: [{ data: 'id' }, { data: 'up' }] });
    hot.setDataAtCell(0, 1, '3');
    expect(outlineOf(hot)).to.equal('2 3 .1');
  });

  it('comes from nestedRows in HTML, with no column for the children, and a form submits it nested', async () => {
    const data = [{ id: 'a', __children: [{ id: 'b' }] }];
    const form = addToPage(`<form><hot-grid name="rows" nested-rows data='${JSON.stringify(data)}'></hot-grid></form>`);
    const grid = form.firstChild;
    await grid.updateComplete;
    grid.hot.setDataAtCell(1, 0, 'x');
    expect([grid.hot.getData(), new FormData(form).get('rows')]).to.eql([
      [['a'], ['x']],
      '[{"id":"a","__children":[{"id":"x"}]}]',
    ]);
    form.reset();
    await until(() => outlineOf(grid.hot) === 'a .b');
  });

  it('follows children that the app added in place, at render()', () => {
    const { hot } = treeOf(nested(), { children: 'kids' }, { rowId: undefined });
    hot.getPlugin('outline').collapse(1);
    hot.data[0].kids.unshift({ id: 'z' });
    hot.render();
    expect(outlineOf(hot)).to.equal('a .z .+b .d e');
  });
});
