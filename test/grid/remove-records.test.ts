import { expect } from '@open-wc/testing';
import { filter, outlineOf, report, sales } from '../features/outline/support.js';
import { record } from '../support/grid.js';
import { connected, MockSource, orders, saved } from '../support/mock-source.js';

const idsIn = ({ data }) => data.map(({ id }) => id);

describe('removeRecords', () => {
  it('takes ticked records from closed groups and from behind a filter, as one step to undo', () => {
    const grid = report({ groupBy: 'region', rowSelection: 'multiple', filters: true });
    const { hot } = grid;
    const changes = record(grid, 'hot-rows-change');
    grid.selectedRecords = [grid.data[0], grid.data[1], grid.data[2]];
    filter(hot, 0, 'neq', 'Bend');
    hot.getPlugin('outline').collapse(0);
    expect(outlineOf(hot)).to.equal('+East(2) West(2) .1 .6 null(1) .4');

    hot.removeRecords(grid.selectedRecords);
    expect(idsIn(grid)).to.eql([4, 5, 6]);
    expect(outlineOf(hot)).to.equal('+East(1) West(1) .6 null(1) .4');
    expect(changes.map(({ removed }) => removed)).to.eql([sales().slice(0, 3)]);
    hot.undo();
    expect(grid.data).to.eql(sales());
    expect(hot.isUndoAvailable()).to.equal(false);
  });

  it('finds records by their id, or without one as the same objects', () => {
    const withIds = report();
    withIds.hot.removeRecords([{ id: 5 }, { id: 2 }, { id: 5 }]);
    expect(idsIn(withIds)).to.eql([1, 3, 4, 6]);

    const without = report({ rowId: undefined });
    without.hot.removeRecords([without.data[3]]);
    expect(idsIn(without)).to.eql([1, 2, 3, 5, 6]);
    expect(() => without.hot.removeRecords([{ ...without.data[0] }])).to.throw('records[0]');
  });

  it("removes a data source's loaded records in one save, edited or not", async () => {
    const { hot, source, plugin } = await connected(new MockSource(orders(5000)));
    hot.setDataAtCell(3, 0, 'Edited');
    await saved(plugin);
    expect(() => hot.removeRecords([{ id: 1 }, { id: 4999 }])).to.throw(/records\[1\].*loaded/);
    hot.removeRecords([{ id: 3 }, { id: 60 }]);
    await saved(plugin);
    expect(source.saves.slice(1)).to.eql([{ remove: [3, 60] }]);
  });

  it('removes nothing if a record is unknown, or a hook says no', () => {
    const grid = report();
    expect(() => grid.hot.removeRecords([{ id: 1 }, { id: 9 }])).to.throw(/records\[1\].*a record of the table/);
    expect(() => grid.hot.removeRecords({ id: 1 })).to.throw('an array of records');
    grid.hot.addHook('beforeRemoveRow', () => false);
    grid.hot.removeRecords([{ id: 1 }]);
    expect(grid.data).to.eql(sales());
  });
});
