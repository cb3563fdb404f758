import type { CellProperties, CellValue, EditorPosition, EditorShortcut, Prop } from 'hot-grid/kit';

/** An edit as a component sees it. */
export interface HotEditor<Value = CellValue> {
  /** The draft. It starts as the cell's value. */
  value: Value;
  /** Changes the draft. `finishEditing` may follow at once. */
  setValue(value: Value): void;
  /** Saves the draft and closes. */
  finishEditing(): void;
  /** Closes without saving. */
  cancelEditing(): void;
  isOpen: boolean;
  /** The visual row. */
  row: number;
  /** The visual column. */
  col: number;
  cellProperties: CellProperties;
}

/** What an editor component tells the grid. The latest render's callbacks are the ones that run. */
export interface HotEditorOptions<Value = CellValue> {
  /** A cell that this editor serves was selected. */
  onPrepare?(
    row: number,
    col: number,
    prop: Prop,
    TD: HTMLTableCellElement,
    originalValue: Value,
    cellProperties: CellProperties,
  ): void;
  /** It has opened, and shows the cell's value. `event` is the key or click that opened it. */
  onOpen?(event?: Event): void;
  /** Puts focus into it. @default focuses the first element that can take it */
  onFocus?(): void;
  /** It has closed. */
  onClose?(): void;
  /** Keys that are live while it is open. */
  shortcuts?: readonly EditorShortcut<HotEditor<Value>>[];
  /** The group that the shortcuts have in the shortcut manager. @default 'customEditor' */
  shortcutsGroup?: string;
  /** Whether it lies on the cell, or is a popup in the browser's top layer. @default 'container' */
  position?: EditorPosition;
}
