// This file is loaded when a finger first selects a cell.
import type { Phrase } from '../api/phrase.js';
import { createElement, focusedElement, setText } from '../dom/elements.js';
import { screenBoxOf } from '../dom/zoom.js';
import type { InputParts } from '../input/parts.js';
import { clamp } from '../model/basics/values.js';
import type { OwnPortal } from '../view/popups/portal.js';
import type { EditSession } from './editors/session.js';
import styles from './edit-bar.css?inline';
import editorStyles from './editors/editor.css?inline';
import { editorBoxOf, keepEditorInView } from './keep-in-view.js';

/** A picker takes any of these outside itself as the end of the edit, and saves before Cancel is heard. */
const PRESS_EVENTS = ['pointerdown', 'touchstart', 'touchend', 'mousedown', 'mouseup', 'click'];

const GAP = 6;

function unionOf(rects: DOMRect[]): DOMRect {
  const [left, top] = [Math.min(...rects.map(({ x }) => x)), Math.min(...rects.map(({ y }) => y))];
  const right = Math.max(...rects.map((rect) => rect.right));
  const bottom = Math.max(...rects.map((rect) => rect.bottom));
  return new DOMRect(left, top, right - left, bottom - top);
}

/** `rect`, moved as little as it takes to reach into `bounds`. */
function touching({ x, y, width, height }: DOMRect, bounds: DOMRect): DOMRect {
  const left = clamp(x, bounds.left - width + 1, bounds.right - 1);
  const top = clamp(y, bounds.top - height + 1, bounds.bottom - 1);
  return new DOMRect(left, top, width, height);
}

/** Buttons beside an open editor, for the keys that an on-screen keyboard lacks, and why a value was refused. */
export class EditBar {
  readonly #parts: InputParts<EditSession>;
  readonly #element: HTMLElement;
  readonly #note: HTMLElement;
  readonly #buttons = new Map<HTMLButtonElement, Phrase>();
  readonly #newLine: HTMLButtonElement;
  #portal: OwnPortal | undefined;
  #showing: AbortController | undefined;

  constructor(parts: InputParts<EditSession>) {
    const { view, session, sheet } = parts;
    this.#parts = parts;
    const element = (this.#element = createElement(view.frame.element, 'div', 'ht-edit-bar'));
    element.dataset.hotInput = '';
    this.#note = element.appendChild(createElement(element, 'div', 'ht-notice'));
    this.#addButton('Cancel', () => session.cancel());
    this.#newLine = this.#addButton('New line', () => view.mount.document.execCommand('insertText', false, '\n'));
    this.#addButton('Done', () => session.leave()).className = 'ht-done';
    view.portals.roomToLeave = () => (this.isShown ? element.offsetHeight + GAP : 0);
    // A grid that has been taken out of the page draws no more, and must still let go of the window.
    sheet.hooks.add('afterFinishEditing', () => this.hide());
    // Focus stays in the editor, and so the keyboard stays up.
    element.addEventListener('mousedown', (event) => event.preventDefault());
    for (const type of PRESS_EVENTS)
      element.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }

  get isShown(): boolean {
    return this.#showing !== undefined;
  }

  show(reason: string | undefined): void {
    const { view, session, focus, sheet } = this.#parts;
    setText(this.#note, reason ?? '');
    this.#note.hidden = !reason;
    this.#note.classList.toggle('ht-pending', session.isWaiting);
    const isInTextArea = !focus.isOnField && focusedElement(focus.field)?.localName === 'textarea';
    // Text that is parsed, such as a number, has no use for lines.
    this.#newLine.hidden = !isInTextArea || Boolean(session.editor?.cellProperties.valueParser);
    if (this.#showing) return;

    this.#showing = new AbortController();
    for (const [button, name] of this.#buttons) setText(button, sheet.phrase(name));
    view.mount.addStyles(editorStyles);
    view.mount.addStyles(styles);
    this.#portal ??= view.portals.create(this.#element);
    this.#portal.show({ getBoundingClientRect: () => this.#editorArea() }, { placement: 'top', gap: GAP });
    keepEditorInView(this.#parts, this.#showing.signal);
  }

  hide(): void {
    this.#showing = void this.#showing?.abort();
    this.#portal?.hide();
  }

  #addButton(name: Phrase, action: () => unknown): HTMLButtonElement {
    const button = this.#element.appendChild(createElement(this.#element, 'button'));
    // The keys that they stand for reach everyone who has a Tab key.
    Object.assign(button, { type: 'button', tabIndex: -1 });
    button.addEventListener('click', action);
    this.#buttons.set(button, name);
    return button;
  }

  /** The edited cell with all of its editor, whose list or calendar may be on either side of it. */
  #editorArea(): DOMRect {
    const { view, session } = this.#parts;
    const editor = session.isOpen ? session.editor : undefined;
    const popups = view.portals.contents.filter((content) => content !== this.#element);
    const rects = [editor?.TD, editorBoxOf(this.#parts), editor?.preventCloseElement, ...popups]
      .flatMap((element) => (element?.checkVisibility({ opacityProperty: true }) ? screenBoxOf(element) : []))
      .filter(({ height }) => height > 0);
    const frame = screenBoxOf(view.frame.element);
    // Cancel stays at hand when the cell has been scrolled away.
    return rects.length ? touching(unionOf(rects), frame) : frame;
  }
}
