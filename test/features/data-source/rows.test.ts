import { expect } from '@open-wc/testing';
import { addToPage, createGrid, frames, record, scrollerOf, textAt, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { barButton, barText, COLUMNS, connect, connected, failure, loaded } from '../../support/mock-source.js';
import { MockSource, order, orders, scrollToRow } from '../../support/mock-source.js';

const held = (rows?) => Object.assign(new MockSource(rows), { isHeld: true });
const spoiled = (spoil, rows?) => Object.assign(new MockSource(rows), { spoil });
const sort = (hot, column, sortOrder = 'desc') => hot.getPlugin('columnSorting').sort({ column, sortOrder });
const nameAt = (hot, row) => hot.getDataAtCell(row, 0);

/** A source of any length, that makes its rows up. */
function endless(total) {
  const starts = [];
  const getRows = async ({ start, end }) => {
    starts.push(start);
    return { rows: Array.from({ length: Math.min(end, total) - start }, (_, at) => order(start + at)), total };
  };
  return { starts, getRows };
}

describe('rows from a data source', () => {
  it('show placeholders, ask for the first block once, and then show it', async () => {
    const { grid, hot, source } = await connect(held(), {
      columnSorting: { initialConfig: { column: 1, sortOrder: 'asc' } },
    });
    const loads = record(grid, 'hot-load');
    const call = await source.call(0);
    expect([hot.getCell(0, 0).classList.contains('htLoading'), textAt(hot, 0, 0)]).to.eql([true, '']);
    await call.answer();
    await frames();
    expect(source.queries).to.eql([{ start: 0, end: 100, sort: [{ prop: 'amount', order: 'asc' }] }]);
    expect([hot.countRows(), textAt(hot, 1, 0), loads.length, barText(hot)]).to.eql([1000, 'Order 50', 1, '']);
  });

  it('are drawn once as placeholders, and once when they have come', async () => {
    let draws = 0;
    const loadingRenderer = (_hot, _td, row, col) => void (draws += Number(row === 0 && col === 0));
    const source = Object.assign(new MockSource(), { isHeld: true });
    const { hot } = await connect(source, { loadingRenderer, colWidths: 100 });
    const call = await source.call(0);
    hot.addHook('afterRender', () => draws++);
    await call.answer();
    expect([draws, textAt(hot, 0, 0)]).to.eql([2, 'Order 0']);
  });

  it('give a grid its columns, by what the source says or else by their values', async () => {
    const first = (await connected(undefined, { columns: undefined })).hot;
    expect([first.getColHeader(), first.getCellMeta(0, 3).type]).to.eql([Object.keys(order(0)), 'checkbox']);
    const columns = [{ prop: 'id', type: 'numeric', readOnly: true }, { prop: 'name' }];
    const { hot, source } = await connected(
      spoiled((result) => ({ ...result, columns })),
      { columns: undefined },
    );
    expect([hot.getColHeader(), hot.getCellMeta(0, 0).readOnly, source.starts]).to.eql([['id', 'name'], true, [0]]);
  });

  it('work from HTML alone, with the loading slot', async () => {
    const requests = [];
    const realFetch = window.fetch;
    let answer;
    window.fetch = (url, { body }) => (requests.push([url, JSON.parse(body)]), new Promise((one) => (answer = one)));
    try {
      const grid = addToPage(`<hot-grid api="/orders" row-id="id" height="200">
        <hot-column data="name"><template slot="renderer">#{{ record.id }}</template></hot-column>
        <template slot="loading">Row {{ row }}…</template></hot-grid>`);
      await until(() => answer && grid.hot.getCell(1, 0));
      expect(textAt(grid.hot, 1, 0)).to.equal('Row 1…');
      answer(Response.json({ rows: orders(3), total: 3 }));
      await until(() => textAt(grid.hot, 1, 0) === '#1');
      expect(requests).to.eql([['/orders', { method: 'getRows', params: { start: 0, end: 100 } }]]);
    } finally {
      window.fetch = realFetch;
    }
  });

  it('are the `dataSource` property of the element, and give way to `data`', async () => {
    const grid = createGrid({ columns: COLUMNS, rowId: 'id' });
    const errors = record(grid, 'hot-error');
    grid.dataSource = new MockSource();
    await until(() => grid.hot.countRows() === 1000);
    Object.assign(grid, { dataSource: undefined, data: orders(2) });
    expect([grid.hot.getDataAtCol(0), errors]).to.eql([['Order 0', 'Order 1'], []]);
  });

  it('may be a billion, of which keys reach the last', async () => {
    const { hot, source, errors } = await connected(endless(1e9), { rowHeaders: true, colHeaders: true });
    await click(hot.getCell(0, 0));
    await press('Control+ArrowDown');
    await until(() => textAt(hot, 1e9 - 1, 0) === 'Order 999999999');
    expect([source.starts, errors()]).to.eql([[0, 1e9 - 100], []]);
  });

  it('are asked for where a drag of the scrollbar rests, and ahead of a slow scroll', async () => {
    const { hot, source } = await connected(endless(1e6));
    for (let row = 5; row <= 70; row += 5) hot.scrollViewportTo({ row, verticalSnap: 'top' });
    expect(source.starts).to.eql([0, 100]);
    for (let row = 1000; row <= 500_000; row += 1000) hot.scrollViewportTo({ row: row + 50, verticalSnap: 'top' });
    await loaded(hot);
    expect(source.starts).to.eql([0, 100, 500_000]);
  });

  it('are dropped once they are far from view, and fetched again', async () => {
    const { hot, source } = await connected(endless(1e6));
    await hot.kit.records.withRows(0, 19_999, () => {});
    const kept = Array.from({ length: 200 }, (_, block) => block * 100).filter((row) => nameAt(hot, row));
    expect([kept.length <= 51, kept[0], nameAt(hot, 500)]).to.eql([true, 0, null]);
    await scrollToRow(hot, 550);
    expect([nameAt(hot, 550), source.starts.at(-1)]).to.eql(['Order 550', 500]);
  });

  it('pass on the key of a neighbour, and keep a total that is not given again', async () => {
    const withKeys = ({ rows, total }, { start, after, before }) => ({
      rows,
      firstKey: `first of ${start}`,
      lastKey: `last of ${start}`,
      ...(!after && !before && { total }),
    });
    const { hot, source } = await connected(spoiled(withKeys));
    for (const row of [150, 550, 450]) await scrollToRow(hot, row);
    expect(source.queries.map(({ after, before }) => after ?? before)).to.eql([
      undefined,
      'last of 0',
      undefined,
      'first of 500',
    ]);
    expect(hot.countRows()).to.equal(1000);
    await scrollToRow(hot, 795);
    expect(source.queries.slice(-2)).to.eql([
      { start: 700, end: 800 },
      { start: 800, end: 900, after: 'last of 700' },
    ]);
  });

  it('widen a column when longer values come', async () => {
    const { hot } = await connected(endless(1e9));
    const width = hot.getColWidth(0);
    await scrollToRow(hot, 9e8);
    expect(hot.getColWidth(0)).to.be.above(width + 30);
  });

  it('are read-only without `save` or without `rowId`', async () => {
    const withoutId = await connected(undefined, { rowId: undefined });
    for (const { hot } of [await connected(endless(5)), withoutId]) {
      hot.selectCell(0, 0);
      await type('x\n');
      expect(nameAt(hot, 0)).to.equal('Order 0');
    }
    expect(withoutId.source.saves).to.eql([]);
  });

  it('name the settings that cannot work with them', async () => {
    const { hot, errors } = await connected(endless(1e9), { minSpareRows: 1, manualRowMove: true });
    expect([hot.countRows(), errors()]).to.eql([
      1e9,
      ['manualRowMove', 'minSpareRows'].map((name) => `hot-grid: ${name} cannot be used together with dataSource.`),
    ]);
    hot.loadData(orders(1));
    await until(() => errors()[2] === 'hot-grid: data cannot be used together with dataSource.');
    expect((await connect({} as MockSource)).errors()[0]).to.contain('dataSource must be an object with getRows');
  });
});

describe('a new query', () => {
  it('has the sort, the filters and the search, in plain values', async () => {
    const columns = [...COLUMNS, { data: 'day', type: 'date', dateFormat: 'dd.MM.yyyy' }];
    const { hot, source } = await connected(undefined, { columns, locale: 'de-DE' });
    await scrollToRow(hot, 500);
    source.isHeld = true;
    const filters = hot.getPlugin('filters');
    filters.addCondition(1, 'gt', ['1.000,5']);
    filters.addCondition(3, 'eq', ['24.12.2025']);
    filters.filter();
    sort(hot, 0);
    hot.updateSettings({ quickFilter: ' der ' });
    const before = source.calls.length;
    await frames();
    const filter = (prop, name, value) => ({ prop, operation: 'conjunction', conditions: [{ name, args: [value] }] });
    expect(source.queries.slice(before)).to.eql([
      {
        start: 0,
        end: 100,
        sort: [{ prop: 'name', order: 'desc' }],
        filters: [filter('amount', 'gt', 1000.5), filter('day', 'eq', '2025-12-24')],
        search: 'der',
      },
    ]);
  });

  it('is not started for a column that only the browser has', async () => {
    const { hot, source, errors } = await connected(undefined, { columns: [{ data: ({ id }) => id * 2 }] });
    sort(hot, 0);
    await frames();
    expect([hot.getPlugin('columnSorting').isSorted(), source.calls.length, errors()]).to.eql([
      false,
      1,
      ['hot-grid: a column with an accessor cannot be sorted by a dataSource.'],
    ]);
  });

  it('is asked for once when a refresh follows at once', async () => {
    const { hot, source, plugin } = await connected();
    sort(hot, 1);
    await plugin.refresh();
    expect([source.starts, nameAt(hot, 0)]).to.eql([[0, 0], 'Order 49']);
  });

  it('aborts what is under way, and drops its late answer', async () => {
    const { hot, source } = await connect(held());
    const first = await source.call(0);
    sort(hot, 1);
    await (await source.call(1)).answer();
    await first.answer();
    expect([first.signal.aborted, nameAt(hot, 0)]).to.eql([true, 'Order 49']);
  });
});

describe('answers', () => {
  it('may come out of order', async () => {
    const { hot, source } = await connected();
    source.isHeld = true;
    hot.scrollViewportTo({ row: 495, verticalSnap: 'top' });
    await (await source.call(2)).answer();
    expect([textAt(hot, 499, 0), textAt(hot, 500, 0)]).to.eql(['', 'Order 500']);
    await source.calls[1].answer();
    expect(textAt(hot, 499, 0)).to.equal('Order 499');
  });

  it('may be short, and the rest is asked for', async () => {
    const { hot, source } = await connected(spoiled(({ rows, total }) => ({ rows: rows.slice(0, 40), total })));
    expect([source.starts, nameAt(hot, 99), hot.countRows()]).to.eql([[0, 40, 80], 'Order 99', 1000]);
  });

  it('may be empty, and a refresh then finds new rows', async () => {
    const { hot, source, plugin, errors } = await connected(new MockSource([]));
    expect([hot.countRows(), errors(), source.starts]).to.eql([0, [], [0]]);
    source.rows = orders(2);
    await plugin.refresh();
    expect(hot.getDataAtCol(0)).to.eql(['Order 0', 'Order 1']);
  });

  for (const count of [200, 250]) {
    it(`may have no total, and the table grows until its ${count} rows end`, async () => {
      const { hot } = await connected(spoiled(({ rows }) => ({ rows }), orders(count)));
      expect(hot.countRows()).to.equal(101);
      for (const row of [100, 195]) await scrollToRow(hot, row);
      await until(() => hot.countRows() === count);
      expect(nameAt(hot, count - 1)).to.equal(`Order ${count - 1}`);
    });
  }

  it('may have a total that shrinks below the rows in view', async () => {
    const { hot, source, errors } = await connected();
    source.rows = orders(130);
    hot.selectCell(900, 0);
    await until(() => hot.countRows() === 130 && textAt(hot, 129, 0) === 'Order 129');
    expect([hot.getSelectedLast()[0], errors()]).to.eql([129, []]);
  });

  it('may have a total that grows past the block that was the last', async () => {
    const { hot, source } = await connected();
    source.rows = orders(950);
    await scrollToRow(hot, 940);
    source.rows = orders(1200);
    await scrollToRow(hot, 550);
    await scrollToRow(hot, 945);
    expect([hot.countRows(), textAt(hot, 951, 0)]).to.eql([1200, 'Order 951']);
  });

  const BAD = {
    'no object': [() => null, 'the answer of getRows must be an object with an array of rows, but it is null.'],
    'no rows': [
      () => ({ data: [] }),
      'the answer of getRows must be an object with an array of rows, but it is { data }.',
    ],
    'a bad row': [() => ({ rows: [5] }), 'a row of getRows must be an object, but it is 5.'],
    'a bad total': [
      () => ({ rows: [], total: '9' }),
      'the total of getRows must be a whole number from 0, but it is "9".',
    ],
    'rows that its total belies': [
      () => ({ rows: [], total: 9 }),
      'getRows gave no rows from 0 on, although its total is 9.',
    ],
    'a failure': [() => Promise.reject(failure('<b>Down</b> for repairs.')), '<b>Down</b> for repairs.'],
  };
  for (const [name, [spoil, reason]] of Object.entries(BAD)) {
    it(`with ${name} show why, and wait for Retry`, async () => {
      const { hot, source, errors } = await connect(spoiled(spoil));
      await until(() => barButton(hot, 'Retry'));
      await frames();
      expect([barText(hot), errors().length, source.starts]).to.eql([`Could not load rows: ${reason}`, 1, [0]]);
      source.spoil = (result) => result;
      await click(barButton(hot, 'Retry'));
      await loaded(hot);
      expect([barText(hot), nameAt(hot, 0)]).to.eql(['', 'Order 0']);
    });
  }
});

describe('refresh', () => {
  it('keeps the rows on show, the scroll position, the selection and an open edit', async () => {
    const { hot, source, plugin } = await connected();
    await scrollToRow(hot, 495);
    await click(hot.getCell(499, 0));
    await type('dra');
    const top = scrollerOf(hot).scrollTop;
    source.rows[500].name = 'Renamed';
    source.isHeld = true;
    const asked = source.calls.length;
    const done = plugin.refresh();
    await frames();
    expect(textAt(hot, 500, 0)).to.equal('Order 500');
    for (const call of source.calls.slice(asked)) await call.answer();
    await done;
    expect([textAt(hot, 500, 0), scrollerOf(hot).scrollTop, hot.getSelected()]).to.eql([
      'Renamed',
      top,
      [[499, 0, 499, 0]],
    ]);
    await type('ft\n');
    expect(source.saves[0].update).to.eql([{ id: 499, values: { name: 'draft' }, previous: { name: 'Order 499' } }]);
  });

  it('takes an open edit along with its record, into another block', async () => {
    const { hot, source, plugin } = await connected();
    await scrollToRow(hot, 495);
    await click(hot.getCell(499, 0));
    await type('dra');
    source.rows.unshift(order(-1), order(-2));
    await plugin.refresh();
    await type('ft\n');
    expect([nameAt(hot, 501), source.saves[0].update[0].id, hot.getFirstPartiallyVisibleRow()]).to.eql([
      'draft',
      499,
      497,
    ]);
  });

  it('leaves the old rows on show if it fails, and no old row out of view if it does not', async () => {
    const { hot, source, plugin } = await connected();
    await scrollToRow(hot, 550);
    source.spoil = () => Promise.reject(failure('Down.'));
    await plugin.refresh();
    expect([textAt(hot, 550, 0), barText(hot)]).to.eql(['Order 550', 'Could not load rows: Down.']);
    source.spoil = (result) => result;
    await plugin.retry();
    expect([nameAt(hot, 0), barText(hot)]).to.eql([null, '']);
  });
});
