import { expect } from '@open-wc/testing';
import { createGrid, frames, scrollerOf, sheetOf } from '../support/grid.js';

const UNSEEN = 'rgba(0, 0, 0, 0)';
const hasEndLine = (hot, col) => getComputedStyle(hot.getCell(0, col)).borderInlineEndColor !== UNSEEN;
const hasBottomLine = (hot, row) => getComputedStyle(hot.getCell(row, 0).parentNode).borderBottomColor !== UNSEEN;

describe('the edges of the table', () => {
  it('leave the last lines to the frame when the cells reach it', () => {
    const { hot } = createGrid({ data: sheetOf(3, 3), stretchH: 'all', height: undefined });
    expect([1, 2].map((index) => [hasEndLine(hot, index), hasBottomLine(hot, index)])).to.eql([
      [true, true],
      [false, false],
    ]);
  });

  it('keep the last lines when the cells stop short of the frame', () => {
    const { hot } = createGrid({ data: sheetOf(3, 3) });
    expect([hasEndLine(hot, 2), hasBottomLine(hot, 2)]).to.eql([true, true]);
  });

  it('put the number of a wrapped row beside its first line', () => {
    const { hot } = createGrid({ data: [['a\nb\nc\nd']], rowHeaders: true, autoRowSize: true });
    const topOfText = (cell) => {
      const range = new Range();
      range.selectNodeContents(document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode());
      return range.getBoundingClientRect().top;
    };
    expect(topOfText(hot.getCell(0, -1))).to.be.closeTo(topOfText(hot.getCell(0, 0)), 1);
  });
});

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
