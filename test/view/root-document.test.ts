import { expect } from '@open-wc/testing';
import { sheet } from '../support/editing.js';
import { click, doubleClick } from '../support/input.js';
import { PLACES, underShadowRoots } from '../support/places.js';

const places = { ...PLACES, 'under closed shadow roots': () => underShadowRoots('closed') };

for (const [where, makeParent] of Object.entries(places)) {
  describe(`rootDocument ${where}`, () => {
    it("acts as the grid's own document, and sees inside the grid", async () => {
      const parent = await makeParent();
      const hot = sheet({}, parent);
      const [{ rootDocument }, own] = [hot, parent.ownerDocument];
      await doubleClick(hot.getCell(0, 0));
      const field = Object.assign(hot.getActiveEditor().TEXTAREA, { id: 'field' });
      const cell = hot.getCell(3, 3);
      const { x, y } = cell.getBoundingClientRect();
      const facts = {
        head: rootDocument.head === own.head,
        window: hot.rootWindow === own.defaultView,
        createElement: rootDocument.createElement('p').ownerDocument === own,
        activeElement: rootDocument.activeElement === field,
        getElementById: rootDocument.getElementById('field') === field,
        querySelector: rootDocument.querySelector('.handsontableInput') === field,
        querySelectorAll: [...rootDocument.querySelectorAll('td')].includes(cell),
        elementFromPoint: rootDocument.elementFromPoint(x + 5, y + 5) === cell,
      };
      expect(Object.keys(facts).filter((name) => !facts[name])).to.eql([]);
    });

    it('gives listeners the real target, until they are removed or the grid goes', async () => {
      const parent = await makeParent();
      const hot = sheet({}, parent);
      const heard = [];
      const listener = (name) => (event) => heard.push(`${name} ${event.target.textContent}`);
      const removed = listener('removed');
      hot.rootDocument.addEventListener('click', listener('kept'), null);
      hot.rootDocument.addEventListener('click', listener('once'), { once: true });
      hot.rootDocument.addEventListener('click', removed);
      hot.rootDocument.removeEventListener('click', removed);
      await click(hot.getCell(0, 0));
      await click(hot.getCell(2, 2));
      hot.rootElement.remove();
      await Promise.resolve();
      parent.ownerDocument.body.click();
      expect(heard).to.eql(['kept A1', 'once A1', 'kept C3']);
    });
  });
}
