import { expect } from '@open-wc/testing';
import { toXlsx } from 'hot-grid/xlsx';
import { addToPage, afterTest, createGrid, frames, record, until } from '../../support/grid.js';
import { click } from '../../support/input.js';
import { connected } from '../../support/mock-source.js';
import { formula, workbookFile } from '../../support/workbooks.js';
import { COLUMNS, FEATURES, rowsOf, sales, salesGrid } from './support.js';

const stateKey = 'storage-test';
const stored = () => JSON.parse(localStorage.getItem(stateKey));
const store = (state) => localStorage.setItem(stateKey, JSON.stringify({ version: 1, ...state }));
const sortBy = (hot, column) => hot.getPlugin('multiColumnSorting').sort({ column, sortOrder: 'asc' });

async function watchedGrid() {
  const grid = createGrid({ data: sales(), columns: COLUMNS, ...FEATURES });
  const reports = record(grid, 'hot-error');
  grid.setAttribute('state-key', stateKey);
  await frames();
  await grid.updateComplete;
  return { hot: grid.hot, errors: () => reports.map(({ error }) => error.message) };
}

function breakStorage(method) {
  const real = Storage.prototype[method];
  afterTest(() => (Storage.prototype[method] = real));
  Storage.prototype[method] = () => {
    throw new DOMException('No room.');
  };
}

describe('stateKey', () => {
  afterEach(() => localStorage.removeItem(stateKey));

  it('stores nothing until something changes, and then brings it back at the next visit', async () => {
    const first = await salesGrid({ stateKey, manualColumnResize: true, pagination: { pageSize: 2 } });
    await frames();
    expect(stored()).to.equal(null);
    await click(first.hot.getCell(-1, 0).querySelector('.colHeader'));
    await until(() => stored()?.sort.length);
    first.hot.getPlugin('manualColumnResize').setManualSize(1, 222);
    await until(() => stored().columns[1].width === 222);
    first.hot.getPlugin('pagination').setPage(3);
    await until(() => stored().page.number === 3);

    const { hot } = await salesGrid({ stateKey });
    expect(hot.getState()).to.eql(first.hot.getState());
    expect(rowsOf(hot)[0]).to.equal('Corn');
  });

  it('follows columns that are removed and inserted, and restores nothing over them', async () => {
    const { hot } = createGrid({
      data: [
        ['a', 2, 'x'],
        ['b', 1, 'y'],
      ],
      multiColumnSorting: true,
      stateKey,
    });
    await frames();
    sortBy(hot, 1);
    await until(() => stored()?.sort.length);
    hot.alter('remove_col', 0);
    await frames();
    expect(stored().sort).to.eql([{ column: '0', order: 'asc' }]);
    hot.alter('insert_col_end', 1);
    await frames();
    expect(hot.getDataAtCol(0)).to.eql([1, 2]);
    expect(hot.getPlugin('multiColumnSorting').getSortConfig()).to.eql([{ column: 0, sortOrder: 'asc' }]);
  });

  it('waits for a file, and keeps the page', async () => {
    const state = { sort: [{ column: 'n', order: 'desc' }], page: { number: 2, size: 2 } };
    store({ ...state, columns: [{ id: 'n', width: 150 }, { id: 'name' }] });
    const src = URL.createObjectURL(new Blob(['name,n\na,1\nb,2\nc,3\n'], { type: 'text/csv' }));
    const grid = addToPage(`<hot-grid src="${src}" state-key="${stateKey}" column-sorting pagination></hot-grid>`);
    await until(() => grid.hot.getDataAtCell(0, 0) === 3);
    expect(grid.hot.getState()).to.deep.include(state);
    expect(grid.hot.getColWidth(0)).to.equal(150);
  });

  for (const formulas of [false, true]) {
    const opened = async (sheets) => {
      const grid = createGrid({ stateKey, formulas, filters: true });
      await grid.loadFile(workbookFile(sheets));
      await frames();
      return grid.hot;
    };
    const keepAbove = async (hot, col, least) => {
      hot.getPlugin('filters').addCondition(col, 'gt', [least]);
      hot.getPlugin('filters').filter();
      await frames();
    };
    const doubles = (...numbers) => [['n', 'double'], ...numbers.map((n, row) => [n, formula(`A${row + 2}*2`, n * 2)])];

    it(`keeps a state for each sheet of a workbook, with formulas: ${formulas}`, async () => {
      afterTest(() => localStorage.removeItem(`${stateKey}/Feb`));
      const sheets = { Jan: doubles(1, 2, 3), Feb: doubles(10, 20, 30) };
      const first = await opened(sheets);
      await keepAbove(first, 0, 1);
      first.getPlugin('workbook').showSheet('Feb');
      await frames();
      await keepAbove(first, 0, 20);

      const second = await opened(sheets);
      expect(second.getDataAtCol(0)).to.eql([2, 3]);
      second.getPlugin('workbook').showSheet('Feb');
      await frames();
      expect(second.getDataAtCol(0)).to.eql([30]);
    });

    it(`knows a workbook's columns by their headers, with formulas: ${formulas}`, async () => {
      await keepAbove(await opened({ Jan: doubles(1, 2, 3) }), 0, 2);
      const moved = [['double', 'n'], ...[2, 3].map((n, row) => [formula(`B${row + 2}*2`, n * 2), n])];
      expect((await opened({ Jan: moved })).getData()).to.eql([[3, 6]]);
    });
  }

  it("wins over a workbook's own layout", async () => {
    const made = await salesGrid({
      groupBy: undefined,
      fixedColumnsStart: 2,
      hiddenColumns: { columns: [1] },
      columns: COLUMNS.slice(0, 3),
    });
    const src = URL.createObjectURL(new Blob([await toXlsx(made.hot, { includeHidden: true })]));
    const open = async () => {
      const grid = addToPage(`<hot-grid src="${src}" state-key="${stateKey}" toolbar column-sorting></hot-grid>`);
      await until(() => grid.hot.countRows() === 7 && grid.hot.getCell(0, 0));
      await frames();
      return grid.hot;
    };
    const first = await open();
    const { columns } = first.getState();
    expect([stored(), columns[1]]).to.eql([null, { ...columns[1], hidden: true, frozen: true }]);
    const state = { version: 1, columns: columns.map(({ id }) => ({ id, width: 77 })).reverse() };
    first.setState(state);
    await until(stored);
    expect((await open()).getState()).to.deep.include(state);
  });

  it('keeps the page while the data is on its way', async () => {
    store({ page: { number: 3, size: 2 } });
    const grid = await salesGrid({ stateKey, data: [] });
    await frames();
    grid.hot.loadData(sales());
    expect(grid.hot.getPlugin('pagination').getPaginationData().currentPage).to.equal(3);
  });

  it('asks a data source for the stored sort from the start', async () => {
    store({ sort: [{ column: 'amount', order: 'desc' }], page: { number: 4, size: 10 } });
    const { hot, source } = await connected(undefined, { stateKey, pagination: true });
    await until(() => hot.countRows() === 1000);
    expect(source.queries.map(({ sort }) => sort)).to.eql([[{ prop: 'amount', order: 'desc' }]]);
    expect(hot.getPlugin('pagination').getPaginationData().currentPage).to.equal(4);
  });

  it('does not group a grid whose app has taken grouping away', async () => {
    store({ groups: ['region'] });
    const { hot } = await salesGrid({ stateKey, groupBy: undefined });
    expect(hot.countRows()).to.equal(7);
  });

  for (const text of ['{"version":1,"sort":[{"col', '{"version":2,"sort":[]}', '[1]']) {
    it(`reports ${text} once, and never overwrites it`, async () => {
      localStorage.setItem(stateKey, text);
      const { hot, errors } = await watchedGrid();
      expect(rowsOf(hot)[0]).to.equal('Tea');
      sortBy(hot, 0);
      await frames();
      expect(localStorage.getItem(stateKey)).to.equal(text);
      expect(errors()).to.have.length(1);
      expect(errors()[0]).to.contain(`"${stateKey}" cannot be read`);
    });
  }

  it('spares what a later release has written meanwhile', async () => {
    const { hot, errors } = await watchedGrid();
    store({ version: 2 });
    sortBy(hot, 0);
    await frames();
    expect([stored(), errors().length]).to.eql([{ version: 2 }, 1]);
  });

  for (const method of ['getItem', 'setItem']) {
    it(`goes on when ${method} throws`, async () => {
      breakStorage(method);
      const { hot, errors } = await watchedGrid();
      for (const column of [2, 0]) {
        sortBy(hot, column);
        await frames();
      }
      expect(rowsOf(hot)[0]).to.equal('Corn');
      expect(errors()).to.have.length(1);
      expect(errors()[0]).to.contain('No room.');
    });
  }
});
