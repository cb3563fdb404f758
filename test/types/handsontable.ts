import Handsontable from 'hot-grid/base';
import { BaseEditor } from 'hot-grid/editors/baseEditor';
import type { BaseRenderer } from 'hot-grid/renderers';
import { textRenderer } from 'hot-grid/renderers/textRenderer';
import type { CellProperties, GridSettings } from 'hot-grid/settings';

function lateRenderer(
  hot: Handsontable,
  td: HTMLTableCellElement,
  row: number,
  col: number,
  prop: string | number,
  value: Handsontable.CellValue,
  cellProperties: Handsontable.CellProperties,
): HTMLTableCellElement {
  textRenderer(hot, td, row, col, prop, value, cellProperties satisfies CellProperties);
  Handsontable.renderers.NumericRenderer(hot, td, row, col, prop, value, cellProperties);
  return td;
}

class WideEditor extends Handsontable.editors.TextEditor {
  constructor(hot: Handsontable) {
    super(hot);
  }
  override finishEditing(restore?: boolean, ctrlDown?: boolean, callback?: () => void): void {
    this.TD.classList.remove('wide');
    super.finishEditing(restore, ctrlDown, callback);
  }
  override createElements(): void {
    super.createElements();
    Handsontable.dom.addClass(this.TEXTAREA, 'wide');
  }
}
Handsontable.editors.WideEditor = WideEditor;
WideEditor.prototype satisfies BaseEditor satisfies Handsontable.editors.BaseEditor;
lateRenderer satisfies BaseRenderer satisfies Handsontable.renderers.BaseRenderer;

const columns: Handsontable.ColumnSettings[] = [{ data: 'due', renderer: lateRenderer, editor: WideEditor }];
const settings: Handsontable.GridSettings = { columns, columnSorting: true, licenseKey: 'any' } satisfies GridSettings;

const hot: Handsontable.Core = new Handsontable(document.querySelector('#grid')!, settings);
hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'asc' });
hot.setDataAtCell(0, 0, hot.view.isMouseDown());
Handsontable.hooks.add('afterChange', (changes: Handsontable.CellChange[] | null) => changes?.length);

// @ts-expect-error Headers are a flag, a list or a function.
new Handsontable(document.body, { colHeaders: 3 });
// @ts-expect-error There is no such hook.
Handsontable.hooks.add('afterChanged', () => {});
