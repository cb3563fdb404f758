import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { until } from '../../support/grid.js';
import { press } from '../../support/input.js';
import { FRUIT, highlighted, listOf, reachable } from '../../support/lists.js';

describe('an open list', () => {
  for (const type of ['autocomplete', 'dropdown', 'multiselect', 'handsontable']) {
    for (const theme of ['light', 'dark']) {
      it(`of type ${type} has no fault that axe finds, in the ${theme} theme`, async () => {
        const handsontable = { data: FRUIT.map((name) => [name, name.length]), colHeaders: ['Name', 'Letters'] };
        const hot = listOf({ type, source: FRUIT, visibleRows: 3, handsontable }, ['Apple'], { theme });
        await press('Enter', 'ArrowDown');
        await reachable(await until(() => highlighted(hot)));
        const { violations } = await axe.run(hot.rootElement);
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
      });
    }
  }
});
