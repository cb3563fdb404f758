import { onPush, Price, prices, scrollAbout, Shop, start } from './app.js';
import { afterNextRender, Component, inject, Input, signal } from '@angular/core';
import { expect } from '@open-wc/testing';
import { getRenderer, registerRenderer } from 'hot-grid';
import { HotCellRendererAdvancedComponent, HotCellRendererComponent } from 'hot-grid/angular';
import { createGrid, record, shownText, textAt, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const priced = (renderer, more = {}) => ({ columns: [{ data: 'price', renderer, ...more }, { data: 'note' }] });

describe('an Angular component as a renderer', () => {
  it('sees an injected service, and a change to it shows', async () => {
    const { hot, shop } = await start(() => priced(Price));
    expect([textAt(hot, 1, 0), textAt(hot, 2, 0)]).to.eql(['€1', '€2']);
    shop.currency.set('£');
    await until(() => textAt(hot, 1, 0) === '£1' && textAt(hot, 2, 0) === '£2');
  });

  it('sees the providers of the component around the table', async () => {
    const own = { currency: signal('¥'), living: new Set() };
    const { hot } = await start(() => priced(Price), { component: { providers: [{ provide: Shop, useValue: own }] } });
    expect(textAt(hot, 1, 0)).to.equal('¥1');
  });

  it('gets the cell and its rendererProps, hears ngOnChanges, and shows a write at once', async () => {
    @Component({ template: '{{ getProps().unit }} {{ row }} {{ col }} {{ prop }} {{ doubled }}', ...onPush })
    class Detail extends HotCellRendererAdvancedComponent {
      ngOnChanges() {
        this.doubled = this.value * 2;
      }
    }
    const { hot } = await start(() => priced(Detail, { rendererProps: { unit: 'kg' } }));
    hot.setDataAtCell(3, 0, 21);
    expect(textAt(hot, 3, 0)).to.equal('kg 3 0 price 42');
  });

  it('may be any component, under an alias too, and shows an object that was changed in place', async () => {
    @Component({ template: '{{ value.length }} tags', ...onPush })
    class Tags {
      @Input() value;
    }
    registerRenderer('angular.tags', Tags);
    const data = [{ price: ['a'] }];
    const { hot } = await start(() => priced('angular.tags'), { data });
    data[0].price.push('b');
    hot.render();
    expect(textAt(hot, 0, 0)).to.equal('2 tags');
  });

  it('sizes rows and columns', async () => {
    @Component({ template: '<div [style.width.px]="230" [style.height.px]="40 + value * 10"></div>', ...onPush })
    class Block extends HotCellRendererComponent {}
    const { hot } = await start(() => ({ ...priced(Block), autoRowSize: true }));
    expect(hot.getColWidth(0)).to.be.within(230, 270);
    await until(() => hot.getRowHeight(3) - hot.getRowHeight(0) === 30);
    expect(hot.getRowHeight(0)).to.be.within(40, 60);
  });

  it('is right in every frame of a scroll, which checks nothing else in the app', async () => {
    const { hot, page, shop } = await start(() => priced(Price), { data: prices(5000) });
    const { checks } = page;
    await scrollAbout(hot, () => {
      for (let row = hot.getFirstPartiallyVisibleRow(); row <= hot.getLastPartiallyVisibleRow(); row++)
        expect(textAt(hot, row, 0)).to.equal(`€${row}`);
    });
    expect(hot.getFirstPartiallyVisibleRow()).to.be.above(100);
    expect(page.checks).to.equal(checks);
    expect(shop.living.size).to.equal(hot.countRenderedRows());
    shop.currency.set('£');
    const row = hot.getFirstPartiallyVisibleRow();
    await until(() => textAt(hot, row, 0) === `£${row}`);
  });

  it('still reaches the app by a signal or afterNextRender while it is drawn', async () => {
    let rendered = 0;
    @Component({ template: '', ...onPush })
    class Teller extends HotCellRendererComponent {
      shop = inject(Shop);
      hook = afterNextRender(() => rendered++);
      ngOnChanges() {
        if (this.value === 99) this.shop.currency.set('$');
      }
    }
    const { hot } = await start(() => ({ columns: [{ data: 'price', renderer: Price }, { data: 'note' }] }));
    hot.setCellMeta(0, 1, 'renderer', Teller);
    hot.render();
    await until(() => rendered);
    hot.setDataAtCell(0, 1, 99);
    await until(() => textAt(hot, 1, 0) === '$1');
  });

  it('is destroyed when its column changes, when the table goes and when the app does', async () => {
    const template = '@if (isShown()) { <hot-table [data]="data()" [settings]="settings()" /> }';
    const { app, page, hot, shop } = await start(() => priced(Price), { template });
    const settings = page.settings();
    const livingAfter = async (change) => (change(), await app.whenStable(), shop.living.size);
    expect(shop.living.size).to.equal(5);
    expect(await livingAfter(() => page.settings.set(priced('text')))).to.equal(0);
    expect(await livingAfter(() => page.settings.set(settings))).to.equal(5);
    expect(await livingAfter(() => page.isShown.set(false))).to.equal(0);
    expect(hot.isDestroyed).to.be.true;
    expect(await livingAfter(() => page.isShown.set(true))).to.equal(5);
    app.destroy();
    expect(shop.living.size).to.equal(0);
  });

  it('marks only its own cell when it throws', async () => {
    @Component({ template: '{{ value.toFixed(1) }}' })
    class Fixed extends HotCellRendererComponent {}
    const { app, hot, element } = await start(() => priced(Fixed));
    const errors = record(element, 'hot-error');
    hot.setDataAtCell(1, 0, null);
    app.tick();
    expect([0, 1, 2].map((row) => textAt(hot, row, 0))).to.eql(['0.0', '#ERROR', '2.0']);
    expect(errors[0]).to.include({ row: 1, col: 0 });
  });

  it('says what is wrong without a decorator, or outside a <hot-table>', () => {
    expect(() => getRenderer(class extends HotCellRendererComponent {})).to.throw('@Component');
    const grid = createGrid({ data: prices(1) });
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings(priced(Price));
    expect(errors[0].error.message).to.include('<hot-table>');
  });
});

describe('a TemplateRef as a renderer', () => {
  it('gets the cell as its context, and a block at its root stays in the cell', async () => {
    const template = `<ng-template #cell let-price let-row="row" let-prop="prop">
      @if (isShown()) { {{ price }} {{ prop }} {{ row }} } @else { hidden }</ng-template>`;
    const { hot, page } = await start(({ cell }) => priced(cell, { valueFormatter: (n) => n * 10 }), { template });
    expect(textAt(hot, 2, 0)).to.equal('20 price 2');
    page.isShown.set(false);
    await until(() => textAt(hot, 2, 0) === 'hidden');
  });

  it('keeps focus and caret as each key changes the parent and its settings, and shows fresh state', async () => {
    const template = `<output>{{ text }}</output><ng-template #cell>
      <input size="6" #field (input)="text = field.value; renew()" />{{ text }}</ng-template>`;
    const { hot, page, element } = await start(({ cell }) => priced(cell, { width: 200 }), { template });
    page.renew = () =>
      page.settings.update((old) => ({ ...old, ...priced(page.cell, { width: 200, key: page.text }) }));
    const field = element.querySelector('input');
    await click(field);
    await type('ad');
    await press('ArrowLeft');
    await type('bc');
    await until(() => textAt(hot, 4, 0) === 'abcd' && element.querySelector('output').textContent === 'abcd');
    expect(document.activeElement === field).to.be.true;
    expect(field.selectionStart).to.equal(3);
  });

  it("draws a group's label and a record's details", async () => {
    const template = `<ng-template #cell let-value let-cell="cellProperties">
      {{ value.note ?? value }} {{ cell.rendererProps.count }}</ng-template>`;
    const settings = ({ cell }) => ({ ...priced('text'), groupBy: 'price', groupRenderer: cell, detailRenderer: cell });
    const { hot } = await start(settings, { template });
    await hot.kit.features.ready;
    hot.getPlugin('outline').expand(3);
    expect([textAt(hot, 2, 0), textAt(hot, 4, 0)]).to.eql(['1 1', 'note 1']);
  });

  it('draws a total, and what shows while there is no row', async () => {
    const template = `<ng-template #cell let-cell="cellProperties">
      {{ cell.rendererProps.rawValue ?? 'none' }}</ng-template>`;
    const settings = ({ cell }) => ({
      columns: [{ data: 'note' }, { data: 'price', aggregate: 'count', summaryRenderer: cell }],
      groupBy: 'price',
      emptyRenderer: cell,
    });
    const { hot } = await start(settings, { template });
    await hot.kit.features.ready;
    expect(textAt(hot, 0, 1)).to.equal('1');
    hot.loadData([]);
    await until(() => shownText(hot.kit.frame.querySelector('[part=empty]')).trim() === 'none');
  });

  it('stays in its cell when Angular moves the table', async () => {
    const template = `@for (id of isShown() ? [1, 2] : [2, 1]; track id) {
      <hot-table [data]="data()" [settings]="settings()" /> }<ng-template #cell let-price><b>{{ price }}</b></ng-template>`;
    const { app, page, element } = await start(({ cell }) => priced(cell), { template });
    page.isShown.set(false);
    await app.whenStable();
    expect([...element.querySelectorAll('hot-grid')].map(({ hot }) => textAt(hot, 3, 0))).to.eql(['3', '3']);
  });
});

describe('a renderer component that reads its cell in ngOnInit', () => {
  @Component({ selector: 'test-once', template: '{{ text }}' })
  class Once extends HotCellRendererComponent {
    text = '';
    ngOnInit() {
      this.text = `#${this.value}`;
    }
  }

  it('shows its own record after a scroll, and a value that is written', async () => {
    const { hot } = await start(() => ({ columns: [{ data: 'price', renderer: Once }] }), { data: prices(300) });
    hot.scrollViewportTo({ row: 200 });
    hot.setDataAtCell(199, 0, 7);
    expect([textAt(hot, 200, 0), textAt(hot, 199, 0)]).to.eql(['#200', '#7']);
  });
});
