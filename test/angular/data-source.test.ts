import { Price, start } from './app.js';
import { expect } from '@open-wc/testing';
import { shownText, until } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { MockSource, orders } from '../support/mock-source.js';

describe('a data source in Angular', () => {
  it('has its rows drawn by components, saves an edit, and outlasts new settings', async () => {
    const source = new MockSource(orders(4));
    const columns = [{ data: 'name' }, { data: 'amount', renderer: Price }];
    const { app, page, hot } = await start(() => ({ dataSource: source, rowId: 'id', columns }), {
      template: '<hot-table [settings]="settings()" />',
    });
    await until(() => hot.countRows() === 4 && shownText(hot.getCell(2, 1)) === '€2');
    await click(hot.getCell(1, 0));
    await type('te');
    page.settings.update((settings) => ({ ...settings, rowHeaders: true }));
    await app.whenStable();
    await type('a\n');
    await until(() => source.rows[1].name === 'tea');
    expect([source.queries.length, source.saves.length]).to.eql([1, 1]);
  });
});
