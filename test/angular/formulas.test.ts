import { start } from './app.js';
import { expect } from '@open-wc/testing';
import { textAt } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

describe('formulas in <hot-table>', () => {
  it('follow typing and new records in a signal, in a column and in a cell', async () => {
    const columns = [{ data: 'price', type: 'numeric' }, { data: 'note' }, { formula: '[price] * 2' }];
    const { app, page, hot } = await start(() => ({ formulas: true, immutable: true, columns }));
    hot.rootElement.addEventListener('hot-change', () => page.data.set(structuredClone(hot.data)));
    await hot.rootElement.updateComplete;
    await click(hot.getCell(0, 1));
    await type('=su');
    await press('Tab');
    await type('[price])\n');
    await app.whenStable();
    expect([page.data()[0].note, textAt(hot, 0, 1)]).to.eql(['=SUM([price])', '10']);
    page.data.update((rows) => rows.with(1, { price: 11 }));
    await app.whenStable();
    expect([textAt(hot, 0, 1), textAt(hot, 1, 2)]).to.eql(['20', '22']);
  });
});
