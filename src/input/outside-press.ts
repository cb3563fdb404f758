import type { InputParts } from './parts.js';

/** The pages that hold the iframe of `window`, as far as they are of its origin. */
function documentsAround(window: Window): Document[] {
  const frame = window.frameElement;
  return frame ? [frame.ownerDocument, ...documentsAround(window.parent)] : [];
}

/** A press elsewhere in the page, which saves an open editor and may clear the selection. */
export class OutsidePress {
  readonly #parts: InputParts;
  #lastInside: Event | undefined;
  #beganInEditor = false;
  #listening: AbortController | undefined;

  constructor(parts: InputParts, signal: AbortSignal) {
    this.#parts = parts;
    const { container } = parts.view.mount;
    container.addEventListener('mousedown', (event) => (this.#lastInside = event), { capture: true, signal });
  }

  /** Listens for as long as there is a selection that a press could end, and no longer. */
  watch(isNeeded: boolean): void {
    if (!isNeeded) return (this.#listening = void this.#listening?.abort());
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    const { session, view } = this.#parts;
    const { document } = view.mount;
    const note = (event: Event): unknown => (this.#beganInEditor = session.owns(event));
    document.addEventListener('pointerdown', note, { capture: true, signal });
    document.addEventListener('mousedown', (event) => this.#onPress(event), { signal });
    // A toolbar around an iframe may keep focus where it is, and then only its press tells that the edit is over.
    const outerDocuments = documentsAround(view.mount.window);
    // Those pages outlive this one, and must not keep it alive.
    if (outerDocuments.length) view.mount.window.addEventListener('pagehide', () => this.watch(false), { signal });
    for (const outer of outerDocuments)
      outer.addEventListener('mousedown', (event) => session.isOpen && this.#onPressAround(event), { signal });
  }

  #onPressAround(event: MouseEvent): void {
    const { session } = this.#parts;
    if (!session.owns(event)) session.leave();
  }

  #onPress(event: MouseEvent): void {
    const { session, selection, sheet, view, focus } = this.#parts;
    // A picker has answered this very press by finishing. The grid has focus again, and must keep it.
    if (event.isTrusted && this.#beganInEditor && !session.isOpen) return event.preventDefault();
    const target = event.composedPath()[0] as HTMLElement;
    const { documentElement } = view.mount.document;
    const isOnPageScrollbar =
      event.isTrusted &&
      target === documentElement &&
      (event.clientX >= documentElement.clientWidth || event.clientY >= view.mount.window.innerHeight - 1);
    if (event === this.#lastInside || session.owns(event) || isOnPageScrollbar) return;

    const { outsideClickDeselects } = sheet.settings;
    const deselects =
      typeof outsideClickDeselects === 'function' ? outsideClickDeselects(target) : outsideClickDeselects;
    session.leave(() => {
      if (!deselects) return;
      selection.clear();
      focus.release();
    });
    // The value was refused: the editor keeps focus.
    if (session.isOpen && !session.isWaiting) event.preventDefault();
  }
}
