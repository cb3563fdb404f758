import 'zone.js';
import { Price, prices, scrollAbout, start } from './app.js';
import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  NgZone,
  provideZoneChangeDetection,
} from '@angular/core';
import { expect } from '@open-wc/testing';
import { HotCellEditorAdvancedComponent, HotCellRendererComponent } from 'hot-grid/angular';
import { frames, textAt, until } from '../support/grid.js';
import { click, type, wheel } from '../support/input.js';

const withZones = {
  providers: [provideZoneChangeDetection()],
  component: { changeDetection: ChangeDetectionStrategy.Default },
};

describe('<hot-table> with zone.js', () => {
  for (const height of [300, 'auto']) {
    it(`starts no change detection when it scrolls, at a height of ${height}`, async () => {
      const template = `<ng-template #cell let-price>
        @if (price % 2) { <button (click)="text = price">{{ price }}</button> } @else { <test-tag [label]="price" /> }
      </ng-template>`;
      let scrolls = 0;
      const settings = ({ cell }) => ({
        height,
        columns: [Price, cell].map((renderer) => ({ data: 'price', renderer })),
        afterScrollVertically: () => void scrolls++,
        beforeViewportChange: () => {},
        beforeGetCellMeta: () => {},
      });
      const { app, page, hot } = await start(settings, { ...withZones, template, data: prices(5000) });
      let renders = 0;
      afterEveryRender(() => renders++, { injector: app.injector });
      await until(() => renders);
      const before = [page.checks, renders];

      await wheel({ x: 60, y: 100 }, 0, 2000);
      await until(() => hot.getFirstPartiallyVisibleRow() > 10);
      await scrollAbout(hot);
      const row = hot.getFirstPartiallyVisibleRow();
      expect([textAt(hot, row, 0), textAt(hot, row, 1)]).to.eql([`€${row}`, `${row}`]);
      expect(scrolls).to.be.above(0);
      expect([page.checks, renders]).to.eql(before);

      app.injector.get(NgZone).run(() => {});
      expect(page.checks).to.be.above(before[0]);
    });
  }

  it('shows what the listeners and timers of a cell change, also in one that a scroll drew', async () => {
    @Component({ template: '<button [id]="\'b\' + row" (click)="save()">{{ state }}</button>' })
    class Saver extends HotCellRendererComponent {
      state = 'new';
      save() {
        this.state = NgZone.isInAngularZone() ? 'saving' : 'outside';
        setTimeout(() => (this.state += ' done'));
      }
    }
    const columns = [{ data: 'note' }, { data: 'price', width: 200 }];
    const cells = (row, col) => (row > 100 && col === 1 ? { renderer: Saver } : {});
    const { hot } = await start(() => ({ columns, cells }), { ...withZones, data: prices(500) });
    hot.scrollViewportTo({ row: 300, verticalSnap: 'top' });
    await frames();
    await click(document.querySelector('#b302'));
    await until(() => textAt(hot, 302, 1) === 'saving done');
  });

  it('an editor loses no key, and shows what its own timer changes', async () => {
    @Component({ template: '<input #field [value]="value" (input)="value = field.value" /><b>{{ hint }}</b>' })
    class Hinted extends HotCellEditorAdvancedComponent {
      afterOpen() {
        setTimeout(() => (this.hint = `row ${this.row}`));
      }
    }
    const { hot, element } = await start(() => ({ columns: [{ data: 'note', editor: Hinted }] }), withZones);
    await click(hot.getCell(0, 0));
    await type('rope\nsail\nm', 2);
    expect(hot.getDataAtCol(0).slice(0, 2)).to.eql(['rope', 'sail']);
    await until(() => element.querySelector('.ht-editor b').textContent === 'row 2');
  });

  it('runs hooks in the zone, and checks the app a few times for many validated cells', async () => {
    const zones = [];
    const settings = () => ({
      validator: /./,
      afterValidate: () => {},
      afterChange: (changes) => void (changes && zones.push(NgZone.isInAngularZone())),
    });
    const { hot, page } = await start(settings, { ...withZones, data: prices(500) });
    await click(hot.getCell(0, 1));
    await type('x\n');
    const { checks } = page;
    hot.setDataAtCell(prices(500).map((_, row) => [row, 1, 'y']));
    expect(zones).to.eql([true, true]);
    expect(page.checks - checks).to.be.below(5);
  });
});
