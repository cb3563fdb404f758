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
