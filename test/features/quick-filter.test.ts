import { expect } from '@open-wc/testing';
import { addToPage, createLoadedGrid, frames, until } from '../support/grid.js';
import { press, type } from '../support/input.js';

const stock = () => [
  { id: 1, name: 'Green tea', price: 1234.5, size: 's', pin: 'apple' },
  { id: 2, name: 'Black tea', price: 8, size: 'l', pin: '' },
  { id: 3, name: 'Green apple', price: 2, size: 'l', pin: '' },
];
const columns = [
  { data: 'name' },
  { data: 'price', type: 'numeric', numericFormat: { style: 'currency', currency: 'USD' } },
  { data: 'size', type: 'select', selectOptions: { s: 'Tiny', l: 'Huge' } },
  { data: 'pin', type: 'password' },
];
const names = (hot) => hot.getDataAtCol(0);
const filtered = (quickFilter, settings) => createLoadedGrid({ data: stock(), columns, quickFilter, ...settings });
const many = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, size: `x${id % 7}` }));

describe('quickFilter', () => {
  for (const [text, expected] of [
    ['TEA', ['Green tea', 'Black tea']],
    ['huge  green', ['Green apple']],
    ['$1,234', ['Green tea']],
    ['1234', ['Green tea']],
    ['apple', ['Green apple']],
    ['tea .*', []],
  ]) {
    it(`finds "${text}" in what the cells show`, async () => {
      expect(names((await filtered(text)).hot)).to.eql(expected);
    });
  }

  it('is text as an attribute, whatever it looks like', async () => {
    const grid = addToPage('<hot-grid quick-filter="8" data=\'[["8"],["true"]]\'></hot-grid>');
    await grid.updateComplete;
    expect(names(grid.hot)).to.eql(['8']);
    grid.setAttribute('quick-filter', '');
    expect(names(grid.hot)).to.eql(['8', 'true']);
  });

  it('works beside the filters, and leaves hidden columns out', async () => {
    const { hot } = await filtered('huge', { filters: true, hiddenColumns: true });
    hot.getPlugin('filters').addCondition(1, 'gt', [5]);
    hot.getPlugin('filters').filter();
    expect(names(hot)).to.eql(['Black tea']);
    hot.getPlugin('hiddenColumns').hideColumn(2);
    await until(() => !hot.countRows());
    hot.updateSettings({ quickFilter: undefined });
    expect(names(hot)).to.eql(['Green tea', 'Black tea']);
  });

  it('keeps an edited row and a new one in view, also when the edit is echoed', async () => {
    const grid = await filtered('green', { immutable: true });
    const { hot } = grid;
    hot.addHook('afterChange', (changes) => changes && (grid.data = grid.data.map((record) => ({ ...record }))));
    hot.selectCell(0, 0);
    await type('Mint');
    await press('Enter');
    hot.alter('insert_row_below', 0);
    await frames();
    expect(names(hot)).to.eql(['Mint', null, 'Green apple']);
    hot.updateSettings({ quickFilter: 'green a' });
    expect(names(hot)).to.eql(['Green apple']);
  });

  it('keeps a spare row in view once it has been typed in', async () => {
    const { hot } = await filtered('green', { minSpareRows: 1 });
    hot.setDataAtCell(hot.countRows() - 1, 0, 'Mint');
    const before = names(hot);
    hot.updateData(hot.data.slice());
    await frames();
    expect(before).to.contain('Mint');
    expect(names(hot)).to.eql(before);
  });

  it('follows new data, transactions and changes to rows that it hides', async () => {
    const { hot } = await filtered('green', { rowId: 'id' });
    hot.updateData(stock().map((record) => ({ ...record, name: record.name.replace('Black', 'Green black') })));
    expect(hot.countRows()).to.equal(3);
    hot.applyTransaction({ update: [{ id: 1, name: 'Mint' }], add: [{ id: 4 }, { id: 5, name: 'Greens' }] });
    expect(names(hot)).to.eql(['Green black tea', 'Green apple', 'Greens']);
    hot.setSourceDataAtCell(0, 'name', 'Greengage');
    hot.updateSettings({ quickFilter: 'greeng' });
    expect(names(hot)).to.eql(['Greengage']);
  });

  it('keeps the ancestors of a match, and drops groups without one', async () => {
    const data = [{ name: 'Fruit', kids: [{ name: 'Fig' }, { name: 'Pear' }] }, { name: 'Nuts' }];
    const tree = await filtered('pear', { data, treeData: { children: 'kids' } });
    expect(names(tree.hot)).to.eql(['Fruit', 'Pear']);
    const { hot } = await filtered('black', { groupBy: 'size' });
    expect([hot.countRows(), hot.getRowInfo(0).group.count]).to.eql([2, 1]);
  });

  it('searches in slices, of which the last text wins, while rows come and go', async () => {
    const { hot } = await filtered('none', { data: many(100_000), rowId: 'id' });
    const plugin = hot.getPlugin('quickFilter');
    void plugin.search('x3');
    const done = plugin.search('item 9999');
    expect([plugin.isSearching, hot.countRows()]).to.eql([true, 0]);
    hot.applyTransaction({ remove: [{ id: 5 }], update: [{ id: 0, name: 'Item 9999 again' }] });
    await done;
    expect(hot.getSettings().quickFilter).to.equal('item 9999');
    expect(names(hot)).to.eql(hot.data.map(({ name }) => name).filter((name) => name.includes('9999')));
    expect(names(hot)[0]).to.equal('Item 9999 again');
  });
});
