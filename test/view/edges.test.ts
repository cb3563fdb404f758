import { expect } from '@open-wc/testing';
import { createGrid, frames, scrollerOf, sheetOf } from '../support/grid.js';

const create = () => createGrid({ data: sheetOf(200, 20), colWidths: 100, rowHeights: 30 }).hot;

describe('the edges of what is drawn', () => {
  it('reach ahead of short steps, and not of steps that would pass them by', async () => {
    const hot = create();
    const spareAfter = async (top) => {
      scrollerOf(hot).scrollTop = top;
      await frames();
      return hot.countRenderedRows() - hot.countVisibleRows();
    };
    expect([await spareAfter(210), await spareAfter(240)]).to.eql([0, 2]);
  });

  it('leave the line after the last column to the frame, and no other line', () => {
    const hot = create();
    const hasLine = (col) => getComputedStyle(hot.getCell(0, col)).borderInlineEndColor !== 'rgba(0, 0, 0, 0)';
    hot.scrollViewportTo({ col: 19 });
    expect([18, 19].map(hasLine)).to.eql([true, false]);
    hot.scrollViewportTo({ col: 0 });
    expect([0, 1, 2, 3, 4, 5].every(hasLine)).to.equal(true);
  });
});
