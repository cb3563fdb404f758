import { expect } from '@open-wc/testing';
import 'hot-grid/all';
import { sheetOf } from '../support/grid.js';
import { createHandsontable } from '../support/handsontable.js';

describe('merging under the Handsontable constructor', () => {
  it('empties the covered cells, in the step of the merge', () => {
    const hot = createHandsontable({ data: sheetOf(2, 3), mergeCells: true });
    hot.getPlugin('mergeCells').merge(0, 0, 1, 1);
    expect(hot.getData().join(' ')).to.equal('A1,,C1 ,,C2');
    hot.undo();
    expect([hot.getData(), hot.getCell(0, 0).colSpan]).to.deep.equal([sheetOf(2, 3), 1]);
  });

  it('leaves covered cells out of the copyable text, and lets code select one whole column through a merge', () => {
    const hot = createHandsontable({ data: sheetOf(4, 3), mergeCells: [{ row: 1, col: 0, rowspan: 1, colspan: 2 }] });
    expect(hot.getCopyableText(1, 0, 1, 2)).to.equal('A2\t\tC2');
    hot.selectCell(0, 1, 3, 1);
    expect(hot.getSelected()).to.deep.equal([[0, 1, 3, 1]]);
    hot.selectCell(0, 1, 2, 1);
    expect([hot.getSelected(), hot.getSelectedRangeLast().getDirection()]).to.deep.equal([[[0, 1, 2, 0]], 'NE-SW']);
  });
});
