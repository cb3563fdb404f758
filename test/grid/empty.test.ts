import { expect } from '@open-wc/testing';
import { sheet, sheetAt } from '../support/editing.js';
import { sheetOf } from '../support/grid.js';
import { click, press } from '../support/input.js';

describe('a table with no rows', () => {
  it('takes the keys for undo and redo', async () => {
    const hot = sheetAt([0, 0]);
    hot.alter('remove_row', 0, 5);
    await press('Control+z');
    expect(hot.getData()).to.eql(sheetOf(5, 4));
    await press('Control+y');
    expect(hot.countRows()).to.equal(0);
  });

  it('keeps the columns that its headers name, and their sort', () => {
    const columnSorting = { initialConfig: { column: 1, sortOrder: 'desc' } };
    const hot = sheet({ data: sheetOf(2, 2), colHeaders: ['Item', 'Count'], columnSorting });
    hot.updateData([]);
    expect(hot.getColHeader()).to.eql(['Item', 'Count']);
    hot.updateData(sheetOf(2, 2));
    expect(hot.getDataAtCol(1)).to.eql(['B2', 'B1']);
  });

  for (const [kind, columns, expected] of [
    ['no columns', undefined, sheetOf(2, 2)],
    [
      'columns',
      [{ data: 'a' }, { data: 'b' }],
      [
        { a: 'A1', b: 'B1' },
        { a: 'A2', b: 'B2' },
      ],
    ],
  ]) {
    it(`takes a paste, with ${kind}`, async () => {
      sheetAt([0, 0, 1, 1], { height: 80 });
      await press('Control+c');
      const hot = sheet({ data: [], columns });
      await click(hot.rootElement);
      await press('Control+v');
      expect([hot.data, hot.getSelected()]).to.eql([expected, [[0, 0, 1, 1]]]);
    });
  }
});
