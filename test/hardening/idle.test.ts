import { expect } from '@open-wc/testing';
import { afterTest, createGrid, frames, sheetOf, until } from '../support/grid.js';
import { click, drag, press, wheel } from '../support/input.js';
import { rightClick } from '../support/menus.js';

const nextFrame = requestAnimationFrame.bind(window);

/** Counts the timers and frames that are asked for, and knows which of them are still to come. */
function watchScheduling() {
  const watch = { calls: 0, pending: new Set() };
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const real = { [start]: window[start], [stop]: window[stop] };
    afterTest(() => Object.assign(window, real));
    window[start] = (callback, ...rest) => {
      // The test runner times its own commands.
      if (new Error().stack.includes('web-socket')) return real[start].call(window, callback, ...rest);
      const run = (...values) => {
        if (start !== 'setInterval') watch.pending.delete(start + id);
        callback(...values);
      };
      const id = real[start].call(window, run, ...rest);
      watch.calls++;
      watch.pending.add(start + id);
      return id;
    };
    window[stop] = (id) => {
      watch.pending.delete(start + id);
      real[stop].call(window, id);
    };
  }
  return watch;
}

const STATES = {
  'that was never touched': async () => {},
  'after a scroll and a drag past its edge': async (hot) => {
    await drag(hot.getCell(2, 0), { x: 200, y: 400 });
    await wheel({ x: 200, y: 150 }, 0, 500);
  },
  'with a calendar open': async (hot) => {
    await click(hot.getCell(2, 1));
    await press('Enter');
    await until(() => hot.rootElement.querySelector('.ht-calendar'));
  },
  'with a menu open': (hot) => rightClick(hot, 2, 0),
};

describe('an idle grid', () => {
  for (const [state, reach] of Object.entries(STATES)) {
    it(`runs no timer, frame or draw ${state}`, async () => {
      const watch = watchScheduling();
      const { hot } = createGrid({
        data: sheetOf(300, 3),
        columns: [{}, { type: 'date' }, { renderer: 'html' }],
        ...{ colHeaders: true, autoRowSize: true, contextMenu: true, stretchH: 'all', width: '60%' },
      });
      hot.addHook('afterViewRender', () => void watch.calls++);
      expect(hot.countRows()).to.equal(300);
      await reach(hot);
      await frames();

      let quietFrames = 0;
      for (let frame = 0; frame < 600 && quietFrames < 30; frame++) {
        const before = watch.calls;
        await new Promise(nextFrame);
        quietFrames = watch.calls === before && !watch.pending.size ? quietFrames + 1 : 0;
      }
      expect([quietFrames, [...watch.pending]]).to.eql([30, []]);
    });
  }
});
