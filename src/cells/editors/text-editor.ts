import type { CellValue } from '../../api/data.js';
import { createElement, pixels, setAttribute } from '../../dom/elements.js';
import { stringify, textOf } from '../../model/values.js';
import { BaseEditor } from './base-editor.js';
import { EditorBox } from './editor-box.js';

/** A text field over the cell, which grows with its text. A subclass may swap in its own in `createElements`. */
export class TextEditor extends BaseEditor {
  static override EDITOR_TYPE = 'text';

  declare TEXTAREA: HTMLTextAreaElement | HTMLInputElement;
  declare TEXTAREA_PARENT: HTMLElement;
  declare textareaStyle: CSSStyleDeclaration;
  declare textareaParentStyle: CSSStyleDeclaration;
  /** What holds `TEXTAREA_PARENT` over the cell. */
  declare protected editorBox: EditorBox;

  override init(): void {
    this.createElements();
    // A subclass may have made a holder of its own, which it left to the grid to place and show.
    if (!this.editorBox) this.createEditorBox(...this.TEXTAREA_PARENT.childNodes);
    this.TEXTAREA.addEventListener('input', () => this.refreshDimensions());
  }

  createElements(): void {
    this.createEditorBox();
    this.TEXTAREA = Object.assign(createElement(this.TEXTAREA_PARENT, 'textarea', 'handsontableInput'), { rows: 1 });
    this.TEXTAREA.dataset.hotInput = '';
    this.TEXTAREA.autocomplete = 'off';
    this.textareaStyle = this.TEXTAREA.style;
    this.TEXTAREA_PARENT.append(this.TEXTAREA);
  }

  getValue(): CellValue {
    return this.TEXTAREA.value;
  }

  setValue(value: CellValue): void {
    this.TEXTAREA.value = stringify(value);
  }

  open(_event?: Event): void {
    const { hot, TEXTAREA, TD } = this;
    setAttribute(TEXTAREA, 'aria-label', hot.kit.describeCell(this.row, this.col));
    setAttribute(TEXTAREA, 'placeholder', this.cellProperties.placeholder);
    TEXTAREA.style.textAlign = hot.rootWindow.getComputedStyle(TD).textAlign;
    // A subclass may have made its input with no size, for the grid to give it one.
    for (const side of ['width', 'height'] as const) if (TEXTAREA.style[side] === '0px') TEXTAREA.style[side] = '';
    this.editorBox.show();
    this.refreshDimensions();
  }

  close(): void {
    this.editorBox.hide();
  }

  override focus(): void {
    const { TEXTAREA } = this;
    TEXTAREA.focus({ preventScroll: true });
    // Some types of input have no caret.
    if (TEXTAREA.selectionStart != null) TEXTAREA.setSelectionRange(TEXTAREA.value.length, TEXTAREA.value.length);
    TEXTAREA.scrollTop = TEXTAREA.scrollHeight;
  }

  /** Drops what was typed, and shows the cell's present value. */
  refreshValue(): void {
    this.originalValue = this.hot.getDataAtCell(this.row, this.col);
    this.setValue(textOf(this.originalValue, this.cellProperties));
    this.refreshDimensions();
  }

  /** Fits the field to its text, in browsers where CSS cannot. */
  refreshDimensions(): void {
    const { TEXTAREA } = this;
    if (CSS.supports('field-sizing', 'content') || TEXTAREA.localName !== 'textarea') return;
    TEXTAREA.style.height = '';
    if (TEXTAREA.scrollHeight > TEXTAREA.clientHeight) TEXTAREA.style.height = pixels(TEXTAREA.scrollHeight);
  }

  private createEditorBox(...content: Node[]): void {
    const holder = (this.TEXTAREA_PARENT = (this.editorBox = new EditorBox(this)).container);
    holder.classList.add('handsontableInputHolder');
    holder.append(...content);
    this.textareaParentStyle = holder.style;
  }
}
