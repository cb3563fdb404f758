import { Price, start } from './app.js';
import { expect } from '@open-wc/testing';
import { until } from '../support/grid.js';
import { headersOf } from '../support/header-groups.js';

describe('a header group in Angular', () => {
  it('is drawn by a component, which sees its services and is destroyed with the group', async () => {
    const nestedHeaders = [[{ label: '1', colspan: 2, renderer: Price }], ['Price', 'Note']];
    const { hot, shop } = await start(() => ({ nestedHeaders, colWidths: 100 }));
    await until(() => headersOf(hot).join() === '€1:2,Price Note');
    shop.currency.set('£');
    await until(() => headersOf(hot)[0] === '£1:2');
    hot.updateSettings({ nestedHeaders: false });
    expect(shop.living.size).to.equal(0);
  });
});
