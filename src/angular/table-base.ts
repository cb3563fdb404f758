import {
  Directive,
  ElementRef,
  inject,
  Input,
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

/** @internal */
export const TABLE_STYLES =
  ':host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr) } :host([hidden]) { display: none }';

/** What both kinds of `<hot-table>` do. */
@Directive({ host: { ngSkipHydration: 'true' } })
export abstract class HotTableBase<Engine extends Grid> implements OnChanges, OnInit, OnDestroy {
  /** The records. The array is used in place. */
  @Input() data: readonly RowData[] | null | undefined;
  /** Any settings. Give a new object to change them; a key that is no longer there goes back to its default. */
  @Input() settings: GridSettings | null | undefined;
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
  get hotInstance(): Engine | null {
    return this.#zone.runOutsideAngular(() => (this.#grid?.hot as Engine | undefined) ?? null);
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

  /** @internal Gives the element what is particular to this kind of table, at the start and after each change. */
  protected abstract setUp(grid: HotGrid): void;

  #apply(grid: HotGrid, changed: { data: boolean; settings: boolean }): void {
    const { license: _license, ...defaults } = this.#globalConfig ?? {};
    if (changed.settings) grid.settings = this.#hooks.wrap({ ...defaults, ...this.settings });
    if (changed.data) grid.data = this.data;
    this.setUp(grid);
    grid.ariaLabel = this.ariaLabel ?? null;
    // Reading it draws now, within this change detection.
    void grid.hot;
  }
}
