import { expect } from '@open-wc/testing';
import { boxAt, expectNear, isCellAt, windowOf } from '../support/geometry.js';
import { addToPage, createGrid, frames, scrollerOf, sheetOf, until } from '../support/grid.js';

const unsized = { width: undefined, height: undefined };
const onPage = { height: 'auto', colHeaders: true, colWidths: 100 };

describe('the size of a grid', () => {
  it('fits its rows, up to 80vh', () => {
    const element = createGrid({ ...unsized, data: sheetOf(3, 3) });
    expect(scrollerOf(element.hot).clientHeight).to.equal(3 * element.hot.getRowHeight(0));
    element.hot.loadData(sheetOf(500, 3));
    expectNear(scrollerOf(element.hot).offsetHeight, 0.8 * innerHeight);
  });

  for (const css of ['height: 200px', 'height: 100%', 'flex: 1; min-height: 0', 'max-height: 200px']) {
    it(`settles with ${css}`, async () => {
      const parent = addToPage('<div style="display: flex; flex-direction: column; height: 200px"></div>');
      const element = createGrid({ ...unsized, data: sheetOf(99, 3), stretchH: 'all', autoRowSize: true }, parent);
      element.style.cssText = css;
      await frames(6);
      let draws = 0;
      element.hot.addHook('afterViewRender', () => draws++);
      await frames(4);
      expect([element.offsetHeight, draws]).to.eql([200, 0]);
      expectNear(boxAt(element.hot, 0, 2).right, windowOf(element.hot).right);
    });
  }

  it('draws little while not displayed, and fully once shown', async () => {
    const parent = addToPage('<div hidden></div>');
    const { hot } = createGrid({ data: sheetOf(5000, 40) }, parent);
    expect(hot.kit.frame.querySelectorAll('td').length).to.be.below(100);
    parent.hidden = false;
    await until(() => isCellAt(hot, windowOf(hot).right - 25, windowOf(hot).bottom - 20));
    expect(hot.getColWidth(0)).to.be.below(100);
  });

  it('stretches only the last shown column for stretchH: last', () => {
    const { hot } = createGrid({ data: sheetOf(2, 3), colWidths: 50, stretchH: 'last' });
    hot.batch(() => hot.kit.cols.setHidden([2]));
    expect([hot.getColWidth(0), hot.getColWidth(1)]).to.eql([50, 548]);
  });
});

describe("height: 'auto'", () => {
  for (const cols of [3, 30]) {
    it(`keeps frozen rows in the window, with ${cols} columns`, async () => {
      const { hot } = createGrid({ ...onPage, data: sheetOf(1000, cols), fixedRowsTop: 1, fixedRowsBottom: 1 });
      scrollTo(0, 500 * hot.getRowHeight(0));
      await until(() => hot.getCell(505, 0));
      expectNear(boxAt(hot, 0, 0).top, hot.getRowHeight(0));
      expectNear(boxAt(hot, 999, 0).bottom + 1, innerHeight);
      expect(hot.countRenderedRows()).to.be.below(60);
    });
  }

  it('fills a scrolling ancestor that grows', async () => {
    const parent = addToPage('<div style="height: 100px; overflow: auto"></div>');
    const { hot } = createGrid({ ...onPage, data: sheetOf(1000, 3) }, parent);
    await frames(4);
    expect(hot.getCell(12, 0)).to.equal(null);
    parent.style.height = '450px';
    await until(() => hot.getCell(12, 0));
  });

  it('draws the rows that come into view when something above folds away', async () => {
    const above = addToPage('<div style="height: 2000px"></div>');
    const { hot } = createGrid({ ...onPage, data: sheetOf(1000, 3) });
    scrollTo(0, 2000);
    await frames(4);
    document.documentElement.style.overflowAnchor = 'none';
    above.remove();
    await until(() => hot.getCell(75, 0)).finally(() => (document.documentElement.style.overflowAnchor = ''));
  });

  it('scrolls the page to a row under a scaled ancestor', () => {
    const parent = addToPage('<div style="scale: 0.5; transform-origin: 0 0"></div>');
    const { hot } = createGrid({ ...onPage, colHeaders: false, data: sheetOf(1000, 3) }, parent);
    hot.scrollViewportTo({ row: 400, verticalSnap: 'top' });
    expectNear(boxAt(hot, 400, 0).top, 0);
  });
});
