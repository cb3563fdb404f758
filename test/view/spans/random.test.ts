import { expect } from '@open-wc/testing';
import { windowOf } from '../../support/geometry.js';
import { frames, scrollerOf, sheetOf } from '../../support/grid.js';
import { mergedGrid } from '../../support/merges.js';

const [ROWS, COLS] = [60, 20];

/** The text under each of many points of the window. */
function textsOnScreen(hot) {
  const { top, left, right, bottom } = windowOf(hot);
  const texts = [];
  for (let y = top + 7; y < bottom - 2; y += 29) {
    for (let x = left + 13; x < right - 2; x += 60) {
      texts.push(hot.kit.frame.getRootNode().elementFromPoint(x, y).closest('td, th')?.textContent);
    }
  }
  return texts;
}

describe('spans among frozen, hidden and scrolled cells', () => {
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    it(`cover what their cells would in a grid without, with seed ${seed}`, async () => {
      let state = seed;
      const below = (limit) => ((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 8) % limit;
      // In the plain grid each cell of a merge holds the text that the merge shows.
      const filled = sheetOf(ROWS, COLS);
      const taken = new Set();
      const merges = [];
      for (let tries = 0; tries < 150; tries++) {
        const [rowspan, colspan] = [1 + below(tries < 4 ? 30 : 4), 1 + below(tries < 4 ? 12 : 4)];
        const [row, col] = [below(ROWS - rowspan + 1), below(COLS - colspan + 1)];
        const cells = sheetOf(rowspan, colspan).flatMap((line, y) => line.map((_, x) => [row + y, col + x]));
        if (cells.some((cell) => taken.has(String(cell)))) continue;
        for (const [y, x] of cells) filled[y][x] = (taken.add(`${y},${x}`), filled[row][col]);
        merges.push([row, col, rowspan, colspan]);
      }
      const settings = {
        colWidths: 60,
        height: 280,
        rowHeaders: true,
        rowHeaderWidth: 60,
        colHeaders: true,
        fixedRowsTop: below(3),
        fixedRowsBottom: below(3),
        fixedColumnsStart: below(3),
        fixedColumnsEnd: below(3),
        hiddenColumns: { columns: [below(COLS), below(COLS), below(3)] },
        layoutDirection: seed % 2 ? 'ltr' : 'rtl',
      };
      const plain = (await mergedGrid([], { ...settings, data: filled })).hot;
      const merged = (await mergedGrid(merges, { ...settings, data: sheetOf(ROWS, COLS) })).hot;

      for (let step = 0; step < 12; step++) {
        const [start, top] = [below(16) * 60 - 60, below(64) * 29 - 58];
        for (const hot of [plain, merged]) scrollerOf(hot).scrollTo(seed % 2 ? start : -start, top);
        await frames();
        const expected = textsOnScreen(plain);
        // A point on the line under a row is in no cell there, and may be in a span here.
        const actual = textsOnScreen(merged).map((text, index) => (expected[index] === undefined ? undefined : text));
        expect(expected.filter(Boolean)).to.have.length.above(50);
        expect(actual.join(), `at ${start}, ${top}`).to.equal(expected.join());
      }
    });
  }
});
