import { expect } from '@open-wc/testing';
import { draft, sheetAt } from '../../support/editing.js';
import { frames, scrollerOf, sheetOf } from '../../support/grid.js';
import { pointOf, press, type } from '../../support/input.js';

const FROZEN = { fixedRowsTop: 1, fixedRowsBottom: 1, fixedColumnsStart: 1, fixedColumnsEnd: 1 };

function isOnTop(hot, element) {
  const { x, y } = pointOf(element);
  return element.contains(hot.rootDocument.elementFromPoint(x, y));
}

describe('an open editor', () => {
  for (const layoutDirection of ['ltr', 'rtl']) {
    it(`goes under headers and frozen cells with its cell, and typing brings it back (${layoutDirection})`, async () => {
      const hot = sheetAt([20, 12], { data: sheetOf(60, 26), colHeaders: true, layoutDirection, ...FROZEN });
      await press('Enter');
      const field = hot.getActiveEditor().TEXTAREA;
      for (const [row, col] of [
        [-1, 12],
        [0, 12],
        [59, 12],
        [20, 0],
        [20, 25],
      ]) {
        hot.scrollViewportTo({ row: 20, col: 12 });
        const [from, to] = [field, hot.getCell(row, col)].map(pointOf);
        scrollerOf(hot).scrollBy(from.x - to.x, from.y - to.y);
        await frames();
        expect([isOnTop(hot, hot.getCell(row, col)), isOnTop(hot, field)], `${row}, ${col}`).to.eql([true, false]);
      }
      await type('!');
      expect([isOnTop(hot, field), draft(hot)]).to.eql([true, 'M21!']);
    });
  }
});
