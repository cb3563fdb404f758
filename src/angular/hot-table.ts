import { booleanAttribute, Component, Input, NgModule } from '@angular/core';
import type { Grid, HotGrid } from 'hot-grid';
import { HotTableBase, TABLE_STYLES } from './table-base.js';

/** A grid whose renderers and editors may be Angular components and templates. The events of `<hot-grid>` reach it. */
// It is not OnPush, so that cells are checked when, and only when, the component around the table is.
@Component({
  selector: 'hot-table',
  template: '<ng-container #cells />',
  styles: TABLE_STYLES,
})
export class HotTableComponent extends HotTableBase<Grid> {
  /** Puts the whole table in the page's DOM, where global CSS reaches every cell. @default false */
  @Input({ transform: booleanAttribute }) lightDom = false;

  /** @internal */
  protected override setUp(grid: HotGrid): void {
    grid.lightDom = this.lightDom;
  }
}

/** Gives `<hot-table>` to the components of a module. */
@NgModule({ imports: [HotTableComponent], exports: [HotTableComponent] })
export class HotTableModule {}
