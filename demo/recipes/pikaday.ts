import Pikaday from '@handsontable/pikaday';
import '@handsontable/pikaday/css/pikaday.css';
import { editorFactory, type FactoryEditor, type GridSettings } from 'hot-grid';
import moment, { type Moment } from 'moment';
import './pikaday.css';

const FORMAT = 'DD/MM/YYYY';
const DAYS_BY_KEY = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

const read = (text: string) => moment(text, [FORMAT, 'D/M/YYYY'], true);
const isWeekend = (day: Moment) => day.isoWeekday() > 5;

interface Parts {
  input: HTMLInputElement;
  picker: Pikaday;
}
type Editor = FactoryEditor<Parts, Methods>;
interface Methods {
  showInCalendar(editor: Editor): void;
  moveBy(editor: Editor, days: number): boolean;
}

const PikadayEditor = editorFactory<Parts, Methods>({
  // In the top layer, where no ancestor can clip it.
  position: 'portal',
  init(editor) {
    editor.input = editor.hot.rootDocument.createElement('input');
    editor.input.addEventListener('input', () => editor.showInCalendar(editor));
    editor.picker = new Pikaday({
      firstDay: 1,
      disableWeekends: true,
      // Its own keys would listen to the whole page, and would stop on weekends.
      keyboardInput: false,
      onSelect(date) {
        editor.setValue(moment(date).format(FORMAT));
        editor.finishEditing();
      },
    });
    editor.container.append(editor.input, editor.picker.el);
  },
  setValue(editor, value) {
    editor.input.value = value || editor.cellProperties.defaultDate;
    editor.showInCalendar(editor);
  },
  getValue: ({ input }) => input.value,
  destroy: ({ picker }) => picker.destroy(),
  shortcuts: Object.entries(DAYS_BY_KEY).map(([key, days]) => ({
    keys: [[key]],
    callback: (editor) => editor.moveBy(editor, days),
  })),

  // Any other key becomes a method of the editor.
  showInCalendar({ input, picker }) {
    const day = read(input.value);
    picker.setDate(day.isValid() ? day.toDate() : null, true);
  },
  moveBy(editor, days) {
    const day = read(editor.input.value).add(days, 'days');
    // In a half-typed date the arrows move the caret.
    if (!day.isValid()) return true;
    while (isWeekend(day)) day.add(Math.sign(days), 'days');
    editor.setValue(day.format(FORMAT));
    return false;
  },
});

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { goods: 'Oak planks', port: 'Rotterdam', delivery: '06/03/2026' },
    { goods: 'Olive oil', port: 'Valencia', delivery: '11/03/2026' },
    { goods: 'Green coffee', port: 'Hamburg', delivery: null },
    { goods: 'Roof tiles', port: 'Genoa', delivery: '24/03/2026' },
    { goods: 'Wool', port: 'Antwerp', delivery: null },
  ],
  columns: [
    { data: 'goods', title: 'Goods', width: 140 },
    { data: 'port', title: 'Port', width: 140 },
    {
      data: 'delivery',
      title: 'Delivery',
      width: 140,
      editor: PikadayEditor,
      defaultDate: '01/04/2026',
      allowInvalid: false,
      valueParser: (text) => (read(text).isValid() ? read(text).format(FORMAT) : text),
      validator(text) {
        if (text && !read(text).isValid()) return `Write it as ${FORMAT}.`;
        return !isWeekend(read(text)) || 'Nothing is delivered at weekends.';
      },
    },
  ],
};
