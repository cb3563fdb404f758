import { createElement, focusedElement, isDrawnIn, setAttribute } from '../dom/elements.js';
import type { View } from '../view/view.js';

/**
 * Focus rests on one unseen text field, and not on a cell. An input method can then start on a selected cell, the
 * clipboard has somewhere to fire, and no recycled cell takes focus with it. `aria-activedescendant` tells assistive
 * technology which cell is meant. The grid is one tab stop, whatever its cells hold.
 */
export class Focus {
  readonly field: HTMLTextAreaElement;
  /** Runs when the keyboard, and not the pointer or code, brings focus to the grid. */
  onEnter = (): void => {};
  readonly #view: View;
  /** The last tab stop. It stands behind the cells' own, and passes focus on to the field. */
  readonly #exit: HTMLElement;
  #isMoving = false;

  constructor(view: View) {
    const { element, scroller, table } = view.frame;
    this.#view = view;
    this.field = createElement(element, 'textarea', 'ht-keys');
    const attributes = { autocapitalize: 'off', autocomplete: 'off', spellcheck: 'false', rows: 1 };
    for (const [name, value] of Object.entries(attributes)) setAttribute(this.field, name, value);
    this.field.setAttribute('aria-controls', (table.id = view.id));
    element.prepend(this.field);
    this.#exit = scroller.appendChild(createElement(element, 'div', 'ht-unseen ht-exit'));
    this.#exit.tabIndex = 0;

    this.field.addEventListener('focus', () => this.#isMoving || this.onEnter());
    this.#exit.addEventListener('focus', () => this.#isMoving || this.field.focus({ preventScroll: true }));
    scroller.addEventListener('focus', () => this.take());
  }

  /** Whether focus is anywhere in the grid: on the field, in a cell, in an editor or in a popup. */
  get isWithin(): boolean {
    return this.isIn(this.#view.mount.container) && !this.hasLeftFrame;
  }

  isIn(element: Node | null | undefined): boolean {
    return Boolean(element && isDrawnIn(element, focusedElement(this.field)));
  }

  get isOnField(): boolean {
    return focusedElement(this.field) === this.field;
  }

  /** Whether nothing has focus, as after the focused element was removed. */
  get isNowhere(): boolean {
    const { activeElement, body } = this.field.ownerDocument;
    return (!activeElement || activeElement === body) && !this.hasLeftFrame;
  }

  /** Whether the grid is in an iframe, and focus in another part of the page. Another window is no such part. */
  get hasLeftFrame(): boolean {
    const { document, window } = this.#view.mount;
    let inner: Window = window;
    for (let frame; (frame = inner.frameElement); inner = inner.parent)
      if (focusedElement(frame) !== frame) return true;
    // A page of another origin cannot be asked. Only a change of window leaves an element active.
    return inner !== inner.parent && !document.hasFocus() && document.activeElement === document.body;
  }

  take(): void {
    if (!this.isOnField) this.#move(this.field);
  }

  release(): void {
    if (this.isWithin) focusedElement(this.field)?.blur();
  }

  /** Call it during a Tab key's `keydown`: the browser then moves focus out of the grid. */
  leave(backwards: boolean): void {
    this.#move(backwards ? this.field : this.#exit);
  }

  /** A tap must not raise the on-screen keyboard. */
  notePointer(type: string): void {
    setAttribute(this.field, 'inputmode', type === 'touch' ? 'none' : undefined);
  }

  /** The field goes by the table's name. */
  takeLabel(): void {
    setAttribute(this.field, 'aria-label', this.#view.frame.table.ariaLabel ?? undefined);
  }

  describe(activeCell: HTMLElement | undefined): void {
    setAttribute(this.field, 'aria-activedescendant', activeCell?.id);
  }

  #move(target: HTMLElement): void {
    this.#isMoving = true;
    target.focus({ preventScroll: true });
    this.#isMoving = false;
  }
}
