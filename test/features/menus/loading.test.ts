import { expect } from '@open-wc/testing';
import { createGrid, sheetOf, until } from '../../support/grid.js';

// This is the first menu of its page, so its code is not in yet. Real keys cannot be sent that early.
describe('a menu that is still loading', () => {
  it('gets the keys that were pressed for it', async () => {
    const { hot } = createGrid({ data: sheetOf(3, 2), contextMenu: ['row_above', 'remove_row'] });
    hot.selectCell(0, 0);
    for (const key of ['ContextMenu', 'ArrowDown', 'Enter'])
      hot.kit.focusField.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, composed: true }),
      );
    expect([hot.getPlugin('contextMenu').isOpened(), hot.getSelectedLast()]).to.eql([false, [0, 0, 0, 0]]);
    await until(() => hot.countRows() === 2);
    expect(hot.getDataAtCol(0)).to.eql(['A2', 'A3']);
  });
});
