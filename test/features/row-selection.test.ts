import { expect } from '@open-wc/testing';
import { announced, faultsIn } from '../support/accessibility.js';
import { addToPage, record } from '../support/grid.js';
import { click, press } from '../support/input.js';
import { connected, MockSource, saved } from '../support/mock-source.js';
import { filter, report, sales, sort } from './outline/support.js';

const boxIn = (hot, row) => hot.getCell(row, -1).querySelector('input');
const stateOf = (hot, row) => (boxIn(hot, row).indeterminate ? 'mixed' : boxIn(hot, row).checked);
const ticked = (grid) => grid.selectedRecords.map(({ id }) => id);
const tickable = (settings = {}) => report({ rowSelection: 'multiple', ...settings });

describe('rowSelection', () => {
  it('ticks by a click and by a range with Shift, and leaves the selected cells alone', async () => {
    const grid = tickable();
    const { hot } = grid;
    const events = record(grid, 'hot-select-records');
    hot.selectCell(5, 1);
    await click(boxIn(hot, 1));
    await click(boxIn(hot, 3), { modifiers: ['Shift'] });
    expect([ticked(grid), hot.getSelected(), events.map(({ records }) => records.length)]).to.eql([
      [2, 3, 4],
      [[5, 1, 5, 1]],
      [1, 3],
    ]);
    expect([-1, 0, 1].map((row) => stateOf(hot, row))).to.eql(['mixed', false, true]);
    await click(boxIn(hot, 2));
    expect([ticked(grid), await faultsIn(hot)]).to.eql([[2, 4], []]);
  });

  it('ticks the selected rows by Shift+Space, and all after Ctrl+A', async () => {
    const grid = tickable({ rowHeaders: true });
    const { hot } = grid;
    hot.selectCell(0, 1);
    await press('Shift+ArrowDown', 'Shift+Space');
    expect([ticked(grid), hot.getSelected(), announced(hot)]).to.eql([[1, 2], [[0, 0, 1, 2]], 'Selected rows: 2']);
    await press('Shift+Space');
    expect(ticked(grid)).to.eql([]);
    await press('Control+a', 'Shift+Space');
    expect(stateOf(hot, -1)).to.equal(true);
  });

  it('has the corner take the rows that pass the filters, and no spare row', async () => {
    const grid = tickable({ filters: true, minSpareRows: 1 });
    const { hot } = grid;
    filter(hot, 1, 'eq', 'East');
    await click(boxIn(hot, -1));
    expect([ticked(grid), stateOf(hot, -1)]).to.eql([[2, 5], true]);
    filter(hot, 1);
    expect(stateOf(hot, -1)).to.equal('mixed');
  });

  it('has a box on each group, which stands for its records though they are folded away', async () => {
    const grid = tickable({ groupBy: ['region', 'city'], startCollapsed: true });
    const { hot } = grid;
    await click(boxIn(hot, 1));
    expect(ticked(grid)).to.eql([1, 3, 6]);
    hot.getPlugin('outline').expand(1);
    await click(boxIn(hot, 2));
    expect([0, 1, 2, 3].map((row) => stateOf(hot, row))).to.eql([false, 'mixed', false, true]);
    expect(await faultsIn(hot)).to.eql([]);
  });

  it('follows records through sorting and new data, and tells of those that go', () => {
    const grid = tickable({ columnSorting: true });
    const { hot } = grid;
    grid.selectedRecords = [{ id: 2 }, hot.data[0], { id: 99 }];
    const events = record(grid, 'hot-select-records');
    sort(hot, 2, 'desc');
    expect([stateOf(hot, 0), stateOf(hot, 1)]).to.eql([true, false]);
    hot.updateData(sales().reverse());
    expect([grid.selectedRecords[0] === hot.data[4], events]).to.eql([true, []]);
    hot.alter('remove_row', 0);
    expect(events).to.eql([{ records: [sales()[0]] }]);
  });

  it('has one record at most under single', async () => {
    const grid = tickable({ rowSelection: 'single', selectedRecords: sales() });
    const { hot } = grid;
    expect([ticked(grid), boxIn(hot, -1)]).to.eql([[1], null]);
    await click(boxIn(hot, 3), { modifiers: ['Shift'] });
    expect(ticked(grid)).to.eql([4]);
  });

  it('takes records that are assigned before the data, and refuses what is no list', async () => {
    const grid = addToPage(`<hot-grid row-id="id" row-selection="multiple" data="[]"></hot-grid>`);
    grid.selectedRecords = [{ id: 3 }];
    await grid.updateComplete;
    grid.data = sales();
    await grid.updateComplete;
    expect(grid.selectedRecords).to.eql([sales()[2]]);
    expect(() => (grid.selectedRecords = 3)).to.throw('selectedRecords must be an array');
  });
});

describe('a ticked record that is gone', () => {
  const idsIn = (events) => events.map(({ records }) => records.map(({ id }) => id));

  it('is reported when its owner takes it out of the array', () => {
    const grid = tickable({ selectedRecords: [{ id: 1 }, { id: 2 }] });
    const { hot } = grid;
    const events = record(grid, 'hot-select-records');
    hot.data.shift();
    hot.render();
    expect(idsIn(events)).to.eql([[2]]);
  });

  it('is unticked under a data source, by a removal, a transaction or another source', async () => {
    const { grid, hot } = await connected(undefined, { rowSelection: 'multiple' });
    const [first, second, third] = [0, 1, 2].map((row) => hot.getSourceDataAtRow(row));
    grid.selectedRecords = [first, second, third];
    await grid.updateComplete;
    const events = record(grid, 'hot-select-records');
    hot.removeRecords([first]);
    hot.applyTransaction({ remove: [{ id: second.id }] });
    expect(ticked(grid)).to.eql([third.id]);
    await saved(hot.getPlugin('dataSource'));
    grid.settings = { ...grid.settings, dataSource: new MockSource() };
    await grid.updateComplete;
    expect(idsIn(events)).to.eql([[second.id, third.id], [third.id], []]);
  });
});
