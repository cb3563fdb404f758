import { expect } from '@open-wc/testing';
import { draft, sheetAt } from '../../support/editing.js';
import { frames, scrollerOf, sheetOf, until } from '../../support/grid.js';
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

describe('a popup of a cell', () => {
  const POPUPS = {
    list: [{ type: 'autocomplete', source: ['M21'] }, ['Enter'], '.ht-has-listbox'],
    calendar: [{ type: 'date' }, ['Enter', 'ArrowDown'], '.ht-calendar'],
    reason: [{ validator: /^$/ }, ['x', 'Enter', 'ArrowUp'], '.ht-notice'],
  };
  for (const [name, [settings, keys, selector]] of Object.entries(POPUPS)) {
    it(`is hidden while the cell is under headers or frozen cells: ${name}`, async () => {
      const frozen = { fixedRowsTop: 2, fixedRowsBottom: 2, fixedColumnsStart: 2, fixedColumnsEnd: 2 };
      const hot = sheetAt([20, 12], { data: sheetOf(60, 26), colHeaders: true, ...frozen, ...settings });
      await press(...keys);
      const popup = await until(() => hot.rootElement.querySelector(selector));
      const isShown = () => popup.checkVisibility({ opacityProperty: true });
      for (const cover of [
        [0, 12],
        [59, 12],
        [20, 0],
        [20, 25],
      ]) {
        await until(isShown);
        const [from, to] = [hot.getCell(20, 12), hot.getCell(...cover)].map(pointOf);
        scrollerOf(hot).scrollBy(from.x - to.x, from.y - to.y);
        await until(() => !isShown(), `hidden under ${cover}`);
        hot.scrollViewportTo({ row: 20, col: 12 });
      }
    });
  }
});
