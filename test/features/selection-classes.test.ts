import { expect } from '@open-wc/testing';
import { addToPage, createLoadedGrid, frames, scrollerOf, sheetOf } from '../support/grid.js';
import { moveMouse, press } from '../support/input.js';

const create = async (settings) =>
  (await createLoadedGrid({ data: sheetOf(3, 2), rowHeaders: true, colHeaders: true, ...settings })).hot;
const withClass = (hot, name) =>
  [...hot.kit.frame.querySelectorAll(`.${name}`)].map((cell) => cell.textContent).join(' ');

describe('classes for the selection', () => {
  it('are fetched for a listener that addHook gives', async () => {
    const hot = await create();
    hot.selectCell(0, 0);
    hot.addHook('afterDrawSelection', () => 'mine');
    await hot.kit.features.ready;
    expect(withClass(hot, 'mine')).to.equal('A1');
    await press('ArrowDown');
    expect(withClass(hot, 'mine')).to.equal('A2');
  });

  it('follow a hook for drawing that is given later', async () => {
    const hot = await create({ colWidths: 100, stretchH: 'all' });
    hot.selectCell(0, 0);
    hot.updateSettings({ beforeStretchingColumnWidth: () => 120 });
    expect(hot.getColWidth(0)).to.equal(120);
    hot.updateSettings({ afterDrawSelection: () => 'mine' });
    await hot.kit.features.ready;
    expect(withClass(hot, 'mine')).to.equal('A1');
  });

  it('follow it without running a renderer, and outlast a redraw', async () => {
    let runs = 0;
    const hot = await create({ currentRowClassName: 'row', currentColClassName: 'col', afterRenderer: () => runs++ });
    hot.selectCell(0, 0);
    runs = 0;
    await press('ArrowDown', 'ArrowRight');
    expect([withClass(hot, 'row'), withClass(hot, 'col'), runs]).to.eql(['2 A2 B2', 'B B1 B2 B3', 0]);
    hot.render();
    expect(withClass(hot, 'row')).to.equal('2 A2 B2');
    hot.deselectCell();
    expect(withClass(hot, 'row')).to.equal('');
  });

  it('stay off cells that are used again for other rows', async () => {
    const hot = await create({ data: sheetOf(500, 2), currentRowClassName: 'row' });
    hot.selectCell(0, 0);
    scrollerOf(hot).scrollTop = 4000;
    await frames();
    expect(hot.kit.frame.querySelector('.row, [part~=row]')).to.equal(null);
  });

  it('are parts, from an attribute', async () => {
    addToPage('<style>hot-grid::part(lit) { color: rgb(1, 2, 3) }</style>');
    const grid = addToPage(`<hot-grid current-row-class-name="lit" data='[[1, 2]]'></hot-grid>`);
    await grid.updateComplete;
    grid.hot.selectCell(0, 0);
    expect(getComputedStyle(grid.hot.getCell(0, 1)).color).to.equal('rgb(1, 2, 3)');
  });

  it("leave a cell's own class of the same name alone", async () => {
    const hot = await create({ currentRowClassName: 'lit', cell: [{ row: 0, col: 1, className: 'lit' }] });
    hot.selectCell(0, 0);
    hot.selectCell(2, 0);
    expect(withClass(hot, 'lit')).to.equal('B1 3 A3 B3');
  });

  it('mark headers, and whatever afterDrawSelection names', async () => {
    const afterDrawSelection = (row, _col, [top]) => (row === top ? 'first' : undefined);
    const hot = await create({ currentHeaderClassName: 'near', activeHeaderClassName: 'whole', afterDrawSelection });
    hot.selectRows(1, 2);
    expect(['near', 'whole', 'first'].map((name) => withClass(hot, name))).to.eql(['A B 2 3', '2 3', 'A2 B2']);
  });
});

describe('disableVisualSelection', () => {
  function marksIn(hot) {
    const styleAt = (row, col) => getComputedStyle(hot.getCell(row, col));
    const marks = {
      current: styleAt(0, 0).outlineStyle !== 'none',
      area: styleAt(1, 0).boxShadow !== 'none',
      header: styleAt(-1, 0).backgroundColor !== styleAt(-1, 1).backgroundColor,
      handle: hot.kit.frame.querySelector('.ht-fill-handle').checkVisibility(),
    };
    return Object.keys(marks)
      .filter((name) => marks[name])
      .join(' ');
  }

  const CASES = [
    [true, ''],
    ['current', 'area header handle'],
    [['area', 'header'], 'current'],
  ];
  for (const [disableVisualSelection, left] of CASES) {
    it(`as ${disableVisualSelection} leaves "${left}", and the selection itself`, async () => {
      const hot = await create({ disableVisualSelection });
      hot.selectCell(0, 0, 1, 0);
      expect([marksIn(hot), hot.getCell(1, 0).ariaSelected]).to.eql([left, 'true']);
    });
  }

  it('works for one column', async () => {
    const hot = await create({ columns: [{}, { disableVisualSelection: true }] });
    hot.selectCell(0, 0, 1, 1);
    expect([0, 1].map((col) => getComputedStyle(hot.getCell(1, col)).boxShadow === 'none')).to.eql([false, true]);
  });
});

describe('options of headers', () => {
  it('headerTooltips gives a title to those that are cut off', async () => {
    const colHeaders = ['A very long header indeed', 'B'];
    const hot = await create({ colHeaders, colWidths: 60, headerTooltips: { onlyTrimmed: true } });
    for (const col of [0, 1]) await moveMouse(hot.getCell(-1, col));
    expect([0, 1].map((col) => hot.getCell(-1, col).title)).to.eql([colHeaders[0], '']);
  });

  it('bindRowsWithHeaders keeps numbers with their records', async () => {
    const hot = await create({
      bindRowsWithHeaders: true,
      columnSorting: { initialConfig: { column: 0, sortOrder: 'desc' } },
    });
    expect([0, 1, 2].map((row) => hot.getCell(row, -1).textContent)).to.eql(['3', '2', '1']);
  });

  it('bindRowsWithHeaders leaves the numbers that formulas go by', async () => {
    const hot = await create({ bindRowsWithHeaders: true, formulas: true, columnSorting: true });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    expect(hot.getRowHeader()).to.eql([3, 2, 1]);
  });

  it('modifyColHeader and modifyRowHeader choose whose header shows', async () => {
    const hot = await create({ modifyColHeader: (col) => 1 - col, modifyRowHeader: (row) => row + 10 });
    expect([hot.getCell(-1, 0).textContent, hot.getRowHeader(0)]).to.eql(['B', 11]);
  });
});

describe('isEmptyRow and isEmptyCol', () => {
  it('decide what counts as empty, also for spare rows', async () => {
    function isEmptyRow(row) {
      return !this.getDataAtCell(row, 1);
    }
    const data = [
      ['id', 'x'],
      ['id', null],
    ];
    const hot = await create({ data, minSpareRows: 1, isEmptyRow, isEmptyCol: (col) => col === 0 });
    expect([hot.countRows(), hot.isEmptyRow(1), hot.isEmptyCol(0), hot.isEmptyCol(1)]).to.eql([2, true, true, false]);
  });
});
