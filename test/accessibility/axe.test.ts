import { expect } from '@open-wc/testing';
import { faultsIn, POPUPS, showcase, TYPES } from '../support/accessibility.js';
import { frames } from '../support/grid.js';
import { press } from '../support/input.js';

for (const theme of ['light', 'dark']) {
  describe(`in the ${theme} theme, axe finds no fault`, () => {
    it('in a sorted and filtered grid with a selection, and hidden, read-only and invalid cells', async () => {
      const hot = showcase({ theme, hiddenColumns: { columns: [4] }, cell: [{ row: 1, col: 0, readOnly: true }] });
      hot.setDataAtCell(0, 1, 'many');
      hot.getPlugin('multiColumnSorting').sort([0, 1].map((column) => ({ column, sortOrder: 'desc' })));
      hot.getPlugin('filters').addCondition(0, 'contains', ['p']);
      hot.getPlugin('filters').filter();
      hot.selectColumns(0, 2);
      expect(await faultsIn(hot)).to.eql([]);
    });

    it('in a grid with no rows, or with nothing at all', async () => {
      expect(await faultsIn(showcase({ theme, data: [] }))).to.eql([]);
      expect(await faultsIn(showcase({ theme, data: [], columns: [], rowHeaders: false }))).to.eql([]);
    });

    const fields = ['text', 'numeric', 'time', 'password', 'select'].map((type) => [type, {}]);
    for (const [type, settings] of [...fields, ['time', { nativePicker: true }], ['date', { nativePicker: true }]]) {
      it(`with the ${settings.nativePicker ? 'native ' : ''}${type} editor open`, async () => {
        const hot = showcase({ theme, ...settings });
        hot.selectCell(0, TYPES.indexOf(type));
        await press('Enter');
        await frames();
        expect([hot.getActiveEditor().isOpened(), await faultsIn(hot)]).to.eql([true, []]);
      });
    }

    for (const [name, open] of Object.entries(POPUPS)) {
      it(`with the ${name} showing`, async () => {
        const hot = showcase({ theme });
        await open(hot);
        expect(await faultsIn(hot)).to.eql([]);
      });
    }
  });
}
