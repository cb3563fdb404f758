import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/moment-time.js';
import { textAt } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { gridOf } from '../support/recipes.js';

describe('The Moment time recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));

  it("corrects what is typed to each column's format", async () => {
    await click(hot.getCell(0, 1));
    await type('9\n930\n5pm\n21.15\n');
    await click(hot.getCell(0, 2));
    await type('1745\n');
    expect(hot.getDataAtCol(1).slice(0, 4)).to.eql(['09:00', '09:30', '17:00', '21:15']);
    expect(textAt(hot, 0, 2)).to.equal('5:45 pm');
  });

  it('undoes a corrected time in one step', async () => {
    await click(hot.getCell(0, 1));
    await type('9\n');
    await press('Control+z');
    expect(hot.getDataAtCell(0, 1)).to.equal('06:30');
  });

  it('keeps and marks what is no time', async () => {
    await click(hot.getCell(0, 1));
    await type('25:00\n');
    expect([textAt(hot, 0, 1), hot.getCell(0, 1).ariaInvalid]).to.eql(['25:00', 'true']);
  });
});
