import { expect } from '@open-wc/testing';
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
});
