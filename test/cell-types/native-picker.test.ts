import { expect } from '@open-wc/testing';
import { sheetAt } from '../support/editing.js';
import { press, type } from '../support/input.js';

describe("the browser's date control", () => {
  it('takes the digits that are typed after Enter, and saves them on Enter', async () => {
    const hot = sheetAt([0, 0], { data: [[null], ['2020-01-01']], type: 'date', nativePicker: true });
    for (const digits of ['04042024', '05052025']) {
      await press('Enter');
      await type(digits);
      await press('Enter');
    }
    expect(hot.getDataAtCol(0)).to.eql(['2024-04-04', '2025-05-05']);
  });
});
