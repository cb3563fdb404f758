import { expect } from '@open-wc/testing';
import { boxAt, expectNear, windowOf } from '../support/geometry.js';
import { addToPage, createGrid, frames, scrollerOf, until } from '../support/grid.js';

const notes = (count) => Array.from({ length: count }, (_, row) => [row, 'some words '.repeat(1 + (row % 7) * 2), 'x']);
const wrapped = (settings, parent) =>
  createGrid({ data: notes(500), autoRowSize: true, colWidths: 120, ...settings }, parent).hot;

describe('autoRowSize', () => {
  it('reaches the last row by the scrollbar', async () => {
    const hot = wrapped();
    scrollerOf(hot).scrollTop = 1e6;
    await until(() => hot.getCell(499, 0));
    expectNear(boxAt(hot, 499, 0).bottom + 1, windowOf(hot).bottom);
  });

  it('moves rows by just the distance scrolled while it measures those above', async () => {
    const hot = wrapped();
    hot.scrollViewportTo({ row: 300, verticalSnap: 'top' });
    expectNear(boxAt(hot, 300, 0).top, windowOf(hot).top);
    for (let step = 0; step < 6; step++) {
      const row = hot.getFirstPartiallyVisibleRow();
      const { top } = boxAt(hot, row, 0);
      scrollerOf(hot).scrollTop -= 70;
      await frames();
      expectNear(boxAt(hot, row, 0).top, top + 70);
    }
  });

  it('stays in place when sizes are worked out again', async () => {
    const hot = wrapped();
    hot.scrollViewportTo({ row: 300, verticalSnap: 'top' });
    scrollerOf(hot).scrollTop += 150;
    await frames();
    const { top } = boxAt(hot, 301, 0);
    hot.getPlugin('autoRowSize').recalculateAllRowsHeight();
    expectNear(boxAt(hot, 301, 0).top, top);
  });

  it('leaves the page at the end of the table when the last rows are measured', async () => {
    const hot = wrapped({ height: 'auto' });
    addToPage('<div style="height: 3000px"></div>');
    scrollTo(0, scrollerOf(hot).offsetHeight - 200);
    const { bottom } = windowOf(hot);
    await until(() => hot.getCell(499, 0));
    expectNear(boxAt(hot, 499, 0).bottom + 1, bottom);
  });

  for (const zoom of [0.67, 1, 1.25]) {
    it(`frozen and wrapped cells line up at a zoom of ${zoom}`, () => {
      const hot = wrapped({ fixedColumnsStart: 1 }, addToPage(`<div style="zoom: ${zoom}"></div>`));
      for (const row of [0, 1, 2]) {
        expect(boxAt(hot, row, 0).bottom).to.equal(boxAt(hot, row, 1).bottom);
        expect(boxAt(hot, row + 1, 0).top - boxAt(hot, row, 1).bottom).to.be.within(0, 2);
      }
    });
  }
});

describe('autoColumnSize', () => {
  it('grows for a longer value, up to maxWidth, and starts again with new data', () => {
    const { hot } = createGrid({ data: [['a']], autoColumnSize: { maxWidth: 200 } });
    expect(hot.getColWidth(0)).to.equal(50);
    hot.setDataAtCell(0, 0, 'word '.repeat(50));
    expect(hot.getColWidth(0)).to.equal(200);
    hot.loadData([['b']]);
    expect(hot.getColWidth(0)).to.equal(50);
  });

  it('measures again when the font grows', async () => {
    const element = createGrid({ data: [['Some longer text']] });
    const before = element.hot.getColWidth(0);
    element.style.cssText += '--ht-font-size: 28px; --ht-line-height: 40px';
    await until(() => element.hot.getColWidth(0) > 1.5 * before);
  });
});
