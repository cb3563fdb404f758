import { expect } from '@open-wc/testing';
import { sheetAt } from '../support/editing.js';
import { isWebKit, press, type } from '../support/input.js';

async function typeDate(...parts) {
  for (const part of parts) {
    await type(part);
    // WebKit's control does not go on to its next part by itself.
    if (isWebKit) await press('ArrowRight');
  }
}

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
});
