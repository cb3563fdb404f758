import { LitElement, type PropertyDeclarations } from 'lit';
import type { CellProperties, CellValue, Grid, Prop, RowData } from '../../kit/index.js';

/** The properties change together at each draw, and an object may have been changed in place. */
const given = { attribute: false, hasChanged: (): boolean => true };

/** A base class for an element that draws a cell. One instance may serve many records, one after another. */
export class HotCellRenderer<Value = CellValue, Props = Record<string, CellValue>, Row = RowData> extends LitElement {
  static override properties: PropertyDeclarations = {
    value: given,
    row: given,
    col: given,
    prop: given,
    cellProperties: given,
  };

  /** The value, after `valueFormatter`. */
  declare value: Value;
  declare instance: Grid<Row>;
  declare td: HTMLTableCellElement;
  /** The visual row. */
  declare row: number;
  declare col: number;
  declare prop: Prop;
  declare cellProperties: CellProperties;

  /** The cell's `rendererProps`. */
  getProps(): Props {
    return (this.cellProperties?.rendererProps ?? {}) as Props;
  }
}
