// Starts real Angular apps, and the cells that several tests use.
import '@angular/compiler';
import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  Injectable,
  Input,
  signal,
  ViewChild,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { HotCellRendererComponent, HotTableComponent, HotTableModule } from 'hot-grid/angular';
import { addToPage, afterTest, frames, scrollerOf } from '../support/grid.js';

export const onPush = { changeDetection: ChangeDetectionStrategy.OnPush };

@Injectable({ providedIn: 'root' })
export class Shop {
  currency = signal('€');
  living = new Set();
}

@Component({ selector: 'test-tag', template: '<i>{{ text() }}</i>', ...onPush })
export class Tag {
  text = signal('');
  @Input() set label(label) {
    this.text.set(label);
  }
  constructor() {
    effect(() => this.text());
  }
}

/** Every other row takes the other branch, so scrolling makes and destroys views inside the cell too. */
@Component({
  selector: 'test-price',
  imports: [Tag],
  template: `@if (value % 2) {
      <b>{{ shop.currency() }}{{ value }}</b>
    } @else {
      <test-tag [label]="shop.currency() + value" />
    }`,
  ...onPush,
})
export class Price extends HotCellRendererComponent {
  shop = inject(Shop);
  ngOnInit() {
    this.shop.living.add(this);
  }
  ngOnDestroy() {
    this.shop.living.delete(this);
  }
}

export const prices = (count) => Array.from({ length: count }, (_, price) => ({ price, note: `note ${price}` }));

let pageCount = 0;

/** Starts an OnPush app whose `settings` signal is `settingsOf(page)`. `page.cell` is the template named `#cell`. */
export async function start(
  settingsOf,
  {
    template = '',
    data = prices(5),
    providers = [],
    component = {},
    adapter = { HotTableComponent, HotTableModule },
  } = {},
) {
  @Component({
    selector: 'test-page',
    imports: [adapter.HotTableModule, Tag],
    template: template.includes('<hot-table')
      ? template
      : `<hot-table [data]="data()" [settings]="settings()" />${template}`,
    // Angular warns of two components that look alike.
    host: { 'data-page': String(pageCount++) },
    ...onPush,
    ...component,
  })
  class Page {
    @ViewChild(adapter.HotTableComponent) table;
    @ViewChild('cell', { static: true }) cell;
    data = signal(data);
    settings = signal({});
    isShown = signal(true);
    text = '';
    checks = 0;
    ngOnInit() {
      this.settings.set({ width: 600, height: 300, ...settingsOf(this) });
    }
    ngDoCheck() {
      this.checks++;
    }
  }

  const app = await createApplication({ providers });
  afterTest(() => app.destroyed || app.destroy());
  const element = addToPage('<div><test-page></test-page></div>').firstElementChild;
  const page = app.bootstrap(Page, element).instance;
  await app.whenStable();
  return { app, page, element, hot: page.table.hotInstance, shop: app.injector.get(Shop) };
}

/** Scrolls by small steps and by whole screens, and calls `look` in each frame. */
export async function scrollAbout(hot, look = () => {}) {
  for (const step of [40, 75, 400, 31, 5000, -900, 290, 3001]) {
    scrollerOf(hot).scrollTop += step;
    await frames(1);
    look();
  }
  await frames();
}
