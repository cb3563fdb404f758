// Random use of the grids of the covering design. Change the seeds, and lengthen the scripts, to explore.
import { expect } from '@open-wc/testing';
import { addToPage, frames } from '../../support/grid.js';
import { click, itInChromium, protocol, type } from '../../support/input.js';
import { coveringDesign } from './design.js';
import { play, scriptFrom } from './run.js';

export const DESIGN_SEED = 1;
const STEPS = 16;

/** The grids are dealt out to `parts` files, so that none outlasts the runner's patience on a busy machine. */
export function describePart(part, parts) {
  describe(`features together, part ${part} of ${parts}`, function () {
    this.timeout(STEPS * 10_000);
    const removed = [];

    coveringDesign(DESIGN_SEED).forEach((names, index) => {
      if (index % parts !== part - 1) return;
      it(`raise no error, write to no other record, and undo to the start (grid ${index})`, async () => {
        removed.push(await play(names, scriptFrom(DESIGN_SEED * 100 + index, STEPS, names)));
      });
    });

    // Only Chromium's protocol can collect garbage.
    itInChromium('leave nothing that keeps a removed grid from being collected', async () => {
      // The browser itself holds on to the last element that it typed in, or that was pressed.
      await click(addToPage('<input>'));
      await type('x');
      expect(removed).not.to.eql([]);
      const alive = () => removed.filter((grid) => grid.deref()).length;
      // A timer that is still running, such as that of a flash, may hold a grid for a moment.
      for (let tries = 0; tries < 20 && (!tries || alive()); tries++) {
        await frames(tries ? 15 : 2);
        await protocol('HeapProfiler.collectGarbage');
      }
      expect(alive()).to.equal(0);
    });
  });
}
