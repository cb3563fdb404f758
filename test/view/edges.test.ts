import { expect } from '@open-wc/testing';
import { createGrid, sheetOf } from '../support/grid.js';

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
