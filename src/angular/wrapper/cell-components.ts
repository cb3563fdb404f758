// The base classes of cells, with their inputs typed as code that was written for Handsontable reads them.
import { Directive } from '@angular/core';
import type Handsontable from 'hot-grid';
import type { CellProperties, CellValue } from 'hot-grid';
import * as editors from '../editor-components.js';
import * as renderers from '../renderer-components.js';

/** A base class for a component that draws a cell. One instance may serve many records, one after another. */
@Directive()
export abstract class HotCellRendererComponent<
  Value = CellValue,
  Props = Record<string, CellValue>,
> extends renderers.HotCellRendererComponent<Value, Props> {
  declare instance: Handsontable;
  declare prop: string;
  declare cellProperties: CellProperties & { rendererProps?: Props };
}

/** The same as `HotCellRendererComponent`. Handsontable has both names. */
@Directive()
export abstract class HotCellRendererAdvancedComponent<
  Value = CellValue,
  Props = Record<string, CellValue>,
> extends HotCellRendererComponent<Value, Props> {}

/** A base class for a component that lies over a cell and edits it. Its own inputs get the cell's settings of their names. */
@Directive()
export abstract class HotCellEditorComponent<Value = CellValue> extends editors.HotCellEditorComponent<Value> {
  /** @internal */
  static override readonly isMigrated = true;
  declare prop: string | number;
}

/**
 * A base class for an editor with shortcuts or a popup. Its own inputs get the cell's settings of their names, and a
 * shortcut that returns nothing keeps its key from the browser.
 */
@Directive()
export abstract class HotCellEditorAdvancedComponent<
  Value = CellValue,
> extends editors.HotCellEditorAdvancedComponent<Value> {
  /** @internal */
  static override readonly isMigrated = true;
  declare prop: string | number;
}
