import { Price, prices, start } from './app.js';
import { expect } from '@open-wc/testing';
import { HOT_GLOBAL_CONFIG, NON_COMMERCIAL_LICENSE } from 'hot-grid/angular';
import { scrollerOf, textAt, until } from '../support/grid.js';
import { click, type } from '../support/input.js';

describe('<hot-table>', () => {
  it('follows its data and settings, and resets a setting that is no longer given', async () => {
    const { app, page, hot } = await start(() => ({ readOnly: true }));
    page.data.set([{ price: 7, note: 'new' }]);
    page.settings.set({ height: 200 });
    await app.whenStable();
    expect([hot.countRows(), textAt(hot, 0, 1), hot.getCellMeta(0, 0).readOnly]).to.eql([1, 'new', false]);
  });

  it('draws nothing for equal settings, and keeps scroll, sort and selection', async () => {
    let draws = 0;
    const hooks = { afterRenderer: () => void draws++, afterChange: () => {} };
    const settings = () => ({ columnSorting: true, columns: [{ data: 'price', renderer: Price }], ...hooks });
    const { app, page, hot } = await start(settings, { data: prices(500) });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    hot.selectCell(200, 0);
    const state = () => [draws, scrollerOf(hot).scrollTop, hot.getSelected(), textAt(hot, 200, 0)];
    const before = state();
    page.settings.update((old) => ({ ...old, ...settings() }));
    await app.whenStable();
    expect(state()).to.eql(before);
  });

  it('takes defaults from HOT_GLOBAL_CONFIG', async () => {
    const useValue = { license: NON_COMMERCIAL_LICENSE, rowHeaders: true, readOnly: true };
    const { hot } = await start(() => ({ readOnly: false }), { providers: [{ provide: HOT_GLOBAL_CONFIG, useValue }] });
    expect(hot.getSettings()).to.include({ rowHeaders: true, readOnly: false });
  });

  it('shows what a hook or an event listener changes in an OnPush parent', async () => {
    const template = `<hot-table [data]="data()" [settings]="settings()" (hot-select)="text = 'row ' + $event.detail.row" />
      <output>{{ text }}</output>`;
    const settings = (page) => ({
      validator: /./,
      afterValidate() {
        page.text = `${this.countRows()} rows`;
      },
    });
    const { hot, element } = await start(settings, { template });
    await click(hot.getCell(2, 1));
    await until(() => element.querySelector('output').textContent === 'row 2');
    hot.setDataAtCell(0, 1, 'x');
    await until(() => element.querySelector('output').textContent === '5 rows');
  });

  it('takes its size from CSS, has a name, and can be in the light DOM', async () => {
    const template = '<hot-table lightDom aria-label="Prices" style="height: 222px; width: 333px" [data]="data()" />';
    const { hot, element } = await start(() => ({}), { template, data: prices(500) });
    const { width, height } = hot.kit.frame.getBoundingClientRect();
    expect([width, height]).to.eql([333, 222]);
    expect(element.querySelector('[role=grid]').getAttribute('aria-label')).to.equal('Prices');
    await click(hot.getCell(0, 1));
    await type('x\n');
    expect(hot.data[0].note).to.equal('x');
  });
});
