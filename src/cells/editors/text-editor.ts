import type { CellValue } from '../../api/data.js';
import { createElement, pixels } from '../../dom/elements.js';
import { stringify } from '../../model/basics/values.js';
import { textOf } from '../../text/meaning.js';
import { BaseEditor } from './base-editor.js';
import { EditorBox } from './editor-box.js';
import { suggestAttribute, suggestStyle } from './suggestions.js';

/** Takes back the styles with which a subclass hid or parked an element, for the grid to place and size it. */
function unpark({ style }: HTMLElement, parked: Record<string, string>): void {
  for (const [name, value] of Object.entries(parked))
    if (style.getPropertyValue(name) === value) style.removeProperty(name);
}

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
    this.ensureEditorBox();
  }

  createElements(): void {
    this.TEXTAREA_PARENT = createElement(this.hot.rootElement, 'div');
    this.ensureEditorBox();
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
    this.showEditorBox();
    this.refreshDimensions();
  }

  close(): void {
    this.hideEditorBox();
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

  /** While the editor is open, shows the field on its cell, and fits it to its text in browsers where CSS cannot. */
  refreshDimensions(): void {
    if (!this.isOpened()) return;
    this.showEditorBox();
    this.fitField();
  }

  /** @internal */
  fitField(): void {
    const { TEXTAREA } = this;
    if (CSS.supports('field-sizing', 'content') || TEXTAREA.localName !== 'textarea') return;
    suggestStyle(TEXTAREA, 'height', '');
    if (TEXTAREA.scrollHeight > TEXTAREA.clientHeight) suggestStyle(TEXTAREA, 'height', pixels(TEXTAREA.scrollHeight));
  }

  /** @internal */
  showEditorBox(): void {
    const { hot, TEXTAREA, TD } = this;
    this.ensureEditorBox();
    if (this.editorBox.isShown) return;
    suggestAttribute(TEXTAREA, 'aria-label', hot.kit.describeCell(this.row, this.col));
    suggestAttribute(TEXTAREA, 'placeholder', this.cellProperties.placeholder);
    suggestStyle(TEXTAREA, 'text-align', hot.rootWindow.getComputedStyle(TD).textAlign);
    unpark(TEXTAREA, { width: '0px', height: '0px' });
    unpark(this.TEXTAREA_PARENT, { display: 'none', opacity: '0', top: '0px', left: '0px' });
    this.editorBox.show();
  }

  /** @internal */
  hideEditorBox(): void {
    this.editorBox?.hide();
  }

  /** `TEXTAREA_PARENT` becomes the box. It may be one that a subclass made, with its classes and listeners. */
  private ensureEditorBox(): void {
    const holder = this.TEXTAREA_PARENT;
    if (this.editorBox?.container.contains(holder)) return;
    this.editorBox?.remove();
    this.editorBox = new EditorBox(this, holder as HTMLDivElement);
    this.textareaParentStyle = holder.style;
    holder.classList.add('handsontableInputHolder');
    holder.addEventListener('input', ({ target }) => target === this.TEXTAREA && this.refreshDimensions(), true);
  }
}
