import { expect } from '@open-wc/testing';
import { fetchCsv, toCsv } from 'hot-grid/csv';
import { frames, textAt, until } from '../../support/grid.js';
import { click, press } from '../../support/input.js';
import {
  COLUMNS,
  connected,
  loaded,
  MockSource,
  order,
  orders,
  saved,
  scrollToRow,
} from '../../support/mock-source.js';

const columns = [COLUMNS[0], { ...COLUMNS[1], aggregate: 'sum' }, COLUMNS[2]];
const grouped = (count, settings) =>
  connected(new MockSource(orders(count)), { columns, groupBy: 'region', ...settings });
const sumOf = (rows) => rows.reduce((sum, { amount }) => sum + amount, 0);

function outlineOf(hot) {
  return Array.from({ length: hot.countRows() }, (_, row) => {
    const { group, record, level } = hot.getRowInfo(row);
    return ' '.repeat(level) + (group ? `${group.key} (${group.count})` : (record?.id ?? '…'));
  });
}

describe('groups from a data source', () => {
  it('start open, and only the rows near the window are asked for', async () => {
    const { hot, source } = await grouped(4000);
    const shared = { groupBy: ['region'], aggregates: [{ prop: 'amount', name: 'sum' }], start: 0 };
    expect(source.queries).to.eql(
      [[], ['East']].map((groupKeys) => ({ ...shared, groupKeys, end: groupKeys.length ? 100 : 1000 })),
    );
    expect([hot.countRows(), textAt(hot, 0, 0), textAt(hot, 2, 0)]).to.eql([4004, 'East 1,000', 'Order 4']);
    expect(hot.getDataAtCell(0, 1)).to.equal(sumOf(source.rows.filter(({ region }) => region === 'East')));
    expect(hot.getRowInfo(2500)).to.eql({ kind: 'loading', level: 1 });
    await scrollToRow(hot, 2550);
    expect([source.queries.at(-1).groupKeys, textAt(hot, 2002, 0)]).to.eql([['South'], 'South 1,000']);
  });

  it('are opened and closed by keys, and stay so through a sort, a filter and a refresh', async () => {
    const { hot, plugin } = await grouped(8, { groupBy: ['region', 'paid'], startCollapsed: true });
    await click(hot.getCell(0, 1));
    await press('Enter');
    await loaded(hot);
    await press('ArrowDown', 'Enter');
    await loaded(hot);
    const open = ['East (2)', ' false (1)', '  4', ' true (1)'];
    expect(outlineOf(hot)).to.eql([...open, 'North (2)', 'South (2)', 'West (2)']);
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    hot.getPlugin('filters').addCondition(2, 'contains', ['st']);
    hot.getPlugin('filters').filter();
    await loaded(hot);
    await plugin.refresh();
    expect(outlineOf(hot)).to.eql([...open, 'West (2)']);
    hot.selectCell(2, 1);
    hot.getPlugin('outline').collapseAll();
    expect([outlineOf(hot), hot.getSelected()]).to.eql([['East (2)', 'West (2)'], [[0, 1, 0, 1]]]);
  });

  it('may be many, and each level is asked for only as it comes into view', async () => {
    const { hot, source } = await grouped(2000, { groupBy: ['name', 'region'] });
    expect(outlineOf(hot).slice(0, 4)).to.eql(['Order 0 (1)', ' East (1)', '  0', 'Order 1 (1)']);
    expect(source.queries.length).to.be.below(32);
  });

  it('all count towards the length of the table, up to a thousand', async () => {
    expect((await grouped(700, { groupBy: 'name' })).hot.countRows()).to.equal(1400);
  });

  it('follow a saved edit of a total or of a grouped value', async () => {
    const { hot, source, plugin } = await grouped(4, { summaryRow: true });
    const totals = () => [hot.getDataAtCell(0, 1), hot.getPlugin('summaryRow').getValue(1)];
    expect(totals()).to.eql([0, 6]);
    hot.setDataAtCell(1, 1, 10);
    await until(() => totals().join() === '10,16');
    hot.selectCell(1, 2);
    hot.setDataAtCell(1, 2, 'West');
    await until(() => hot.countRows() === 7 && !outlineOf(hot).includes(' …'));
    expect(outlineOf(hot)).to.eql(['North (1)', ' 1', 'South (1)', ' 2', 'West (2)', ' 0', ' 3']);
    hot.undo();
    await saved(plugin);
    expect(source.rows[0].region).to.equal('East');
  });

  it('give a new row their keys, and stay out of an export', async () => {
    const { hot, source, plugin } = await grouped(1000);
    hot.alter('insert_row_below', 1);
    await saved(plugin);
    expect(source.saves).to.eql([{ add: [{ region: 'East' }] }]);
    expect((await fetchCsv(hot)).trim().split('\r\n').length).to.equal(1001);
  });

  it('have their records in a CSV although they are closed, and stay closed', async () => {
    const { hot } = await grouped(250, { groupBy: ['region', 'paid'], startCollapsed: true });
    hot.selectCell(2, 1);
    const before = outlineOf(hot);
    expect(() => toCsv(hot)).to.throw('fetchCsv');
    expect((await fetchCsv(hot)).trim().split('\r\n').length).to.equal(250);
    expect([outlineOf(hot), hot.getSelected()]).to.eql([before, [[2, 1, 2, 1]]]);
  });

  it('close again when the CSV fails', async () => {
    const { hot, source } = await grouped(8, { startCollapsed: true });
    source.getRows = () => Promise.reject(new Error('Offline'));
    expect(await fetchCsv(hot).catch(({ message }) => message)).to.equal('Offline');
    expect(outlineOf(hot)).to.eql(['East (2)', 'North (2)', 'South (2)', 'West (2)']);
  });

  it('can be chosen later, and given up', async () => {
    const { hot, source } = await grouped(4, { groupBy: undefined });
    hot.updateSettings({ groupBy: [] });
    await hot.kit.features.ready;
    hot.getPlugin('outline').setGroupBy('paid');
    await loaded(hot);
    expect(outlineOf(hot)).to.eql(['false (2)', ' 1', ' 2', 'true (2)', ' 0', ' 3']);
    hot.updateSettings({ dataSource: undefined, data: source.rows.slice(0, 2) });
    hot.getPlugin('outline').collapse(0);
    expect(outlineOf(hot)).to.eql(['false (1)', 'true (1)', ' 0']);
  });
});

describe('other features under a data source', () => {
  it('the summary row asks for the totals alone after a save', async () => {
    const { hot, source } = await grouped(1000, { groupBy: undefined, summaryRow: true });
    hot.setDataAtCell(0, 1, 5);
    await until(() => hot.getPlugin('summaryRow').getValue(1) === 24_505);
    expect(source.queries.map(({ end }) => end)).to.eql([100, 0]);
  });

  it('an aggregate that is a function is an error, and the rows come without it', async () => {
    const { hot, errors } = await connected(undefined, { columns: [{ data: 'amount', aggregate: () => 1 }] });
    expect([hot.countRows(), errors()]).to.eql([
      1000,
      ['hot-grid: an aggregate that is a function cannot be used together with dataSource.'],
    ]);
  });

  it('pages are fetched as they are turned to', async () => {
    const { hot, source } = await connected(undefined, { pagination: { pageSize: 10, initialPage: 55 } });
    await until(() => hot.getCell(540, 0) && textAt(hot, 540, 0) === 'Order 540');
    hot.getPlugin('pagination').setPage(100);
    await until(() => textAt(hot, 990, 0) === 'Order 990');
    expect(source.starts).to.eql([0, 500, 900]);
  });

  it('a transaction shows its values at once, under unsaved ones, and asks again only if rows may have moved', async () => {
    const { hot, source } = await connected(undefined, {
      columnSorting: { initialConfig: { column: 1, sortOrder: 'asc' } },
    });
    source.isHeld = true;
    hot.setDataAtCell(0, 0, 'typed');
    hot.applyTransaction({
      update: [
        { id: 0, name: 'fed', region: 'Moon' },
        { id: 50, region: 'Mars' },
      ],
    });
    await frames();
    expect([hot.getDataAtRow(0), textAt(hot, 1, 2), source.starts]).to.eql([['typed', 0, 'Moon'], 'Mars', [0]]);
    source.isHeld = false;
    for (const amount of [-1, -2, -3]) hot.applyTransaction({ update: [Object.assign(source.rows[7], { amount })] });
    await until(() => textAt(hot, 0, 0) === 'Order 7');
    expect(source.starts).to.eql([0, 0]);
  });

  it('ticks stay with their records through a sort', async () => {
    const { grid, hot } = await connected(undefined, { rowSelection: 'multiple' });
    hot.selectCell(3, 0);
    await press('Shift+Space');
    hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'desc' });
    await loaded(hot);
    expect(grid.selectedRecords).to.eql([order(3)]);
  });

  for (const [name, value] of Object.entries({
    treeData: { parent: 'up' },
    nestedRows: true,
    trimRows: [1],
    detailRenderer: 'text',
    columnSummary: [{ destinationRow: 0, destinationColumn: 1, type: 'sum' }],
  })) {
    it(`${name} is one error, also with a billion rows`, async () => {
      const source = Object.assign(new MockSource(), { spoil: ({ rows }) => ({ rows, total: 1e9 }) });
      const { hot, errors } = await connected(source, { [name]: value });
      expect([hot.countRows(), textAt(hot, 1, 0), errors().length]).to.eql([1e9, 'Order 1', 1]);
      expect(errors()[0]).to.contain(name).and.to.contain('dataSource');
    });
  }
});
