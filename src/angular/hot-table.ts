import {
  booleanAttribute,
  Component,
  ElementRef,
  inject,
  Input,
  NgModule,
  NgZone,
  PLATFORM_ID,
  ViewChild,
  ViewContainerRef,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  type SimpleChanges,
} from '@angular/core';
import type { Grid, GridSettings, HotGrid, RowData } from 'hot-grid';
import { AppHooks } from './app-hooks.js';
import { CellViews } from './cell-views.js';
import { HOT_GLOBAL_CONFIG } from './global-config.js';

/** A grid whose renderers and editors may be Angular components and templates. The events of `<hot-grid>` reach it. */
// It is not OnPush, so that cells are checked when, and only when, the component around the table is.
@Component({
  selector: 'hot-table',
  template: '<ng-container #cells />',
  styles: ':host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr) } :host([hidden]) { display: none }',
  host: { ngSkipHydration: 'true' },
})
export class HotTableComponent implements OnChanges, OnInit, OnDestroy {
  /** The records. The array is used in place. */
  @Input() data: readonly RowData[] | null | undefined;
  /** Any settings. Give a new object to change them; a key that is no longer there goes back to its default. */
  @Input() settings: GridSettings | null | undefined;
  /** Puts the whole table in the page's DOM, where global CSS reaches every cell. @default false */
  @Input({ transform: booleanAttribute }) lightDom = false;
  /** The grid's name for screen readers. */
  @Input('aria-label') ariaLabel: string | null | undefined;

  @ViewChild('cells', { read: ViewContainerRef, static: true }) private cells!: ViewContainerRef;

  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  readonly #isInBrowser = inject(PLATFORM_ID) === 'browser';
  readonly #globalConfig = inject(HOT_GLOBAL_CONFIG, { optional: true });
  readonly #views = new CellViews();
  readonly #hooks = new AppHooks();
  #grid: HotGrid | undefined;

  /** The engine. It is `null` before `ngOnInit`, after `ngOnDestroy` and on a server. */
  get hotInstance(): Grid | null {
    return this.#zone.runOutsideAngular(() => this.#grid?.hot ?? null);
  }

  ngOnInit(): void {
    if (!this.#isInBrowser) return;
    // Every listener of the grid is added outside the zone, so scrolling and moving the mouse check nothing.
    this.#zone.runOutsideAngular(() => {
      const grid = (this.#grid = this.#host.ownerDocument.createElement('hot-grid'));
      this.#views.serve(grid, this.cells);
      this.#host.append(grid);
      this.#apply(grid, { data: this.data != null, settings: true });
    });
  }

  ngOnChanges(changes: SimpleChanges): void {
    const grid = this.#grid;
    const changed = { data: 'data' in changes, settings: 'settings' in changes };
    if (grid) this.#zone.runOutsideAngular(() => this.#apply(grid, changed));
  }

  ngOnDestroy(): void {
    this.#zone.runOutsideAngular(() => this.hotInstance?.destroy());
    this.#grid = undefined;
  }

  #apply(grid: HotGrid, changed: { data: boolean; settings: boolean }): void {
    const { license: _license, ...defaults } = this.#globalConfig ?? {};
    if (changed.settings) grid.settings = this.#hooks.wrap({ ...defaults, ...this.settings });
    if (changed.data) grid.data = this.data;
    grid.lightDom = this.lightDom;
    grid.ariaLabel = this.ariaLabel ?? null;
    // Reading it draws now, within this change detection.
    void grid.hot;
  }
}

/** Gives `<hot-table>` to the components of a module. */
@NgModule({ imports: [HotTableComponent], exports: [HotTableComponent] })
export class HotTableModule {}
