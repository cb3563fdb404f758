import { expect } from '@open-wc/testing';
import { createGrid, record } from '../support/grid.js';
import { press } from '../support/input.js';
import { connected, loaded } from '../support/mock-source.js';
import { people } from '../support/records.js';

describe('hot-rows-change', () => {
  it('has the records that were added or removed, also by undo and under a sort', async () => {
    const data = people(4);
    const [, second, third] = data;
    const grid = createGrid({ data, columnSorting: { initialConfig: { column: 0, sortOrder: 'desc' } } });
    const events = record(grid.parentNode, 'hot-rows-change');
    grid.hot.alter('remove_row', 1, 2, 'toolbar');
    grid.hot.selectCell(0, 0);
    await press('Control+z');
    grid.hot.alter('insert_row_above', 0);
    const added = data[grid.hot.toPhysicalRow(0)];
    await press('Control+z');
    expect(events).to.eql([
      { added: [], removed: [second, third], source: 'toolbar' },
      { added: [second, third], removed: [], source: 'UndoRedo.undo' },
      { added: [added], removed: [], source: 'edit' },
      { added: [], removed: [added], source: 'UndoRedo.undo' },
    ]);
    expect(events[0].removed[0]).to.equal(second);
  });

  it('is raised under a data source, also after a sort', async () => {
    const { grid, hot } = await connected();
    hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'desc' });
    await loaded(hot);
    const events = record(grid, 'hot-rows-change');
    const first = hot.getSourceDataAtRow(0);
    hot.alter('remove_row', 0);
    expect(events).to.eql([{ added: [], removed: [first], source: 'edit' }]);
  });

  it('comes before hot-change when a paste adds rows, with their values in', () => {
    const grid = createGrid({ data: [['a']], immutable: true });
    const heard = [];
    for (const name of ['hot-rows-change', 'hot-change']) {
      grid.addEventListener(name, ({ detail }) => {
        heard.push(detail.added ?? name);
        grid.data = structuredClone(grid.data);
      });
    }
    grid.hot.selectCell(0, 0);
    grid.hot.getPlugin('copyPaste').paste('x\ny\nz');
    expect(heard).to.eql([[['y'], ['z']], 'hot-change']);
    expect(grid.hot.getData()).to.eql([['x'], ['y'], ['z']]);
  });

  it('is not raised for new data and its spare rows, for columns, or when a hook says no', () => {
    const grid = createGrid({ data: [['a']], minSpareRows: 1, beforeRemoveRow: () => false });
    const events = record(grid, 'hot-rows-change');
    grid.hot.loadData([['b'], ['c']]);
    grid.hot.alter('insert_col_end');
    grid.hot.alter('remove_row', 0);
    expect(events).to.eql([]);
    grid.hot.setDataAtCell(2, 0, 'd');
    expect(events.map(({ added, source }) => [added.length, source])).to.eql([[1, 'auto']]);
  });
});
