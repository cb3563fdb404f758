import { editorFactory, litRenderer, type GridSettings } from 'hot-grid';
import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import 'vanilla-colorful';
import type { HexColorPicker } from 'vanilla-colorful';
import './color.css';

const HEX = /^#[\da-f]{6}$/i;

const swatch = litRenderer(({ value }) => {
  const style = styleMap({ backgroundColor: value });
  return html`${HEX.test(value) ? html`<span class="swatch" style=${style}></span>` : ''}${value}`;
});

const ColorEditor = editorFactory<{ input: HTMLInputElement; picker: HexColorPicker }>({
  position: 'portal',
  init(editor) {
    const input = (editor.input = editor.hot.rootDocument.createElement('input'));
    const picker = (editor.picker =
      editor.hot.rootDocument.createElement('hex-color-picker'));
    input.spellcheck = false;
    input.addEventListener(
      'input',
      () => HEX.test(input.value) && (picker.color = input.value),
    );
    picker.addEventListener('color-changed', () => (input.value = picker.color));
    editor.container.append(input, picker);
  },
  setValue({ input, picker }, value) {
    input.value = value ?? '';
    picker.color = HEX.test(value) ? value : '#808080';
  },
  getValue: ({ input }) => input.value.toLowerCase(),
});

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { name: 'Tomato', color: '#ff6347' },
    { name: 'Goldenrod', color: '#daa520' },
    { name: 'Sea green', color: '#2e8b57' },
    { name: 'Steel blue', color: '#4682b4' },
    { name: 'Orchid', color: '#da70d6' },
  ],
  columns: [
    { data: 'name', title: 'Paint', width: 200 },
    {
      data: 'color',
      title: 'Colour',
      width: 200,
      renderer: swatch,
      editor: ColorEditor,
      validator: HEX,
      invalidMessage: 'Write it as #rrggbb.',
      allowInvalid: false,
    },
  ],
};
