import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/classes.js';
import { click, doubleClick, pointOf, press, type } from '../support/input.js';
import { gridOf } from '../support/recipes.js';

describe('The editor classes recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));

  it("types into the subclass's own input", async () => {
    await click(hot.getCell(0, 1));
    await type('opor');
    expect(document.activeElement).to.include({ localName: 'input', value: 'opo' });
    await press('Enter');
    expect(hot.getDataAtCell(0, 1)).to.equal('OPO');
  });

  it('gives the arrows to the select while it is open, and back to the grid afterwards', async () => {
    await click(hot.getCell(0, 2));
    await press('Enter', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'Enter', 'ArrowDown');
    expect([hot.getDataAtCell(0, 2), hot.getSelectedLast()]).to.eql(['Departed', [2, 2, 2, 2]]);
  });

  it('lays the select on its cell, and takes it away on Escape', async () => {
    await doubleClick(hot.getCell(2, 2));
    const { select } = hot.getActiveEditor();
    for (const axis of ['x', 'y']) expect(pointOf(select)[axis]).to.be.closeTo(pointOf(hot.getCell(2, 2))[axis], 1);
    await press('ArrowDown', 'Escape');
    expect([hot.getDataAtCell(2, 2), select.isConnected]).to.eql(['Delayed', false]);
  });
});
