import { expect } from '@open-wc/testing';
import { sheetAt } from '../support/editing.js';
import { press, typeDate } from '../support/input.js';

describe("the browser's date control", () => {
  it('takes the digits that are typed after Enter, and saves them on Enter', async () => {
    const hot = sheetAt([0, 0], { data: [[null], ['2020-01-01']], type: 'date', nativePicker: true });
    for (const date of ['04 04 2024', '05 05 2025']) {
      await press('Enter');
      await typeDate(...date.split(' '));
      await press('Enter');
    }
    expect(hot.getDataAtCol(0)).to.eql(['2024-04-04', '2025-05-05']);
  });

  it('does not show a half-typed date in the next cell', async () => {
    const hot = sheetAt([0, 0], { data: [[null], [null]], type: 'date', nativePicker: true });
    await press('Enter');
    await typeDate('04');
    await press('Escape', 'ArrowDown', 'Enter');
    expect(hot.getActiveEditor().TEXTAREA.validity.badInput).to.equal(false);
  });
});
