import { expect } from '@open-wc/testing';
import { createGrid, record, textAt } from '../support/grid.js';
import { press, type } from '../support/input.js';

const CENTS = { type: 'numeric', valueGetter: (cents) => cents / 100, valueSetter: (units) => Math.round(units * 100) };

function prices(settings = {}) {
  const data = [[250], [1200], [75]];
  const grid = createGrid({ data, columns: [CENTS], ...settings });
  return { grid, hot: grid.hot, stored: () => data.flat() };
}

describe('valueGetter and valueSetter', () => {
  it('stand between the record and what is drawn, edited and undone', async () => {
    const { hot, stored } = prices();
    expect([textAt(hot, 0, 0), hot.getDataAtCell(0, 0), hot.getSourceDataAtCell(0, 0)]).to.eql(['2.5', 2.5, 250]);
    hot.selectCell(0, 0);
    await press('F2');
    await type('5');
    await press('Enter');
    expect([stored(), textAt(hot, 0, 0)]).to.eql([[255, 1200, 75], '2.55']);
    await press('Control+z');
    expect(stored()).to.eql([250, 1200, 75]);
    await press('Control+y');
    expect(stored()).to.eql([255, 1200, 75]);
  });

  it('stand on both sides of the methods that go by prop, and on neither side of the source data', () => {
    const data = [{ price: 250, note: 'a' }];
    const { hot } = createGrid({ data, columns: [{ ...CENTS, data: 'price' }] });
    expect([hot.getDataAtProp('price'), hot.getDataAtProp('note')]).to.eql([[2.5], ['a']]);
    hot.setDataAtRowProp(0, 'price', hot.getDataAtRowProp(0, 'price') + 1);
    expect([data[0].price, hot.getSourceDataArray()]).to.eql([350, [[350]]]);
  });

  it('carry a value through copy, paste and fill unchanged', async () => {
    const { hot, stored } = prices();
    hot.selectCell(0, 0);
    await press('Control+c', 'ArrowDown', 'Control+v', 'ArrowDown', 'Control+d');
    expect(stored()).to.eql([250, 250, 250]);
  });

  it('give sorting and filters the value that shows', () => {
    const data = [[{ name: 'Pear' }], [{ name: 'Fig' }], [{ name: 'Apple' }]];
    const { hot } = createGrid({
      data,
      columns: [{}],
      valueGetter: ({ name }) => name,
      columnSorting: true,
      filters: true,
    });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
    hot.getPlugin('filters').addCondition(0, 'contains', ['p']);
    hot.getPlugin('filters').filter();
    expect(hot.getDataAtCol(0)).to.eql(['Apple', 'Pear']);
  });

  it('work for single cells, and get visual indexes', () => {
    const cell = [{ row: 1, col: 0, valueGetter: (value, row, col, { prop }) => [value, row, col, prop].join() }];
    const { hot } = createGrid({ data: [{ a: 'x' }, { a: 'y' }], cell, manualRowMove: true });
    hot.getPlugin('manualRowMove').moveRow(1, 0);
    expect(hot.getDataAtCol(0)).to.eql(['y,0,0,a', 'x']);
  });

  it('let cells() read the value', () => {
    function cells(row, col) {
      return { readOnly: this.instance.getDataAtCell(row, col) > 10 };
    }
    const { hot } = prices({ cells });
    expect([0, 1].map((row) => hot.getCellMeta(row, 0).readOnly)).to.eql([false, true]);
  });

  it('report a getter that throws, and show what is stored', () => {
    const { grid, hot } = prices();
    const errors = record(grid, 'hot-error');
    hot.updateSettings({ columns: [{ valueGetter: () => JSON.parse('{') }] });
    expect([textAt(hot, 0, 0), errors[0].error.name]).to.eql(['250', 'SyntaxError']);
  });
});
