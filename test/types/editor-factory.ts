// Compiled by test/node/types.test.mjs. Each `@ts-expect-error` is a line that must fail to compile.
import { editorFactory, registerEditor, rendererFactory, type GridSettings } from 'hot-grid';

// Everything is inferred from the options.
const Stars = editorFactory({
  value: 3,
  config: { most: 5 },
  labels: ['poor', 'good'],
  init(editor) {
    editor.input = editor.hot.rootDocument.createElement('div');
    editor.value.toFixed(editor.config.most);
    editor.labels.join();
    editor.show(editor, 2);
    // @ts-expect-error A property that the editor does not have.
    editor.lables.join();
    // @ts-expect-error `value` is a number.
    editor.value = 'three';
    // @ts-expect-error So is what `setValue` takes.
    editor.setValue('three');
    // @ts-expect-error `config` has no such key.
    editor.config.least.toFixed();
    // @ts-expect-error `labels` holds text.
    editor.labels.push(1);
    // @ts-expect-error A method that the editor does not have.
    editor.hide(editor);
  },
  show(editor, count: number) {
    editor.input.textContent = '★'.repeat(count);
    // @ts-expect-error The editor is typed in methods too.
    editor.inptu.remove();
  },
  beforeOpen(_editor, { row, cellProperties }) {
    row.toFixed(cellProperties.visualRow);
    // @ts-expect-error `row` is a number.
    row.trim();
  },
  shortcuts: [
    {
      keys: [['ArrowRight']],
      callback(editor, event) {
        editor.setValue(editor.value + Number(event.shiftKey));
        // @ts-expect-error And in shortcuts.
        editor.valeu++;
      },
    },
  ],
});
registerEditor('stars', Stars);

// With only callbacks, methods are still known by name.
editorFactory({
  init: (editor) => editor.reset(editor),
  // @ts-expect-error No such method.
  afterInit: (editor) => editor.rest(editor),
  reset: (editor) => editor.container.replaceChildren(),
});

// Properties and methods can be declared.
interface Props {
  input: HTMLInputElement;
  picker: { open(): void };
  value: string;
}
interface Methods {
  show(editor: Props, at: number): void;
}
const Picker = editorFactory<Props, Methods>({
  init(editor) {
    editor.input.valueAsNumber = editor.value.length;
    editor.picker.open();
    editor.show(editor, 1);
    // @ts-expect-error The picker has no such method.
    editor.picker.close();
    // @ts-expect-error `at` is a number.
    editor.show(editor, 'one');
    // @ts-expect-error `value` is text.
    editor.setValue(1);
    // @ts-expect-error Not declared.
    editor.calendar = null;
  },
  show: (editor, at) => editor.input.setSelectionRange(at, at),
});

// @ts-expect-error A declared method must be given.
editorFactory<Props, Methods>({ init() {} });

// @ts-expect-error There are two positions.
editorFactory({ position: 'popup' });

export const settings: GridSettings = {
  columns: [
    { editor: Picker, renderer: rendererFactory<number>(({ td, value }) => (td.textContent = value.toFixed())) },
    // @ts-expect-error The value is a number.
    { renderer: rendererFactory<number>(({ value }) => value.trim()) },
  ],
};
