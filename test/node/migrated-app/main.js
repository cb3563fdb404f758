// An application as it would be written for Handsontable. It never names hot-grid.
import Handsontable from 'handsontable/base';
import { NumericCellType, registerCellType } from 'handsontable/cellTypes/numericType';
import { TextEditor } from 'handsontable/editors/textEditor';
import { enUS, registerLanguageDictionary } from 'handsontable/i18n';
import { registerPlugin, UndoRedo } from 'handsontable/plugins';
import { registerRenderer } from 'handsontable/renderers';
import { textRenderer } from 'handsontable/renderers/textRenderer';
import { numericValidator } from 'handsontable/validators/numericValidator';
import 'handsontable/dist/handsontable.full.min.css';
import 'handsontable/styles/ht-theme-main.css';

registerCellType(NumericCellType);
registerPlugin(UndoRedo);
registerLanguageDictionary(enUS);
registerRenderer('delay', function (hot, td, row, col, prop, value) {
  textRenderer.apply(this, arguments);
  if (value > 3) Handsontable.dom.addClass(td, 'late');
});

class CapitalsEditor extends TextEditor {
  getValue() {
    return super.getValue().toUpperCase();
  }
}

const orders = [{ code: 'AB', days: 1 }];

new Handsontable(document.querySelector('#orders'), {
  data: orders,
  colHeaders: ['<b>Code</b>', 'Days'],
  columns: [
    { data: 'code', editor: CapitalsEditor },
    { data: 'days', type: 'numeric', renderer: 'delay', validator: numericValidator },
  ],
  height: 'auto',
  themeName: 'ht-theme-main',
  licenseKey: 'non-commercial-and-evaluation',
  afterChange: () => (document.querySelector('output').textContent = JSON.stringify(orders)),
});
