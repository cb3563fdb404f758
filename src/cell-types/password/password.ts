import { isEmpty, stringify, TextEditor, textRenderer, type CellType, type RendererFunction } from '../../kit/index.js';
import { useSingleLine } from '../single-line.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /** How many symbols a `password` cell shows. @default as many as the value has characters */
    hashLength?: number;
    /** The symbol that masks a `password` cell. @default '*' */
    hashSymbol?: string;
  }
}

/** Draws a mask. The value itself does not reach the DOM. */
export const passwordRenderer: RendererFunction = (hot, td, row, col, prop, value, cellProperties) => {
  const { hashLength, hashSymbol } = cellProperties;
  const mask = isEmpty(value) ? '' : (hashSymbol || '*').repeat(hashLength || [...stringify(value)].length);
  textRenderer(hot, td, row, col, prop, mask, cellProperties);
};
passwordRenderer.RENDERER_TYPE = 'password';

/** A masked field, which is emptied when it closes. */
export class PasswordEditor extends TextEditor {
  static override EDITOR_TYPE = 'password';

  override createElements(): void {
    super.createElements();
    const input = useSingleLine(this);
    input.type = 'password';
    // Browsers ignore "off" here, and would fill in the page's own login.
    input.autocomplete = 'new-password';
  }

  override close(): void {
    super.close();
    this.TEXTAREA.value = '';
  }
}

/** Text that is masked and not copied. */
export const PasswordCellType = {
  CELL_TYPE: 'password',
  renderer: passwordRenderer,
  editor: PasswordEditor,
  copyable: false,
  trimWhitespace: false,
} satisfies CellType;
