import { focusedElement, pixels } from '../dom/elements.js';
import { screenBoxOf } from '../dom/zoom.js';
import type { InputParts } from './parts.js';

/** Korean ends one composition and starts the next with the same key. Focus must not move between the two. */
const COMPOSITION_PAUSE = 60;

/** Types `text` into the focused field, as the keyboard would, so that its listeners and its undo history see it. */
export function insertText(near: Node, text: string): void {
  const field = focusedElement(near) as HTMLTextAreaElement | null;
  // A `<select>` holds no text, but its editor can search by it.
  if (field?.localName === 'select') return void field.dispatchEvent(new InputEvent('beforeinput', { data: text }));
  if (!field || field.ownerDocument.execCommand('insertText', false, text) || field.selectionStart == null) return;
  field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, data: text, inputType: 'insertText' }));
}

/**
 * Text that reaches a selected cell with no plain key press: from an input method, a dead key, an emoji picker or
 * dictation. Moving focus would break a composition, so the focus field shows over the cell until that is done, and then
 * hands its text to the editor.
 */
export class TextEntry {
  readonly #parts: InputParts;
  #isComposing = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parts: InputParts) {
    this.#parts = parts;
    const { field } = parts.focus;
    parts.session.beforeLeave = () => this.flush();
    field.addEventListener('compositionstart', () => {
      this.#isComposing = true;
      clearTimeout(this.#timer);
      this.#showOverCell();
    });
    field.addEventListener('compositionend', () => {
      this.#isComposing = false;
      this.#timer = setTimeout(() => this.flush(), COMPOSITION_PAUSE);
    });
    field.addEventListener('input', (event) => {
      // To the page, the grid is not a text field.
      event.stopPropagation();
      if (!this.#isComposing && !this.#timer) this.flush();
    });
    field.addEventListener('paste', (event) => event.preventDefault());
    field.addEventListener('beforeinput', (event) => {
      if (!/^insert(Text|Comp|Repl|FromComp)|^delete/.test(event.inputType)) event.preventDefault();
    });
    field.addEventListener('blur', () => field.value && queueMicrotask(() => this.#saveLeftover()));
  }

  /** Opens the editor with the text that is waiting, if there is any. */
  flush(): void {
    const { focus, session } = this.#parts;
    const text = focus.field.value;
    this.stop();
    if (!text || session.isOpen) return;
    session.open({ typed: true });
    if (session.isOpen && !focus.isOnField) insertText(focus.field, text);
  }

  stop(): void {
    const { field } = this.#parts.focus;
    this.#timer = void clearTimeout(this.#timer);
    this.#isComposing = false;
    if (field.value) field.value = '';
    if (field.classList.contains('ht-composing')) field.classList.remove('ht-composing');
    if (field.style.length) field.style.cssText = '';
  }

  /** Focus went elsewhere in the middle of a composition. The text is saved, and focus goes on to where it went. */
  #saveLeftover(): void {
    const { focus, session } = this.#parts;
    if (!focus.field.value || focus.isOnField) return;
    const next = focus.isNowhere ? undefined : focusedElement(focus.field);
    session.leave(() => (next ? next.focus() : focus.release()));
  }

  #showOverCell(): void {
    const { view, selection, session, focus } = this.#parts;
    if (!selection.active || session.isOpen || !session.canEdit) return;
    view.reveal(selection.active);
    const cell = view.table.cellAt(selection.active.row, selection.active.col)?.element;
    if (!cell) return;
    const [box, origin] = [screenBoxOf(cell), screenBoxOf(view.frame.scroller)];
    const { scale, isRtl } = view.viewport.port;
    focus.field.classList.add('ht-composing');
    Object.assign(focus.field.style, {
      top: pixels((box.top - origin.top) / scale),
      insetInlineStart: pixels((isRtl ? origin.right - box.right : box.left - origin.left) / scale),
      minWidth: pixels(box.width / scale),
      height: pixels(box.height / scale),
    });
  }
}
