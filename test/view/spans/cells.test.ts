import { expect } from '@open-wc/testing';
import { BasePlugin, registerPlugin } from 'hot-grid/kit';
import { faultsIn } from '../../support/accessibility.js';
import { boxAt, expectNear, windowOf } from '../../support/geometry.js';
import { createGrid, frames, record, scrollerOf, sheetOf, textAt } from '../../support/grid.js';
import { click, drag, press } from '../../support/input.js';

const ROW = 29;

/** Joins the cells of each `[row, col, lastRow, lastCol]`, and puts a header over each three columns. */
class Blocks extends BasePlugin {
  enablePlugin() {
    super.enablePlugin();
    const { spans } = this.hot.kit;
    const blocks = this.hot
      .getSettings()
      .blocks.map(([row, col, lastRow, lastCol]) => ({ row, col, lastRow, lastCol }));
    const meets = (a, b) => a.row <= b.lastRow && b.row <= a.lastRow && a.col <= b.lastCol && b.col <= a.lastCol;
    const groupAt = (_row, col) => ({
      col: col - (col % 3),
      lastCol: col - (col % 3) + 2,
      text: `Part ${Math.floor(col / 3)}`,
    });
    const handles = [
      spans.provide({ within: (area) => blocks.filter((block) => meets(block, area)) }),
      spans.setHeaderLevels({ count: 1, groupAt }),
    ];
    this.onDisable(() => handles.forEach((handle) => handle.remove()));
  }
}
registerPlugin('blocks', Blocks);

const gridOf = (blocks, settings = {}) =>
  createGrid({ data: sheetOf(200, 30), colWidths: 100, blocks, ...settings }).hot;
const selected = (hot) => hot.getSelected().join(' ');
const elementAt = (hot, x, y) => hot.kit.frame.getRootNode().elementFromPoint(x, y);

async function scroll(hot, top, left = 0) {
  scrollerOf(hot).scrollTo(left, top);
  await frames();
}

function textBoxOf(cell) {
  const range = document.createRange();
  range.selectNodeContents(cell.querySelector('.colHeader') ?? cell);
  return range.getBoundingClientRect();
}

describe('a span', () => {
  it('leaves the rest of its row in line when it is drawn far out of view', async () => {
    // A grid that fits its rows to their text draws all its columns.
    const hot = gridOf([[1, 0, 1, 1]], { width: 400, autoRowSize: true });
    await scroll(hot, 0, 2000);
    expect(hot.getCell(1, 0)).not.to.equal(null);
    expectNear(boxAt(hot, 1, 21).left, boxAt(hot, 0, 21).left);
    expectNear(boxAt(hot, 1, 21).left, windowOf(hot).left + 100);
  });

  it('is one cell over its rows and columns, and axe finds no fault', async () => {
    const hot = gridOf([[1, 1, 3, 2]]);
    const cell = hot.getCell(1, 1);
    expect([hot.getCell(3, 2), cell.ariaRowSpan, cell.ariaColSpan]).to.deep.equal([cell, '3', '2']);
    const { left, right, top, bottom } = cell.getBoundingClientRect();
    expect([left, right, top, bottom]).to.deep.equal([
      boxAt(hot, 1, 0).right,
      boxAt(hot, 1, 3).left,
      boxAt(hot, 1, 0).top,
      boxAt(hot, 3, 0).bottom,
    ]);
    expect(elementAt(hot, right - 5, bottom - 5)).to.equal(cell);
    expect(await faultsIn(hot)).to.deep.equal([]);
    hot.updateSettings({ blocks: false });
    expect([textAt(hot, 3, 2), boxAt(hot, 1, 1).width, boxAt(hot, 1, 1).height]).to.deep.equal(['C4', 100, ROW - 1]);
  });

  it('shows its first cell in view, and follows edits, when that is far out of view', async () => {
    const hot = gridOf([[0, 0, 150, 20]], { rowHeaders: true });
    await scroll(hot, 100 * ROW, 1000);
    hot.setDataAtCell(0, 0, 'Far');
    expect(textAt(hot, 104, 12)).to.equal('Far');
    const [text, view] = [textBoxOf(hot.getCell(0, 0)), windowOf(hot)];
    expect(text.top).to.be.within(view.top + 2 * ROW, view.bottom - ROW);
    expect(text.left).to.be.within(boxAt(hot, 104, -1).right, view.right - 50);
    expect(elementAt(hot, view.left + 5, view.bottom - 40).role).to.equal('rowheader');
    await click({ x: view.left + 200, y: view.top + 150 });
    expect([selected(hot), scrollerOf(hot).scrollTop]).to.deep.equal(['0,0,150,20', 100 * ROW]);
  });

  for (const [layoutDirection, sign, start, end] of [
    ['ltr', 1, 'left', 'right'],
    ['rtl', -1, 'right', 'left'],
  ]) {
    it(`reaches from frozen cells to where its last cells have scrolled, ${layoutDirection}`, async () => {
      const hot = gridOf([[0, 0, 3, 3]], { fixedRowsTop: 1, fixedColumnsStart: 1, layoutDirection });
      await scroll(hot, 40, sign * 150);
      expectNear(boxAt(hot, 0, 0)[start], windowOf(hot)[start]);
      expectNear(boxAt(hot, 0, 0)[end], boxAt(hot, 4, 4)[start]);
      expectNear(boxAt(hot, 0, 0).bottom, boxAt(hot, 4, 4).top - 1);
      await scroll(hot, 900, sign * 900);
      expect([boxAt(hot, 0, 0).width, boxAt(hot, 0, 0).height]).to.deep.equal([100, ROW - 1]);
    });

    it(`reaches back from the frozen last cells, ${layoutDirection}`, async () => {
      const hot = gridOf([[197, 27, 199, 29]], { fixedRowsBottom: 1, fixedColumnsEnd: 1, layoutDirection });
      expect(textAt(hot, 199, 29)).to.equal('AB198');
      expectNear(boxAt(hot, 199, 29).width, 100);
      await scroll(hot, 1e5, sign * 1e5);
      expectNear(boxAt(hot, 199, 29)[start], boxAt(hot, 196, 26)[end]);
      expectNear(boxAt(hot, 199, 29)[end], windowOf(hot)[end]);
      expectNear(boxAt(hot, 199, 29).top, boxAt(hot, 196, 26).bottom + 1);
    });
  }

  it('is entered at any side, and left in the line that the keys came by', async () => {
    const hot = gridOf([[1, 1, 3, 2]]);
    hot.selectCell(2, 0);
    await press('ArrowRight');
    expect(selected(hot)).to.equal('1,1,3,2');
    expect(hot.getCell(1, 1).className).to.equal('current');
    await press('ArrowRight');
    expect(selected(hot)).to.equal('2,3,2,3');
    await press('Shift+Tab', 'ArrowUp');
    expect(selected(hot)).to.equal('0,2,0,2');
  });

  it('widens a range, also through other spans, and lets it shrink again', async () => {
    const hot = gridOf([
      [1, 1, 2, 2],
      [2, 0, 4, 0],
    ]);
    await drag(hot.getCell(0, 0), hot.getCell(1, 1));
    expect(selected(hot)).to.equal('0,0,4,2');
    hot.selectCell(0, 1);
    await press('Shift+ArrowDown');
    expect(selected(hot)).to.equal('0,1,2,2');
    await press('Shift+ArrowDown');
    expect(selected(hot)).to.equal('0,1,3,2');
    await press('Shift+ArrowUp', 'Shift+ArrowUp');
    expect(selected(hot)).to.equal('0,1,0,1');
  });

  it('is visited once by Tab in a range', async () => {
    const hot = gridOf([[0, 0, 1, 1]]);
    hot.selectCell(0, 0, 1, 2);
    const visited = [];
    for (let count = 0; count < 3; count++) {
      await press('Tab');
      visited.push(hot.getValue());
    }
    expect(visited).to.deep.equal(['C1', 'C2', 'A1']);
  });

  it('is edited and cleared in its first cell alone, also when that is hidden', async () => {
    const hot = gridOf([[1, 1, 2, 3]], { hiddenColumns: { columns: [1] } });
    await click(hot.getCell(2, 3));
    await press('x');
    const editor = hot.rootElement.querySelector('.ht_editor_visible').getBoundingClientRect();
    expectNear(editor.width, 200);
    expect(editor.height).to.be.at.least(2 * ROW - 1);
    await press('Enter');
    expect([selected(hot), textAt(hot, 2, 3)]).to.deep.equal(['3,3,3,3', 'x']);
    await press('ArrowUp', 'Delete');
    expect(hot.getData(1, 1, 2, 2).join(' ')).to.equal(',C2 B3,C3');
  });

  for (const [name, block, settings] of [
    ['larger than the window', [0, 0, 150, 20], {}],
    ['that starts in frozen cells', [0, 0, 150, 20], { fixedRowsTop: 1, fixedColumnsStart: 1 }],
  ]) {
    it(`${name} is edited where it is in view`, async () => {
      const hot = gridOf([block], settings);
      await scroll(hot, 100 * ROW, 1000);
      hot.selectCell(0, 0);
      await press('x');
      const editor = hot.rootElement.querySelector('.ht_editor_visible').getBoundingClientRect();
      expect([scrollerOf(hot).scrollTop, scrollerOf(hot).scrollLeft]).to.deep.equal([100 * ROW, 1000]);
      expect(editor.top).to.be.within(windowOf(hot).top - 1, windowOf(hot).top + 2 * ROW);
      expectNear(editor.left, windowOf(hot).left);
      expect(editor.height).to.be.below(300 + ROW);
    });
  }

  it('does not widen its first column to fit its text', () => {
    const data = [
      ['A title that is far wider than any one of the columns', ''],
      ['a', 'b'],
    ];
    const hot = gridOf([[0, 0, 0, 1]], { data, colWidths: undefined });
    expect(hot.getColWidth(0)).to.equal(hot.getColWidth(1));
  });

  it('is reported if its provider throws, and the cells stand apart', () => {
    const grid = createGrid({ data: sheetOf(2, 2) });
    const errors = record(grid, 'hot-error');
    grid.hot.kit.spans.provide({
      within() {
        throw new Error('No spans');
      },
    });
    expect([errors[0].error.message, textAt(grid.hot, 1, 1)]).to.deep.equal(['No spans', 'B2']);
    expect(() => grid.hot.kit.spans.provide({})).to.throw(/provider's within must be a function/);
  });
});

describe('header levels', () => {
  it('are rows above the headers, whose labels stay in view', async () => {
    const hot = gridOf([]);
    expect([textAt(hot, -2, 4), textAt(hot, -1, 4)]).to.deep.equal(['Part 1', 'E']);
    expect([-2, -1, 0].map((row) => hot.getCell(row, 0).parentElement.ariaRowIndex).join()).to.equal('1,2,3');
    expectNear(boxAt(hot, 0, 0).top, windowOf(hot).top + 2 * ROW);
    await scroll(hot, 0, 490);
    expect(textBoxOf(hot.getCell(-2, 5)).left).to.be.above(windowOf(hot).left);
  });

  it('select their columns by the mouse and by keys', async () => {
    const hot = gridOf([], { navigableHeaders: true });
    await click(hot.getCell(-2, 1));
    expect(selected(hot)).to.equal('0,0,199,2');
    await drag(hot.getCell(-2, 4), hot.getCell(-2, 1));
    expect(selected(hot)).to.equal('0,5,199,0');
    hot.selectCell(0, 1);
    await press('ArrowUp', 'ArrowUp', 'ArrowRight');
    expect(selected(hot)).to.equal('0,3,199,5');
    expect(hot.getCell(-2, 3).classList.contains('current')).to.equal(true);
    await press('ArrowDown', 'ArrowDown');
    expect(selected(hot)).to.equal('0,3,0,3');
  });
});
