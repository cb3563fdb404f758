import { onPush, prices, start } from './app.js';
import { Component, Input } from '@angular/core';
import { expect } from '@open-wc/testing';
import Handsontable from 'hot-grid';
import * as plain from 'hot-grid/angular';
import * as wrapper from 'hot-grid/angular-wrapper';
import { addToPage, textAt } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';

const startWrapper = (settings, options) => start(() => settings, { adapter: wrapper, ...options });

@Component({ template: '<div style="height: 70px">{{ value }} {{ getProps().unit }}</div>', ...onPush })
class Tall extends wrapper.HotCellRendererAdvancedComponent {}

@Component({
  template: `<input
    #field
    [type]="type"
    [min]="least"
    [value]="value"
    (input)="value = field.value"
    (blur)="finishEdit.emit()"
    (keydown.enter)="finishEdit.emit()"
    (keydown.escape)="cancelEdit.emit()"
  />`,
  ...onPush,
})
class Field extends wrapper.HotCellEditorAdvancedComponent {
  @Input() least = '0';
  @Input() type = 'search';
  override onFocus() {
    super.onFocus();
  }
}

describe("the stand-in for Handsontable's Angular wrapper", () => {
  it('exports what hot-grid/angular does', () => {
    expect(Object.keys(wrapper)).to.have.members(Object.keys(plain));
  });

  it('is a Handsontable with five rows until data comes', async () => {
    const { app, page, hot } = await startWrapper({}, { data: null });
    expect(hot).to.be.instanceOf(Handsontable);
    expect([hot.countRows(), hot.countCols(), hot.rootElement.hasAttribute('light-dom')]).to.eql([5, 5, true]);
    page.data.set(prices(2));
    await app.whenStable();
    expect([hot.getData(), hot.hasColHeaders()]).to.eql([
      [
        [0, 'note 0'],
        [1, 'note 1'],
      ],
      false,
    ]);
  });

  it("has HTML headers, rows that grow, the page's CSS and a global theme", async () => {
    addToPage('<style>.handsontable td.late { color: rgb(200, 0, 0) }</style>');
    const useValue = { license: wrapper.NON_COMMERCIAL_LICENSE, themeName: 'ht-theme-main-dark' };
    const columns = [{ data: 'price', className: 'late', renderer: Tall, rendererProps: { unit: 'kg' } }];
    const { hot } = await startWrapper(
      { columns, colHeaders: ['<b>Price</b>'] },
      { providers: [{ provide: wrapper.HOT_GLOBAL_CONFIG, useValue }] },
    );
    const { color, colorScheme } = getComputedStyle(hot.getCell(1, 0));
    expect([textAt(hot, 1, 0), color, colorScheme]).to.eql(['1 kg', 'rgb(200, 0, 0)', 'dark']);
    expect(hot.getCell(-1, 0).querySelector('b').textContent).to.equal('Price');
    expect(hot.getCell(1, 0).offsetHeight).to.be.above(70);
  });

  it("gives an editor's inputs the column's settings, and its own values where a column has none", async () => {
    const columns = [
      { data: 'price', editor: Field, least: '3' },
      { data: 'note', editor: Field },
    ];
    const { hot } = await startWrapper({ columns });
    const seen = [];
    for (const col of [0, 1, 0]) {
      await doubleClick(hot.getCell(col, col));
      seen.push(`${document.activeElement.type} ${document.activeElement.min}`);
      await press('Escape');
    }
    expect(seen).to.eql(['search 3', 'search 0', 'search 3']);
  });

  it('keeps the key of a shortcut from the browser, unless the shortcut returns true', async () => {
    @Component({ template: '<input #field [value]="value" (input)="value = field.value" />' })
    class Keyed extends wrapper.HotCellEditorAdvancedComponent {
      shortcuts = [
        { keys: [['b']], callback: () => {} },
        { keys: [['c']], callback: () => true },
      ];
    }
    const { hot } = await startWrapper({ columns: [{ data: 'note', editor: Keyed }] });
    await click(hot.getCell(0, 0));
    await type('abc\n');
    expect(hot.getDataAtCell(0, 0)).to.equal('ac');
  });

  it('saves once and cancels cleanly when an editor listens for Enter, Escape and blur itself', async () => {
    const changes = [];
    const afterChange = (list) => void changes.push(...(list ?? []));
    const { hot } = await startWrapper({ columns: [{ data: 'note', editor: Field }], afterChange });
    await click(hot.getCell(0, 0));
    await type('rope\nsail');
    await press('Escape');
    expect([changes, hot.getActiveEditor().isOpened()]).to.eql([[[0, 'note', 'note 0', 'rope']], false]);
  });
});
