import { expect } from '@open-wc/testing';
import { until } from '../support/grid.js';
import { drag } from '../support/input.js';
import { connected } from '../support/mock-source.js';
import { findAll, stockGrid, textOf } from '../support/tools.js';

const statusOf = (hot) => findAll(hot, '.ht-bar-status > span').map(textOf);
const plain = (data, settings) => stockGrid({ statusBar: true, columns: undefined, data, ...settings });

describe('the status bar', () => {
  it('adds up a dragged range in its format, and follows edits and filters', async () => {
    const { hot } = await stockGrid({ statusBar: true, quickFilter: ' ' });
    expect(statusOf(hot)).to.eql(['Rows: 4']);
    await drag(hot.getCell(0, 1), hot.getCell(1, 3));
    expect(statusOf(hot)).to.eql(['Rows: 4', 'Count: 6', 'Sum: $20.50', 'Average: $10.25']);
    hot.setDataAtCell(1, 2, null);
    expect(statusOf(hot)).to.eql(['Rows: 4', 'Count: 5', 'Sum: $12.50', 'Average: $12.50']);
    hot.deselectCell();
    hot.updateSettings({ quickFilter: 'tea' });
    expect(statusOf(hot)).to.eql(['Rows: 2 of 4']);
  });

  it('counts a cell once, and none that is hidden or covered', async () => {
    const data = [
      [0.1, 100, 0.2],
      [1, 100, 1000],
      [1000, 1000, 1000],
    ];
    const mergeCells = [{ row: 1, col: 0, rowspan: 2, colspan: 3 }];
    const { hot } = await plain(data, { hiddenColumns: { columns: [1] }, mergeCells, locale: 'de-DE' });
    hot.selectCells([
      [0, 0, 2, 2],
      [0, 0, 0, 2],
    ]);
    expect(statusOf(hot).slice(1)).to.eql(['Count: 3', 'Sum: 1,3', 'Average: 0,4333']);
  });

  it('leaves out the rows of groups, and spare rows', async () => {
    const columns = [{ data: 'origin' }, { data: 'price', aggregate: 'sum' }];
    const { hot } = await stockGrid({ statusBar: true, groupBy: 'origin', columns, minSpareRows: 1 });
    hot.selectColumns(1);
    expect(statusOf(hot).slice(0, 3)).to.eql(['Rows: 4', 'Count: 4', 'Sum: 1,225.5']);
  });

  it('does not make a large selection wait, and takes in an edit that is made meanwhile', async () => {
    const { hot } = await plain(Array.from({ length: 300_000 }, () => [1, 1]));
    hot.selectAll();
    expect(statusOf(hot)).to.eql(['Rows: 300,000', '…']);
    hot.setDataAtCell(0, 0, 5);
    await until(() => statusOf(hot)[2] === 'Sum: 600,004');
  });

  it('gives no sum of rows that a data source has not given', async () => {
    const { hot } = await connected(undefined, { statusBar: true });
    hot.selectCell(0, 1, 3, 1);
    expect(statusOf(hot)).to.eql(['Rows: 1,000', 'Count: 4', 'Sum: 6', 'Average: 1.5']);
    hot.selectColumns(1);
    expect(statusOf(hot)[1]).to.equal('Some of these rows have not been loaded.');
  });
});
