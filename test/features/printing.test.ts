import { expect } from '@open-wc/testing';
import { addToPage, afterTest, frames, scrollerOf, sheetOf, shownText } from '../support/grid.js';
import { itInChromium, protocol } from '../support/input.js';
import { connected } from '../support/mock-source.js';
import { find, findAll, STOCK_COLUMNS, stockGrid } from '../support/tools.js';

/** What is on paper while the page is printed. */
function print(hot) {
  dispatchEvent(new Event('beforeprint'));
  const rowsIn = (section) =>
    findAll(hot, `.ht-paper ${section} tr`).map((tr) => [...tr.cells].map((cell) => shownText(cell).trim()));
  const paper = { head: rowsIn('thead'), body: rowsIn('tbody'), note: find(hot, '.ht-paper p')?.textContent };
  dispatchEvent(new Event('afterprint'));
  return paper;
}

const sheetGrid = (rows, settings) => stockGrid({ columns: undefined, data: sheetOf(rows, 2), ...settings });

describe('printing', () => {
  it('has every row of every page, and leaves nothing behind', async () => {
    const { hot } = await sheetGrid(120, { colHeaders: true, pagination: true });
    expect(print(hot)).to.eql({ head: [['A', 'B']], body: sheetOf(120, 2), note: undefined });
    expect([find(hot, '.ht-paper'), hot.rootElement.hasAttribute('data-ht-printing')]).to.eql([null, false]);
  });

  it('has the view, with its formats, groups, header groups and totals', async () => {
    const { hot } = await stockGrid({
      columns: [STOCK_COLUMNS[0], STOCK_COLUMNS[1], { ...STOCK_COLUMNS[2], aggregate: 'sum' }],
      nestedHeaders: [[{ label: 'Tea', colspan: 3 }], []],
      hiddenColumns: { columns: [1] },
      ...{ quickFilter: 'tea', groupBy: 'origin', summaryRow: true },
    });
    const { head, body } = print(hot);
    expect(head).to.eql([['Tea'], ['Name', 'Price']]);
    expect(body.map(String)).to.eql(['Asia 2,$20.50', 'Green tea,$12.50', 'Black tea,$8.00', 'Total,$20.50']);
  });

  it('has merged cells once', async () => {
    const { hot } = await sheetGrid(3, { mergeCells: [{ row: 0, col: 0, rowspan: 2, colspan: 1 }] });
    expect(print(hot).body).to.eql([['A1', 'B1'], ['B2'], ['A3', 'B3']]);
  });

  it('draws custom cells, and no password', async () => {
    const grid = addToPage(`
      <hot-grid data='[{"name":"Tea","pin":"1234"}]'>
        <hot-column data="name"><template slot="renderer"><b>{{ value }}!</b></template></hot-column>
        <hot-column data="pin" type="password"></hot-column>
      </hot-grid>`);
    await grid.updateComplete;
    const [[name, pin]] = print(grid.hot).body;
    expect([name, /\d/.test(pin), grid.querySelectorAll('b').length]).to.eql(['Tea!', false, 1]);
  });

  it('stops at its limit and says so, and can be turned off', async () => {
    const { hot } = await sheetGrid(5001);
    const { body, note } = print(hot);
    expect([body.length, note]).to.eql([5000, 'Not all rows were printed. Rows printed: 5,000']);
    hot.updateSettings({ printing: { maxRows: 3 } });
    expect(print(hot).body).to.have.length(3);
    hot.updateSettings({ printing: false });
    expect(print(hot).body).to.eql([]);
  });

  it('has no blanks for the rows that a data source has not given, and can fetch them first', async () => {
    const { hot } = await connected();
    let paper = print(hot);
    expect([paper.body.every(([name]) => name), Boolean(paper.note)]).to.eql([true, true]);
    const real = window.print;
    afterTest(() => (window.print = real));
    window.print = () => (paper = print(hot));
    await hot.getPlugin('printing').print();
    expect([paper.body.length, paper.body[999][0], paper.note]).to.eql([1000, 'Order 999', undefined]);
  });

  // Only Chromium's protocol can lay a page out for print.
  itInChromium('takes the height of its rows on paper, and comes back as it was', async () => {
    const grid = await sheetGrid(120, { toolbar: true });
    const { hot } = grid;
    hot.selectCell(100, 0);
    await frames();
    const { scrollTop } = scrollerOf(hot);
    afterTest(() => protocol('Emulation.setEmulatedMedia', { media: '' }));
    await protocol('Emulation.setEmulatedMedia', { media: 'print' });
    dispatchEvent(new Event('beforeprint'));
    expect(grid.offsetHeight).to.equal(find(hot, '.ht-paper').offsetHeight).and.be.above(2000);
    dispatchEvent(new Event('afterprint'));
    await frames();
    expect([scrollerOf(hot).scrollTop, hot.isListening()]).to.eql([scrollTop, true]);
  });
});
