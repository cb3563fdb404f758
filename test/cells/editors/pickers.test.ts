import { expect } from '@open-wc/testing';
import { editorFactory } from 'hot-grid/editors';
import { draft, sheet } from '../../support/editing.js';
import { afterTest, until } from '../../support/grid.js';
import { click, doubleClick, press } from '../../support/input.js';
import { PLACES } from '../../support/places.js';

function load(parent, tag, properties) {
  const element = parent.appendChild(Object.assign(parent.ownerDocument.createElement(tag), properties));
  afterTest(() => element.remove());
  return new Promise((onload, onerror) => Object.assign(element, { onload, onerror }));
}

const makeInput = (editor) => (editor.input = editor.hot.rootDocument.createElement('input'));
const isoDay = (date) => new Date(date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

const flatpickrEditor = (position, options) =>
  editorFactory({
    position,
    init(editor) {
      editor.container.append(makeInput(editor));
      editor.picker = editor.hot.rootWindow.flatpickr(editor.input, {
        ...options,
        animate: false,
        onChange: () => editor.finishEditing(),
        onClose: () => editor.finishEditing(),
      });
      editor.preventCloseElement = editor.picker.calendarContainer;
    },
    setValue: (editor, value) => editor.picker.setDate(value),
    getValue: (editor) => editor.input.value,
    afterOpen: (editor) => editor.picker.open(),
    afterClose: (editor) => editor.picker.close(),
    destroy: (editor) => editor.picker.destroy(),
  });

const FLATPICKR = {
  script: 'flatpickr/dist/flatpickr.js',
  styles: 'flatpickr/dist/flatpickr.css',
  day: (calendar) => calendar.querySelector('[aria-label="March 20, 2024"]'),
  next: (calendar) => calendar.querySelector('.flatpickr-next-month'),
  // The first key moves focus from the field to the chosen day.
  nextDayKeys: ['ArrowDown', 'ArrowRight'],
};

const PICKERS = {
  'flatpickr in the body': { ...FLATPICKR, editor: flatpickrEditor('container') },
  'flatpickr in the portal': { ...FLATPICKR, editor: flatpickrEditor('portal', { inline: true }) },
  Pikaday: {
    script: '@handsontable/pikaday/pikaday.js',
    styles: '@handsontable/pikaday/css/pikaday.css',
    day: (calendar) => calendar.querySelector('[data-pika-month="2"][data-pika-day="20"]'),
    next: (calendar) => calendar.querySelector('.pika-next'),
    nextDayKeys: ['ArrowRight'],
    editor: editorFactory({
      position: 'portal',
      init: makeInput,
      afterInit(editor) {
        // Pikaday selects with every arrow key too, which must not end the edit.
        for (const type of ['mousedown', 'keydown'])
          editor.container.addEventListener(type, () => (editor.isByMouse = type === 'mousedown'), true);
      },
      setValue: (editor, value) => void (editor.input.value = value),
      getValue: (editor) => editor.input.value,
      beforeOpen(editor) {
        editor.picker = new editor.hot.rootWindow.Pikaday({
          field: editor.input,
          container: editor.container,
          bound: false,
          toString: isoDay,
          parse: (text) => new Date(`${text}T00:00`),
          onSelect: () => editor.isByMouse && editor.finishEditing(),
        });
        editor.preventCloseElement = editor.picker.el;
      },
      afterClose: (editor) => editor.picker.destroy(),
    }),
  },
};

for (const [name, { script, styles, editor, day, next, nextDayKeys }] of Object.entries(PICKERS)) {
  for (const [where, makeParent] of Object.entries(PLACES)) {
    describe(`${name} as an editor, ${where}`, () => {
      let hot, calendar;
      const stored = () => hot.getDataAtCol(0);

      beforeEach(async () => {
        const parent = await makeParent();
        const { head } = parent.ownerDocument;
        const link = { rel: 'stylesheet', href: `/node_modules/${styles}` };
        await Promise.all([
          load(head, 'script', { src: `/node_modules/${script}` }),
          load(head, 'link', link),
          load(parent, 'link', link),
        ]);
        hot = sheet({ data: [['2024-02-10'], ['2024-05-05']], colWidths: 120, editor }, parent);
        afterTest(() => hot.destroy());
        await doubleClick(hot.getCell(0, 0));
        calendar = hot.getActiveEditor().preventCloseElement;
      });

      it('turns the month and picks a day by mouse', async () => {
        await click(next(calendar));
        expect(draft(hot)).to.equal('2024-02-10');
        await click(await until(() => day(calendar)));
        expect([stored(), draft(hot)]).to.eql([['2024-03-20', '2024-05-05'], undefined]);
        await press('ArrowDown', 'Enter');
        expect(draft(hot)).to.equal('2024-05-05');
      });

      it('picks a day by keyboard', async () => {
        await press(...nextDayKeys, 'Enter');
        expect([stored(), draft(hot), hot.isListening()]).to.eql([['2024-02-11', '2024-05-05'], undefined, true]);
      });

      it('cancels on Escape', async () => {
        await press(...nextDayKeys, 'Escape');
        expect([stored(), draft(hot), hot.isListening()]).to.eql([['2024-02-10', '2024-05-05'], undefined, true]);
      });
    });
  }
}
