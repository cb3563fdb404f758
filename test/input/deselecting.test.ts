import { expect } from '@open-wc/testing';
import { sheet, sheetAt } from '../support/editing.js';
import { click, press } from '../support/input.js';

const controlClick = (cell) => click(cell, { modifiers: ['Control'] });

describe('Ctrl+click on what is selected', () => {
  it('takes a cell out of its range', async () => {
    const hot = sheetAt([0, 0, 2, 2]);
    await controlClick(hot.getCell(1, 1));
    await press('Delete');
    expect(hot.getData(0, 0, 2, 2).flat()).to.eql([null, null, null, null, 'B2', null, null, null, null]);
  });

  it('takes out a single cell, unless it is the only one', async () => {
    const hot = sheet();
    hot.selectCells([0, 2].map((index) => [index, index]));
    await controlClick(hot.getCell(2, 2));
    await controlClick(hot.getCell(0, 0));
    expect(hot.getSelected()).to.eql([[0, 0, 0, 0]]);
  });

  it('takes out a row by its header, and leaves whole rows', async () => {
    const hot = sheet({ rowHeaders: true });
    hot.selectRows(0, 2);
    await controlClick(hot.getCell(1, -1));
    expect([hot.getSelected().map(([row, , toRow]) => `${row}-${toRow}`), hot.kit.selectionKind]).to.eql([
      ['0-0', '2-2'],
      'rows',
    ]);
  });
});
