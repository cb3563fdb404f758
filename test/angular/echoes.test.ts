import { start } from './app.js';
import { expect } from '@open-wc/testing';
import { click, type } from '../support/input.js';

describe('<hot-table> with its records in a signal', () => {
  it('moves no row of a sort when each edit comes back, and sorts other data', async () => {
    const data = [20, 40, 10, 30].map((price) => ({ price }));
    const settings = () => ({ columnSorting: true, immutable: true, columns: [{ data: 'price', type: 'numeric' }] });
    const { app, page, hot } = await start(settings, { data });
    hot.rootElement.addEventListener('hot-change', () => page.data.set(structuredClone(hot.data)));
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
    await click(hot.getCell(0, 0));
    await type('35\n36\n37\n');
    await app.whenStable();
    expect([hot.getDataAtCol(0), hot.data === page.data()]).to.eql([[35, 36, 37, 40], true]);
    page.data.update((rows) => rows.with(1, { price: 1 }));
    await app.whenStable();
    expect(hot.getDataAtCol(0)).to.eql([1, 35, 36, 37]);
  });
});
