import { Directive, Input } from '@angular/core';
import type { CellProperties, CellValue, Grid, Prop } from 'hot-grid';

/** What an `<ng-template>` that draws a cell can read with `let-`. */
export interface HotCellContext<Value = CellValue> {
  $implicit: Value;
  /** The value, after `valueFormatter`. */
  value: Value;
  instance: Grid;
  td: HTMLTableCellElement;
  /** The visual row. */
  row: number;
  /** The visual column. */
  col: number;
  prop: Prop;
  cellProperties: CellProperties;
}

/** A base class for a component that draws a cell. One instance may serve many records, one after another. */
@Directive()
export abstract class HotCellRendererComponent<Value = CellValue, Props = Record<string, CellValue>> {
  /** The value, after `valueFormatter`. */
  @Input() value!: Value;
  /** The grid. */
  @Input() instance!: Grid;
  /** The cell's element. */
  @Input() td!: HTMLTableCellElement;
  /** The visual row. */
  @Input() row!: number;
  /** The visual column. */
  @Input() col!: number;
  /** The column's `data`. */
  @Input() prop!: Prop;
  /** The cell's settings. */
  @Input() cellProperties!: CellProperties;

  /** The cell's `rendererProps`. */
  getProps(): Props {
    return (this.cellProperties?.rendererProps ?? {}) as Props;
  }
}

/** The same as `HotCellRendererComponent`. Handsontable has both names. */
@Directive()
export abstract class HotCellRendererAdvancedComponent<
  Value = CellValue,
  Props = Record<string, CellValue>,
> extends HotCellRendererComponent<Value, Props> {}
