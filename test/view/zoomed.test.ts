import { expect } from '@open-wc/testing';
import { expectNear } from '../support/geometry.js';
import { addToPage, until } from '../support/grid.js';
import { press } from '../support/input.js';
import { FRUIT, listOf, reachable } from '../support/lists.js';

describe('a popup', () => {
  for (const style of ['zoom: 1.5', 'zoom: 0.75', 'scale: 1.5; transform-origin: 0 0']) {
    it(`H3: opens at its cell under an ancestor with ${style}`, async () => {
      const parent = addToPage(`<div style="padding: 60px; ${style}"></div>`);
      const hot = listOf({ type: 'dropdown', source: FRUIT }, [null], { width: 300, height: 100 }, parent);
      await press('Enter');
      const popup = await reachable(await until(() => parent.querySelector('.ht-has-listbox')));
      const [box, cell] = [popup, hot.getCell(0, 0)].map((one) => one.getBoundingClientRect());
      expectNear(box.left, cell.left);
      expect(box.top - cell.bottom).to.be.within(0, 6);
      expectNear(box.width, cell.width);
    });
  }
});
