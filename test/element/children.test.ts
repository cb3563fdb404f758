import { expect } from '@open-wc/testing';
import { addToPage, textAt, until } from '../support/grid.js';
import { type } from '../support/input.js';

const COLUMNS = `<hot-column data="name"><template slot="renderer"><b>{{ value }}</b></template></hot-column>
  <hot-column data="note"></hot-column>`;

for (const attribute of ['', 'light-dom']) {
  describe(`the children of <hot-grid ${attribute}>`, () => {
    async function createUsed() {
      const grid = addToPage(`<hot-grid ${attribute}>${COLUMNS}</hot-grid>`);
      grid.data = [{ name: 'Rope', note: '' }];
      grid.hot.selectCell(0, 1);
      await type('old\n');
      return grid;
    }

    it('may be replaced by the page, and cells and editors go on working', async () => {
      const grid = await createUsed();
      grid.innerHTML = COLUMNS;
      await until(() => grid.hot.getCell(0, 0).isConnected && textAt(grid.hot, 0, 0) === 'Rope');
      grid.hot.selectCell(0, 1);
      await type('new\n');
      expect(grid.data[0].note).to.equal('new');
    });

    it('bring nothing that was drawn into a copy of its HTML', async () => {
      const copy = addToPage((await createUsed()).outerHTML);
      copy.data = [{ name: 'Tent', note: '' }];
      expect(textAt(copy.hot, 0, 0)).to.equal('Tent');
      expect(copy.textContent).not.to.contain('Rope');
    });
  });
}
