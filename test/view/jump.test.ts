import { expect } from '@open-wc/testing';
import { createGrid, frames, scrollerOf, sheetOf } from '../support/grid.js';

describe('a jump', () => {
  const WAYS = {
    'rows are measured': { autoRowSize: true },
    'a renderer reads the layout': { afterRenderer: (td) => void td.offsetWidth },
  };
  for (const [way, settings] of Object.entries(WAYS)) {
    it(`leaves the headers in their place when ${way}`, async () => {
      const { hot } = createGrid({
        data: sheetOf(500, 30),
        colHeaders: true,
        rowHeaders: true,
        colWidths: 90,
        ...settings,
      });
      const corner = () => [hot.getCell(-1, -1).getBoundingClientRect()].flatMap(({ x, y }) => [x, y]);
      const home = corner();
      for (const [left, top] of [
        [0, 3000],
        [900, 3000],
        [200, 700],
      ]) {
        scrollerOf(hot).scrollTo(left, top);
        await frames(3);
        expect(corner()).to.eql(home);
      }
    });
  }
});
