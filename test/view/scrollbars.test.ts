import { expect } from '@open-wc/testing';
import { activeCell } from '../support/editing.js';
import { boxAt, expectNear, windowOf } from '../support/geometry.js';
import { createGrid, frames, scrollerOf, sheetOf, until } from '../support/grid.js';
import { click, drag, itExceptInFirefox, moveMouse, wheel } from '../support/input.js';

/** An overlay scrollbar shows when the mouse comes near. */
async function approachAndClick(point) {
  await moveMouse(point, 3);
  await click(point);
}

describe('scrollbars', () => {
  for (const [name, settings] of [
    ['a scrolled table', { data: sheetOf(50, 30) }],
    ['frozen bottom rows', { data: sheetOf(50, 30), fixedRowsBottom: 1 }],
    ['a right-to-left table', { data: sheetOf(50, 30), layoutDirection: 'rtl' }],
    ['a table that is as tall as its rows', { data: sheetOf(5, 30), height: undefined }],
    ['a table that scrolls with the page', { data: sheetOf(5, 30), height: 'auto' }],
  ]) {
    it(`leave all of the last cell to the mouse in ${name}`, async () => {
      const { hot } = createGrid(settings);
      const [row, col] = [hot.countRows() - 1, hot.countCols() - 1];
      hot.scrollViewportTo({ row, col });
      await frames();
      const { left, right, bottom } = boxAt(hot, row, col);
      await approachAndClick({ x: hot.isRtl() ? left + 4 : right - 4, y: bottom - 4 });
      expect(activeCell(hot)).to.eql([row, col]);
    });
  }

  it('have room when the table outgrows its window later', async () => {
    const { hot } = createGrid({ data: sheetOf(2, 2) });
    await frames();
    hot.loadData(sheetOf(50, 30));
    hot.selectCell(30, 2);
    const { left, bottom } = boxAt(hot, 30, 2);
    expectNear(bottom, windowOf(hot).bottom);
    hot.deselectCell();
    await approachAndClick({ x: left + 10, y: bottom - 4 });
    expect(activeCell(hot)).to.eql([30, 2]);
  });

  it('can be dragged', async () => {
    const { hot } = createGrid({ data: sheetOf(30, 3) });
    await frames();
    const { top, right } = scrollerOf(hot).getBoundingClientRect();
    await drag({ x: right - 3, y: top + 50 }, { x: right - 3, y: top + 290 });
    await until(() => hot.getCell(29, 0));
  });

  // No `scrollend` follows a wheel that Firefox's driver turns.
  itExceptInFirefox("come back in step with a very tall table once the wheel's scroll has ended", async () => {
    const { hot } = createGrid({ data: Array(1_000_000).fill(['x']) });
    hot.scrollViewportTo({ row: 500_000, verticalSnap: 'top' });
    await frames();
    const scroller = scrollerOf(hot);
    const before = scroller.scrollTop;
    await wheel(scroller, 0, 200);
    await until(() => !hot.getCell(500_000, 0));
    // The table is about ten times as tall as the scrolled element.
    await until(() => scroller.scrollTop > before && scroller.scrollTop - before < 50);
  });
});
