import { Component, NgModule } from '@angular/core';
import Handsontable, { type HotGrid } from 'hot-grid';
import { HotTableBase, TABLE_STYLES } from '../table-base.js';

/** A grid in the page's own DOM, with Handsontable's defaults, methods and hooks. */
@Component({
  selector: 'hot-table',
  template: '<ng-container #cells />',
  styles: TABLE_STYLES,
  // Angular warns of two components that look alike.
  host: { 'data-wrapper': '' },
})
export class HotTableComponent extends HotTableBase<Handsontable> {
  /** @internal */
  protected override setUp(grid: HotGrid): void {
    grid.toggleAttribute('light-dom', true);
    // This folder compiles against the published types, which leave the property out.
    Object.assign(grid, { gridClass: Handsontable });
  }
}

/** Gives `<hot-table>` to the components of a module. */
@NgModule({ imports: [HotTableComponent], exports: [HotTableComponent] })
export class HotTableModule {}
