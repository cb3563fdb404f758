import { expect } from '@open-wc/testing';
import { sheetAt } from '../support/editing.js';
import { sheetOf } from '../support/grid.js';
import { drag, type } from '../support/input.js';

describe('work that the page interrupts', () => {
  it('goes on in the editor when the table moves into the light DOM and back', async () => {
    const hot = sheetAt([0, 0]);
    for (const lightDom of [true, false]) {
      await type('ab');
      await Object.assign(hot.rootElement, { lightDom }).updateComplete;
    }
    await type('c\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('ababc');
  });

  it('fills nothing when the rows under the fill handle are gone', async () => {
    const hot = sheetAt([0, 0], { data: sheetOf(8, 2) });
    await drag(hot.kit.frame.querySelector('.ht-fill-handle'), hot.getCell(6, 0), () => hot.updateData(sheetOf(3, 2)));
    expect(hot.getData()).to.eql(sheetOf(3, 2));
  });
});
