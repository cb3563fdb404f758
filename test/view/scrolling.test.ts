import { expect } from '@open-wc/testing';
import { boxAt, expectNear, isCellAt, windowOf } from '../support/geometry.js';
import { addToPage, createGrid, frames, scrollerOf, sheetOf, until } from '../support/grid.js';
import { click, press } from '../support/input.js';

const headers = { rowHeaders: true, colHeaders: true, colWidths: 60 };
const frozen = { fixedRowsTop: 1, fixedRowsBottom: 1, fixedColumnsStart: 1, fixedColumnsEnd: 1 };

describe('scrolling', () => {
  for (const [layoutDirection, start, end] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ]) {
    it(`keeps frozen cells on all four sides, and snaps cells to them (${layoutDirection})`, async () => {
      const { hot } = createGrid({ data: sheetOf(300, 200), ...headers, ...frozen, layoutDirection });
      hot.scrollViewportTo({ row: 150, col: 120, verticalSnap: 'top', horizontalSnap: 'start' });
      await frames();
      expectNear(boxAt(hot, 150, 120).top, boxAt(hot, 0, 0).bottom + 1);
      expectNear(boxAt(hot, 150, 120)[start], boxAt(hot, 0, 0)[end]);
      expectNear(boxAt(hot, 299, 199).bottom + 1, windowOf(hot).bottom);
      expectNear(boxAt(hot, 299, 199)[end], windowOf(hot)[end]);
      hot.scrollViewportTo({ row: 200, col: 160 });
      expectNear(boxAt(hot, 200, 160).bottom + 1, boxAt(hot, 299, 199).top);
      expectNear(boxAt(hot, 200, 160)[end], boxAt(hot, 299, 199)[start]);
      expect(hot.kit.frame.querySelectorAll('td').length).to.be.below(200);
    });

    it(`cells fill the window before a long scroll is drawn (${layoutDirection})`, () => {
      const { hot } = createGrid({ data: sheetOf(500, 100), ...headers, layoutDirection });
      scrollerOf(hot).scrollTo(layoutDirection === 'rtl' ? -3000 : 3000, 8000);
      const { left, right, top, bottom } = windowOf(hot);
      for (const x of [left + 5, right - 25])
        for (const y of [top + 45, bottom - 20]) expect(isCellAt(hot, x, y)).to.equal(true);
    });
  }

  it('gives far rows and columns their own sizes, and closes up over hidden ones', () => {
    const { hot } = createGrid({
      data: sheetOf(3000, 6),
      rowHeights: (row) => 30 + (row % 3) * 20,
      colWidths: [50, 60, 70, 80, 90, 100],
    });
    hot.batch(() => hot.kit.cols.setHidden([1, 2]));
    hot.scrollViewportTo({ row: 2501, verticalSnap: 'bottom' });
    expectNear(boxAt(hot, 2501, 0).height + 1, 70);
    expectNear(boxAt(hot, 2501, 0).bottom + 1, windowOf(hot).bottom);
    expect(hot.getCell(2501, 1)).to.equal(null);
    expectNear(boxAt(hot, 2501, 3).left, boxAt(hot, 2501, 0).right);
    expect(boxAt(hot, 2501, 3).width).to.equal(80);
  });

  it('reaches the last of ten million rows, where an arrow key moves exactly one', async () => {
    const last = 9_999_999;
    const { hot } = createGrid({ data: Array(last + 1).fill(['a', 'b']) });
    await click(hot.getCell(0, 0));
    scrollerOf(hot).scrollTop = 1e8;
    await until(() => hot.getCell(last, 0));
    expectNear(boxAt(hot, last, 0).bottom + 1, windowOf(hot).bottom);
    hot.selectCell(5_000_000, 0);
    const { top } = boxAt(hot, 5_000_000, 0);
    await press('ArrowUp');
    await frames();
    expectNear(boxAt(hot, 4_999_999, 0).top, top);
    await press('Control+End');
    expectNear(boxAt(hot, last, 1).bottom + 1, windowOf(hot).bottom);
  });

  it('under a scaled ancestor a click selects its cell, and the editor covers it', async () => {
    const parent = addToPage('<div style="transform: translate(30px, 20px) scale(0.7); transform-origin: 0 0"></div>');
    const { hot } = createGrid({ data: sheetOf(100, 30), ...headers }, parent);
    hot.scrollViewportTo(50, 10);
    await click(hot.getCell(54, 14));
    expect(hot.getSelected()).to.eql([[54, 14, 54, 14]]);
    await press('F2');
    const editor = hot.getActiveEditor().TEXTAREA.getBoundingClientRect();
    expectNear(editor.left, boxAt(hot, 54, 14).left);
    expectNear(editor.top, boxAt(hot, 54, 14).top);
  });
});
