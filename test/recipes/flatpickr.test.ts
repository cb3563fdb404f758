import { expect } from '@open-wc/testing';
import { settings } from '../../demo/recipes/flatpickr.js';
import { textAt } from '../support/grid.js';
import { click, doubleClick, press } from '../support/input.js';
import { gridOf, isEditing } from '../support/recipes.js';

describe('The Flatpickr recipe', () => {
  let hot;
  beforeEach(() => (hot = gridOf(settings)));
  const inCalendar = (selector) => document.querySelector(`.flatpickr-calendar.open ${selector}`);
  const shown = () => [textAt(hot, 0, 1), textAt(hot, 0, 2)];

  it('shows one field in two formats, and a picked day in both', async () => {
    expect(shown()).to.eql(['16/07/1969', '07/16/1969']);
    await doubleClick(hot.getCell(0, 1));
    await click(inCalendar('.flatpickr-next-month'));
    await click(inCalendar('[aria-label="August 5, 1969"]'));
    expect([hot.getDataAtCell(0, 1), ...shown()]).to.eql(['1969-08-05', '05/08/1969', '08/05/1969']);
    expect([isEditing(hot), inCalendar('')]).to.eql([false, null]);
  });

  it("opens with each column's format and first day of the week", async () => {
    const seen = () => [hot.getActiveEditor().input.value, inCalendar('.flatpickr-weekday').textContent.trim()];
    await doubleClick(hot.getCell(0, 1));
    expect(seen()).to.eql(['16/07/1969', 'Mon']);
    await press('Tab', 'Enter');
    expect(seen()).to.eql(['07/16/1969', 'Sun']);
  });

  it('picks a day by keyboard, and cancels on Escape', async () => {
    await click(hot.getCell(0, 2));
    await press('Enter', 'ArrowDown', 'ArrowRight', 'Enter');
    expect(hot.getDataAtCell(0, 2)).to.equal('1969-07-17');
    await press('Enter', 'ArrowDown', 'ArrowRight', 'Escape');
    expect([hot.getDataAtCell(0, 2), isEditing(hot)]).to.eql(['1969-07-17', false]);
  });

  it('opens on an empty cell, and leaves it empty', async () => {
    await click(hot.getCell(0, 1));
    await press('Delete', 'Enter');
    expect(isEditing(hot)).to.equal(true);
    await press('Enter');
    expect([hot.getDataAtCell(0, 1), ...shown()]).to.eql([null, '', '']);
  });

  it("has a dark calendar under the grid's dark theme", async () => {
    hot.updateSettings({ theme: 'dark' });
    await doubleClick(hot.getCell(0, 1));
    expect(getComputedStyle(inCalendar('')).backgroundColor).to.equal('rgb(30, 33, 40)');
  });
});
