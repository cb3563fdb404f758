import { expect } from '@open-wc/testing';
import { addToPage, afterTest, createGrid, frames, scrollerOf, sheetOf, textAt } from '../support/grid.js';
import { click, itInChromium, press, protocol, type } from '../support/input.js';

async function createFrame() {
  const frame = Object.assign(document.createElement('iframe'), {
    srcdoc: '<!doctype html><body>',
    width: 700,
    height: 400,
  });
  await new Promise((onload) => addToPage('<div></div>').append(Object.assign(frame, { onload })));
  return frame.contentDocument;
}

async function countGlobalListeners() {
  let count = 0;
  for (const expression of ['window', 'document']) {
    const { objectId } = (await protocol('Runtime.evaluate', { expression })).result.result;
    count += (await protocol('DOMDebugger.getEventListeners', { objectId })).result.listeners.length;
  }
  return count;
}

describe('hosting', () => {
  for (const moment of ['before', 'after']) {
    it(`moved into an iframe ${moment} its first draw, it is styled and editable`, async () => {
      const { body } = await createFrame();
      const element = document.createElement('hot-grid');
      element.settings = { data: sheetOf(100, 3), height: 200, colWidths: 90 };
      if (moment === 'after') {
        addToPage('<div></div>').append(element);
        await click(element.hot.getCell(0, 0));
        await press('Enter', 'Escape');
      }
      body.append(element);
      const { hot } = element;
      expect([hot.getCell(1, 1).offsetWidth, hot.getCell(1, 1).offsetHeight]).to.eql([90, 28]);
      expect(hot.rootWindow === body.ownerDocument.defaultView).to.equal(true);

      await click(hot.getCell(1, 1));
      await type('moved');
      const [box, cell] = [hot.getActiveEditor().TEXTAREA, hot.getCell(1, 1)].map((one) => one.getBoundingClientRect());
      expect([box.x, box.y]).to.eql([cell.x, cell.y]);
      await press('Enter');
      expect(textAt(hot, 1, 1)).to.equal('moved');
    });
  }

  it('restores scroll, selection and order when it is put back, here or in another document', async () => {
    const element = createGrid({ data: sheetOf(500, 30), colWidths: 90 });
    const { hot } = element;
    hot.batch(() =>
      hot.kit.rows.setOrder(
        'sorted',
        Int32Array.from({ length: 500 }, (_, row) => 499 - row),
      ),
    );
    hot.selectCell(200, 20);
    await frames();
    const { scrollTop, scrollLeft } = scrollerOf(hot);

    for (const parent of [document.body, (await createFrame()).body]) {
      element.remove();
      await frames();
      parent.append(element);
      await frames();
      expect([scrollerOf(hot).scrollTop, scrollerOf(hot).scrollLeft]).to.eql([scrollTop, scrollLeft]);
      expect([hot.getSelected(), textAt(hot, 200, 20)]).to.eql([[[200, 20, 200, 20]], 'U300']);
    }
  });

  it('saves an open edit when it is removed', async () => {
    const element = createGrid({ data: sheetOf(2, 2) });
    await click(element.hot.getCell(0, 0));
    await type('kept');
    element.remove();
    expect(element.data[0][0]).to.equal('kept');
  });

  // Only Chromium's protocol can collect garbage.
  itInChromium(
    'after 100 rounds of create, edit and remove, the grids are collected and no listener is left',
    async function () {
      this.timeout(120_000);
      const listenersBefore = await countGlobalListeners();
      const grids = [];
      const round = async (number) => {
        const element = document.createElement('hot-grid');
        element.settings = { data: sheetOf(50, 3), height: number % 2 ? 'auto' : 200, validator: /^$/ };
        document.body.append(element);
        element.hot.rootDocument.addEventListener('click', () => element.hot.render());
        element.hot.selectCell(0, 0);
        await press(...(number % 3 ? ['x', 'Enter', 'ArrowUp'] : ['x']));
        element.remove();
        grids.push(new WeakRef(element.hot));
      };
      for (let number = 0; number < 100; number++) await round(number);
      // The browser itself holds on to the last element that it typed in.
      await click(addToPage('<input>'));
      await type('x');
      afterTest(() => document.activeElement.blur());

      await frames();
      for (let count = 0; count < 3; count++) await protocol('HeapProfiler.collectGarbage');
      expect(grids.filter((grid) => grid.deref()).length).to.equal(0);
      expect(await countGlobalListeners()).to.equal(listenersBefore);
    },
  );
});
