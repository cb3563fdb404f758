import { render } from 'lit';
import { createElement, focusablesIn, focusedElement, type Grid, type Portal } from '../../kit/index.js';

export interface PanelContent {
  label: string;
  render(): unknown;
}

/** The popup under a button of the toolbar. One is open at a time. */
export class Panel {
  readonly #element: HTMLElement;
  readonly #portal: Portal;
  readonly #onToggle: () => void;
  #shown: { content: PanelContent; opener: HTMLElement; life: AbortController } | undefined;

  constructor({ kit }: Grid, onToggle: () => void) {
    this.#onToggle = onToggle;
    this.#element = createElement(kit.frame, 'div', 'ht-panel', 'dialog');
    this.#element.tabIndex = -1;
    this.#element.addEventListener('keydown', (event) => this.#onKey(event));
    this.#portal = kit.createPortal(this.#element, 'toolbar-panel');
  }

  /** The label of what is open. */
  get label(): string | undefined {
    return this.#shown?.content.label;
  }

  toggle(opener: HTMLElement, content: PanelContent): void {
    const wasOpen = this.#shown?.opener === opener;
    this.close();
    if (wasOpen) return;
    const life = new AbortController();
    this.#shown = { content, opener, life };
    this.#element.ariaLabel = content.label;
    this.update();
    this.#portal.show(opener, { placement: 'bottom-end', gap: 4 });
    focusablesIn(this.#element)[0]?.focus({ preventScroll: true });
    const closeIfOutside = (event: Event): void => {
      if (!event.composedPath().some((node) => node === opener || node === this.#element)) this.close();
    };
    opener.ownerDocument.addEventListener('pointerdown', closeIfOutside, { capture: true, signal: life.signal });
    this.#onToggle();
  }

  update(): void {
    if (this.#shown) render(this.#shown.content.render(), this.#element);
  }

  close(): void {
    if (!this.#shown) return;
    const { opener, life } = this.#shown;
    this.#shown = undefined;
    life.abort();
    if (this.#element.matches(':focus-within')) opener.focus({ preventScroll: true });
    this.#portal.hide();
    this.#onToggle();
  }

  remove(): void {
    this.close();
    this.#portal.remove();
  }

  /** Tab and the arrows go round its controls, and Escape closes it. */
  #onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, Tab: event.shiftKey ? -1 : 1 }[event.key];
    if (!step && event.key !== 'Escape') return;
    event.preventDefault();
    if (!step) return this.close();
    const controls = focusablesIn(this.#element);
    const at = controls.indexOf(focusedElement(this.#element) as HTMLElement);
    controls.at((at + step) % controls.length)?.focus();
  }
}
