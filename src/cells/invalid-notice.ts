import { createElement, focusedElement, setAttribute, setText } from '../dom/elements.js';
import { isWorkedByTouch } from '../dom/touch.js';
import type { InputParts } from '../input/parts.js';
import type { Overlay } from '../view/popups/overlay.js';
import type { Portal } from '../view/popups/portal.js';
import type { EditSession } from './editors/session.js';
import type { EditBar } from './edit-bar.js';
import styles from './editors/editor.css?inline';

interface Popup {
  portal: Portal;
  note: HTMLElement;
  /** Unlike the cell's own element, it knows when it has scrolled under frozen cells. */
  overCell: Overlay;
}

/** Shows why the active cell is invalid, why its editor will not close, or that a slow validator is at work. */
export class InvalidNotice {
  readonly #parts: InputParts<EditSession>;
  #popup: Popup | undefined;
  #shown: { reason?: string; anchor?: HTMLElement; control?: HTMLElement | null; isInBar?: boolean } = {};
  /** For a finger, the notice of an open editor is a part of this. */
  #bar: EditBar | undefined;
  #isBarRequested = false;

  constructor(parts: InputParts<EditSession>) {
    this.#parts = parts;
    const { view, sheet } = parts;
    view.frame.element.addEventListener('focusin', () => this.update());
    view.frame.element.addEventListener(
      'focusout',
      ({ relatedTarget }) => parts.session.isOpen || this.update(Boolean(relatedTarget) && parts.focus.isWithin),
    );
    sheet.hooks.add('afterInvalid', (_value: unknown, _row: number, _col: number, reason: string) =>
      view.frame.announce(reason),
    );
    sheet.hooks.add('afterError', (error: unknown) => {
      if (error instanceof RangeError && error.cause)
        import('./limit-notice.js').then(
          ({ showLimitNotice }) => showLimitNotice(parts, error.cause),
          (failure: unknown) => sheet.report(failure),
        );
    });
  }

  update(hasFocus?: boolean): void {
    const { view, selection, session, focus, sheet } = this.#parts;
    const { active } = selection;
    const cell = active && view.table.cellAt(active.row, active.col);
    const stored =
      cell?.properties?.valid === false && (hasFocus ?? focus.isWithin) ? cell.properties.invalidReason : undefined;
    const reason = session.isWaiting ? sheet.phrase('Checking…') : session.isOpen ? session.refusal : stored;
    const isInBar = this.#updateBar(reason);
    if (reason && cell) (this.#popup ??= this.#createPopup()).overCell.show(active.row, active.col);
    else this.#popup?.overCell.hide();
    const isInPlace = cell?.element === this.#shown.anchor && isInBar === this.#shown.isInBar;
    if (reason === this.#shown.reason && (!reason || isInPlace)) return;

    const control = session.refusal && !focus.isOnField ? focusedElement(focus.field) : undefined;
    for (const [element, text] of [[this.#shown.control], [control, reason]] as const) {
      if (element) setAttribute(element, 'aria-invalid', text && 'true');
      if (element) setAttribute(element, 'aria-description', text);
    }
    this.#shown = { reason, anchor: cell?.element, control, isInBar };
    if (!reason || !cell || isInBar) return this.#popup?.portal.hide();

    const { portal, note, overCell } = this.#popup as Popup;
    setText(note, reason);
    note.classList.toggle('ht-pending', session.isWaiting);
    // A popup editor may have flipped to lie above its cell, and the note must not cover it.
    const { container } = (session.isOpen ? session.editor : {}) as { container?: Element };
    const anchor = container?.matches?.('.ht-in-portal') ? container : overCell.box;
    portal.show(anchor, { placement: 'top-start', gap: 4, passive: true });
  }

  /** Returns whether the bar shows. Its code starts to load when a finger first selects a cell. */
  #updateBar(reason: string | undefined): boolean {
    const { view, selection, session, sheet } = this.#parts;
    const isByTouch = isWorkedByTouch(view.frame.element);
    if (isByTouch && selection.active && !this.#isBarRequested) {
      this.#isBarRequested = true;
      import('./edit-bar.js').then(
        ({ EditBar }) => {
          this.#bar = new EditBar(this.#parts);
          if (session.isOpen) this.update();
        },
        (error: unknown) => sheet.report(error),
      );
    }
    if (isByTouch && session.isOpen) this.#bar?.show(reason);
    else this.#bar?.hide();
    return this.#bar?.isShown ?? false;
  }

  #createPopup(): Popup {
    const { view } = this.#parts;
    const note = createElement(view.frame.element, 'div', 'ht-notice');
    view.mount.addStyles(styles);
    return { note, portal: view.portals.create(note), overCell: view.overlays.create() };
  }
}
