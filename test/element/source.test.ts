import { expect } from '@open-wc/testing';
import { addToPage, afterTest, createGrid, record, textAt, until } from '../support/grid.js';

const STOCK = 'item;price;due\nTea;1,5;31.01.2024\nRye;2,25;01.02.2024';

function urlOf(text) {
  const url = URL.createObjectURL(new Blob([text]));
  afterTest(() => URL.revokeObjectURL(url));
  return url;
}

/** A file whose bytes come only after `release()`. */
function slowFile(text) {
  const file = new File([text], 'slow.csv');
  const gate = new Promise((resolve) => (file.release = resolve));
  file.arrayBuffer = () => gate.then(() => new Blob([text]).arrayBuffer());
  return file;
}

const noticeIn = (grid, kind = 'notice') => grid.shadowRoot.querySelector(`[part~=${kind}]`);
const typesIn = ({ hot }) => hot.getColHeader().map((_, col) => hot.getCellMeta(0, col).type);

describe('a file in the element', () => {
  it('loads from the src attribute with its columns and types', async () => {
    const grid = addToPage(`<hot-grid src="${urlOf(STOCK)}"></hot-grid>`);
    const loads = record(grid, 'hot-load');
    await until(() => loads.length);
    expect(loads).to.eql([{ data: grid.data, warnings: [] }]);
    expect(grid.hot.getColHeader()).to.eql(['item', 'price', 'due']);
    expect(grid.hot.getDataAtRow(0)).to.eql(['Tea', 1.5, '2024-01-31']);
    expect(typesIn(grid).slice(1)).to.eql(['numeric', 'date']);
    expect(noticeIn(grid)).to.equal(null);
  });

  it('reads a URL or a response in the charset of its header', async () => {
    const url = 'data:text/csv;charset=windows-1251,a%0A%C4%E0';
    for (const file of [url, await fetch(url)]) {
      const grid = createGrid();
      await grid.loadFile(file);
      expect([grid.data, noticeIn(grid)]).to.eql([[{ a: 'Да' }], null]);
    }
  });

  describe('with years of two digits', () => {
    const FILE = 'born,due\n25/03/55,25/03/55';
    const lastYearsIn = ({ hot }) => [0, 1].map((col) => hot.getCellMeta(0, col).twoDigitYearMax);

    it("follows the grid's setting", async () => {
      const grid = addToPage(`<hot-grid src="${urlOf(FILE)}" two-digit-year-max="2060"></hot-grid>`);
      await until(() => grid.data[0]?.born);
      expect(grid.data).to.eql([{ born: '2055-03-25', due: '2055-03-25' }]);
      expect(lastYearsIn(grid)).to.eql([2060, 2060]);
    });

    it("follows a column's setting, then the option, and has the cells do the same", async () => {
      const grid = createGrid({ columns: [{ data: 'born', twoDigitYearMax: 2020 }, { data: 'due' }] });
      await grid.loadFile(new Blob([FILE]), { twoDigitYearMax: 2099 });
      expect(grid.data).to.eql([{ born: '1955-03-25', due: '2055-03-25' }]);
      expect(lastYearsIn(grid)).to.eql([2020, 2099]);
    });
  });

  it('fills in what declared columns leave out', async () => {
    const grid = addToPage(`<hot-grid>
      <hot-column data="price" header="Cost"></hot-column>
      <hot-column data="due" type="date" date-format="dd.MM.yyyy"></hot-column>
      <hot-column data="gone"></hot-column>
    </hot-grid>`);
    await grid.loadFile(new Blob([STOCK]));
    expect(grid.hot.getColHeader().slice(0, 2)).to.eql(['Cost', 'due']);
    expect(grid.hot.getDataAtRow(0)).to.eql([1.5, '31.01.2024', null]);
    expect(typesIn(grid).slice(0, 2)).to.eql(['numeric', 'date']);
    expect(noticeIn(grid).textContent).to.contain('no column "gone"');
  });

  it('shows and edits columns with dots, repeats and __proto__', async () => {
    const grid = createGrid();
    await grid.loadFile(new Blob(['a,a.b,a,__proto__\np,q,r,s']));
    grid.hot.alter('insert_row_below', 0);
    grid.hot.populateFromArray(1, 0, [['w', 'x', 'y', 'z']]);
    expect(grid.hot.getData().map((row) => row.join(''))).to.eql(['pqrs', 'wxyz']);
    expect(textAt(grid.hot, 1, 3)).to.equal('z');
  });

  it('shows warnings until they are dismissed, and takes options that settle them', async () => {
    const grid = createGrid();
    const loads = record(grid, 'hot-load');
    const file = new Blob(['a,due\nx,01/02/2024']);
    await grid.loadFile(file);
    expect(loads[0].warnings[0]).to.contain('dateOrder');
    grid.hot.render();
    expect(noticeIn(grid, 'notice-warning').textContent).to.contain(loads[0].warnings[0]);
    noticeIn(grid).querySelector('button').click();
    expect(noticeIn(grid)).to.equal(null);
    grid.setAttribute('read-options', '{"dateOrder":"MDY"}');
    await grid.loadFile(file);
    expect(grid.data[0].due).to.equal('2024-01-02');
  });

  it('keeps the old data and shows why when a load fails', async () => {
    const grid = createGrid({ data: [{ old: 1 }] });
    const errors = record(grid, 'hot-error');
    grid.src = '/no-such-file.csv?token=1';
    await until(() => errors.length);
    expect(noticeIn(grid, 'notice-error').textContent).to.contain('no-such-file.csv: the server answered 404');
    expect(await grid.loadFile(new File(['PK\x03\x04'], 'book.xlsx'))).to.equal(false);
    expect(noticeIn(grid, 'notice-error').textContent).to.contain('book.xlsx: the file is a workbook');
    expect([errors.length, grid.data, grid.hot.getColHeader()]).to.eql([2, [{ old: 1 }], ['old']]);
  });

  const newer = {
    src: (grid) => (grid.src = urlOf('b\nnew')),
    data: (grid) => (grid.data = [{ b: 'new' }]),
    settings: (grid) => (grid.settings = { data: [{ b: 'new' }] }),
    loadData: (grid) => grid.hot.loadData([{ b: 'new' }]),
  };
  for (const [name, supersede] of Object.entries(newer)) {
    it(`shows progress, and gives way to newer ${name}`, async () => {
      const grid = createGrid();
      const file = slowFile('a\nold');
      const loading = grid.loadFile(file);
      await until(() => noticeIn(grid, 'notice-loading')?.querySelector('progress'));
      supersede(grid);
      await until(() => grid.data[0]?.b);
      file.release();
      expect([await loading, grid.data, noticeIn(grid)]).to.eql([false, [{ b: 'new' }], null]);
    });
  }

  it('wins over data that was assigned just before it', async () => {
    const grid = createGrid();
    grid.data = [{ placeholder: 1 }];
    grid.src = urlOf(STOCK);
    await until(() => grid.data[0].item === 'Tea');
    expect(grid.getAttribute('src')).to.equal(grid.src);
  });

  it('keeps its columns for data of the same shape only', async () => {
    const grid = createGrid();
    await grid.loadFile(new Blob([STOCK]));
    grid.data = grid.data.slice(1);
    expect(typesIn(grid)[2]).to.equal('date');
    grid.data = [{ other: 1 }];
    expect(grid.hot.getColHeader()).to.eql(['other']);
  });
});
