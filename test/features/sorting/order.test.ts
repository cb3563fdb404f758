import { expect } from '@open-wc/testing';
import { createGrid, record } from '../../support/grid.js';

function sorted(values, sortOrder = 'asc', column = {}, settings = {}) {
  const { hot } = createGrid({ data: values.map((v) => [v]), columns: [column], columnSorting: true, ...settings });
  hot.getPlugin('columnSorting').sort({ column: 0, sortOrder });
  return hot.getDataAtCol(0);
}

describe('the order of a sort', () => {
  it('has numbers before text, and blanks last in both directions', () => {
    const values = ['b', null, 10, -2.5, '', '9', 'A', -Infinity, 0];
    expect(sorted(values)).to.eql([-Infinity, -2.5, 0, '9', 10, 'A', 'b', null, '']);
    expect(sorted(values, 'desc')).to.eql(['b', 'A', 10, '9', 0, -2.5, -Infinity, null, '']);
  });

  it('counts blanks as least under sortEmptyCells', () => {
    const settings = { columnSorting: { sortEmptyCells: true } };
    expect(sorted([1, null, -1], 'asc', {}, settings)).to.eql([null, -1, 1]);
    expect(sorted([1, null, -1], 'desc', {}, settings)).to.eql([1, -1, null]);
  });

  it('goes by locale, and by the numbers in text', () => {
    expect(sorted(['z', 'ä', 'b'], 'asc', { locale: 'de' })).to.eql(['ä', 'b', 'z']);
    expect(sorted(['z', 'ä', 'b'], 'asc', { locale: 'sv' })).to.eql(['b', 'z', 'ä']);
    expect(sorted(['A10', 'A9', 'A100'])).to.eql(['A9', 'A10', 'A100']);
    const long = ['10000000000000000002', '10000000000000000001', '9999999999999999999'];
    expect(sorted(long)).to.eql(long.toReversed());
  });

  it('goes by the scale of a type and by the labels of a list', () => {
    const valueScale = { toNumber: (size) => ({ S: 1, M: 2, L: 3 })[size], fromNumber: String };
    expect(sorted(['L', '?', 'S', 'M'], 'asc', { valueScale })).to.eql(['S', 'M', 'L', '?']);
    const source = [
      { key: 1, value: 'Pear' },
      { key: 2, value: 'Apple' },
    ];
    expect(sorted([1, 2], 'asc', { type: 'dropdown', source })).to.eql([2, 1]);
  });

  it("takes a column's comparer, and changes nothing if that throws", () => {
    const compareFunctionFactory = (order) => (a, b) => (a.length - b.length) * (order === 'asc' ? 1 : -1);
    expect(sorted(['bb', 'c', 'aaa'], 'desc', { columnSorting: { compareFunctionFactory } })).to.eql([
      'aaa',
      'bb',
      'c',
    ]);
    const { hot } = createGrid({ data: [['a'], [null]], columnSorting: { compareFunctionFactory } });
    const plugin = hot.getPlugin('columnSorting');
    expect(() => plugin.sort({ column: 0, sortOrder: 'asc' })).to.throw(TypeError);
    expect(plugin.isSorted()).to.equal(false);
  });

  it('leaves frozen and spare rows in place', () => {
    expect(sorted([9, 3, 2, 0], 'asc', {}, { fixedRowsTop: 1, fixedRowsBottom: 1 })).to.eql([9, 2, 3, 0]);
    const settings = { minSpareRows: 1, columnSorting: { sortEmptyCells: true } };
    expect(sorted([2, null, 1], 'asc', {}, settings)).to.eql([null, 1, 2, null]);
  });

  it('agrees with a plain stable sort on random tables', () => {
    let seed = 7;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const data = Array.from({ length: 2000 }, (_, id) => [
      random(5) - 2 || (random(2) ? 0 : -0),
      'xyz'[random(3)],
      ((random(40) - 20) / 7) * 10 ** (random(3) * 9),
      id,
    ]);
    const { hot } = createGrid({ data, multiColumnSorting: true });
    for (let round = 0; round < 12; round++) {
      const config = [0, 1, 2].map((n) => ({ column: (n + round) % 3, sortOrder: random(2) ? 'asc' : 'desc' }));
      hot.getPlugin('multiColumnSorting').sort(config);
      const expected = data.toSorted((a, b) => {
        const level = config.find(({ column }) => a[column] !== b[column]);
        return level ? (a[level.column] < b[level.column] === (level.sortOrder === 'asc') ? -1 : 1) : 0;
      });
      expect(hot.getDataAtCol(3)).to.eql(expected.map((row) => row[3]));
    }
  });
});

describe('the sorting plugins', () => {
  const ascending = { column: 1, sortOrder: 'asc' };
  const table = () => [
    ['a', 3],
    ['b', 1],
    ['c', 2],
  ];
  const letters = (hot) => hot.getDataAtCol(0).join('');

  it('start from initialConfig, sort new data, and never reorder the data itself', () => {
    const data = table();
    const { hot } = createGrid({ data, columnSorting: { initialConfig: ascending } });
    expect([letters(hot), data]).to.eql(['bca', table()]);
    hot.updateData([...table(), ['d', 0]]);
    expect(letters(hot)).to.equal('dbca');
    hot.loadData(table());
    expect(letters(hot)).to.equal('bca');
    hot.updateSettings({ columnSorting: false });
    expect(letters(hot)).to.equal('abc');
  });

  it('keep initialConfig until there are columns, and hand over to each other', () => {
    const { hot } = createGrid({ multiColumnSorting: { initialConfig: [ascending] } });
    hot.loadData(table());
    expect(letters(hot)).to.equal('bca');
    hot.updateSettings({
      multiColumnSorting: false,
      columnSorting: { initialConfig: { column: 0, sortOrder: 'desc' } },
    });
    expect(letters(hot)).to.equal('cba');
  });

  it('follow their column, and end with it', () => {
    const { hot } = createGrid({ data: table(), columnSorting: { initialConfig: ascending } });
    hot.alter('insert_col_start', 1);
    expect(hot.getPlugin('columnSorting').getSortConfig(2)).to.eql({ column: 2, sortOrder: 'asc' });
    hot.alter('remove_col', 2);
    expect([letters(hot), hot.getPlugin('columnSorting').isSorted()]).to.eql(['abc', false]);
  });

  it('raise hot-sort, or leave the order to a server', () => {
    const grid = createGrid({ data: table(), colHeaders: true, columnSorting: true });
    const { hot } = grid;
    const events = record(grid, 'hot-sort');
    const plugin = hot.getPlugin('columnSorting');
    plugin.sort(ascending);
    plugin.clearSort();
    hot.addHook('beforeColumnSort', (_, next) => (plugin.setSortConfig(next), false));
    plugin.sort(ascending);
    hot.updateData(table());
    expect(events).to.eql([{ sort: [ascending] }, { sort: [] }]);
    expect([letters(hot), hot.getCell(-1, 1).ariaSort]).to.eql(['abc', 'ascending']);
  });

  it('name what is wrong with a request', () => {
    const plugin = createGrid({ data: table(), columnSorting: true }).hot.getPlugin('columnSorting');
    expect(() => plugin.sort({ column: 5, sortOrder: 'asc' })).to.throw(/below 2, but it is 5/);
    expect(() => plugin.sort({ column: 0, sortOrder: 'up' })).to.throw(/sortOrder.*"up"/);
  });
});
