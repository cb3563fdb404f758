import { expect } from '@open-wc/testing';
import { screenBoxOf } from '../../src/dom/zoom.js';
import { sheet } from '../support/editing.js';
import { expectNear } from '../support/geometry.js';
import { addToPage, frames, sheetOf, until } from '../support/grid.js';
import { drag, press } from '../support/input.js';
import { FRUIT, listOf, reachable } from '../support/lists.js';

describe('a popup', () => {
  for (const style of ['zoom: 1.5', 'zoom: 0.75', 'scale: 1.5; transform-origin: 0 0']) {
    it(`opens at its cell under an ancestor with ${style}`, async () => {
      const parent = addToPage(`<div style="padding: 60px; ${style}"></div>`);
      const hot = listOf({ type: 'dropdown', source: FRUIT }, [null], { width: 300, height: 100 }, parent);
      await press('Enter');
      const popup = await reachable(await until(() => parent.querySelector('.ht-has-listbox')));
      const [box, cell] = [popup, hot.getCell(0, 0)].map(screenBoxOf);
      expectNear(box.left, cell.left);
      expect(box.top - cell.bottom).to.be.within(0, 6);
      expectNear(box.width, cell.width);
    });
  }
});

for (const zoom of [1.5, 0.75]) {
  describe(`on a scrolled page with a zoom of ${zoom}`, () => {
    function zoomed(settings = {}) {
      const parent = addToPage(`<div style="padding: 300px 40px 1000px; zoom: ${zoom}"></div>`);
      const hot = sheet({ width: 400, height: 200, ...settings }, parent);
      scrollTo(0, 150);
      return hot;
    }

    it('a drag selects the cells under the mouse', async () => {
      const hot = zoomed();
      await drag(hot.getCell(1, 1), hot.getCell(3, 2));
      expect(hot.getSelected()).to.eql([[1, 1, 3, 2]]);
    });

    it("a header's edge follows the mouse", async () => {
      const hot = zoomed({ colHeaders: true, manualColumnResize: true });
      const { right, top } = screenBoxOf(hot.getCell(-1, 1));
      await drag({ x: right - 2, y: top + 6 }, { x: right - 2 + 60 * zoom, y: top + 6 });
      expectNear(hot.getColWidth(1), 140);
    });

    it("an editor is told its cell's size in the grid's own pixels", () => {
      const hot = zoomed();
      hot.selectCell(1, 1);
      expectNear(hot.getActiveEditor().getEditedCellRect().width, 80);
    });

    it('a table that scrolls with the page draws the rows in the window', async () => {
      const hot = zoomed({ height: 'auto', data: sheetOf(500, 3) });
      scrollTo(0, 5000);
      await frames();
      const boxes = [...hot.kit.frame.querySelectorAll('td')].map(screenBoxOf);
      expect(boxes[0].top).to.be.within(-150, 0);
      expect(boxes.at(-1).bottom).to.be.within(innerHeight, innerHeight + 200);
    });
  });
}
