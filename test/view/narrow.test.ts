import { expect } from '@open-wc/testing';
import { sheetAt } from '../support/editing.js';
import { sheetOf, until } from '../support/grid.js';
import { pointOf } from '../support/input.js';

describe('frozen columns that are wider than the grid', () => {
  for (const layoutDirection of ['ltr', 'rtl']) {
    it(`scroll too, so that every column can be reached, until there is room again (${layoutDirection})`, async () => {
      const frozen = { fixedColumnsStart: 3, fixedColumnsEnd: 1 };
      const hot = sheetAt([0, 0], { data: sheetOf(3, 12), width: undefined, layoutDirection, ...frozen });
      const countFrozen = () => hot.getCell(0, 0).parentNode.querySelectorAll('[data-frozen]').length;
      hot.rootElement.style.width = '220px';
      await until(() => countFrozen() === 2);
      for (let col = 0; col < 12; col++) {
        hot.selectCell(0, col);
        const { x, y } = pointOf(hot.getCell(0, col));
        expect(hot.rootDocument.elementFromPoint(x, y).textContent).to.equal(hot.getDataAtCell(0, col));
      }
      hot.rootElement.style.width = '600px';
      await until(() => countFrozen() === 4);
    });
  }
});

describe('frozen rows that are taller than the grid', () => {
  it('scroll too, so that every row can be reached, until there is room again', () => {
    const hot = sheetAt([0, 0], { data: sheetOf(12, 2), height: 120, fixedRowsTop: 5, fixedRowsBottom: 1 });
    for (let row = 0; row < 12; row++) {
      hot.selectCell(row, 0);
      const { x, y } = pointOf(hot.getCell(row, 0));
      expect(hot.rootDocument.elementFromPoint(x, y).textContent).to.equal(hot.getDataAtCell(row, 0));
    }
    hot.scrollViewportTo({ row: 6, verticalSnap: 'top' });
    hot.render();
    expect(hot.getFirstPartiallyVisibleRow()).to.equal(6);
    hot.updateSettings({ height: 300 });
    expect(hot.kit.frame.querySelectorAll('.ht-frozen-top > tr, .ht-frozen-bottom > tr')).to.have.length(6);
  });
});
