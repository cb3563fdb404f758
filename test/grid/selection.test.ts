import { expect } from '@open-wc/testing';
import { createEngine, sheetOf } from '../support/grid.js';

describe('the selection', () => {
  it('holds several ranges, and stays when one of the next is outside the table', () => {
    const hot = createEngine({ data: sheetOf(4, 3) });
    hot.selectCells([
      [1, 1, 0, 0],
      [3, 2],
    ]);
    expect(
      hot.selectCells([
        [0, 0],
        [9, 0],
      ]),
    ).to.equal(false);
    expect(hot.getSelected()).to.eql([
      [1, 1, 0, 0],
      [3, 2, 3, 2],
    ]);
  });

  it('takes an open edit along to its record in new data with the same rowId', () => {
    const hot = createEngine({
      data: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
      rowId: 'id',
    });
    hot.selectCell(0, 'name');
    hot.getActiveEditor().beginEditing();
    hot.getActiveEditor().setValue('draft');
    hot.loadData([
      { id: 2, name: 'b' },
      { id: 1, name: 'a' },
    ]);
    expect(hot.getSelected()).to.eql([[1, 1, 1, 1]]);
    hot.getActiveEditor().finishEditing();
    expect(hot.getDataAtProp('name')).to.eql(['b', 'draft']);
  });

  it('stays, and no renderer runs, under settings equal to the present ones', () => {
    let runs = 0;
    const renderer = () => void runs++;
    const data = sheetOf(2, 1);
    const hot = createEngine({ data, columns: [{ renderer }] });
    hot.selectCell(1, 0);
    runs = 0;
    hot.updateSettings({ data, columns: [{ renderer }] });
    expect([runs, hot.getSelected()]).to.eql([0, [[1, 0, 1, 0]]]);
  });

  it('keeps every range on its records in new data with the same rowId', () => {
    const records = (...ids) => ids.map((id) => ({ id }));
    const hot = createEngine({ data: records(1, 2, 3, 4), rowId: 'id' });
    hot.selectCells([
      [0, 0, 1, 0],
      [3, 0],
    ]);
    hot.updateData(records(4, 9, 1, 2));
    expect(hot.getSelected()).to.eql([
      [2, 0, 3, 0],
      [0, 0, 0, 0],
    ]);
  });
});
