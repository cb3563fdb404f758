import { createElement, type Grid } from '../../kit/index.js';
import styles from './notice.css?inline';

/** The bar above the table that tells how a file is loading, what was odd in it, or why it failed. */
export class Notice {
  readonly #hot: Grid;
  readonly #holder: HTMLElement;

  constructor(hot: Grid) {
    this.#hot = hot;
    this.#holder = createElement(hot.kit.frame, 'div', 'ht-tokens ht-notices');
    hot.kit.addStyles(styles);
  }

  /** Gives a function that moves the bar. */
  showProgress(name: string): (fraction: number) => void {
    const text = this.#hot.kit.phrase('Loading {name}…', { name });
    const bar = this.#create('progress');
    bar.ariaLabel = text;
    this.#show('loading', this.#create('span', text), bar);
    this.#hot.kit.announce(text);
    return (fraction) => void (bar.value = fraction);
  }

  showWarnings(warnings: string[]): void {
    if (!warnings.length) return this.remove();
    const list = this.#create('ul');
    list.append(...warnings.map((warning) => this.#create('li', warning)));
    list.tabIndex = 0;
    this.#show('warning', list, this.#dismissButton());
    this.#hot.kit.announce(warnings[0]);
  }

  showError(name: string, reason: string): void {
    const text = this.#create('span', this.#hot.kit.phrase('Could not load {name}: {reason}', { name, reason }));
    text.setAttribute('role', 'alert');
    this.#show('error', text, this.#dismissButton());
  }

  remove(): void {
    const hadFocus = this.#holder.matches(':focus-within');
    this.#holder.remove();
    if (hadFocus) this.#hot.kit.focusField.focus({ preventScroll: true });
  }

  #create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, textContent = ''): HTMLElementTagNameMap[Tag] {
    return Object.assign(createElement(this.#holder, tag), { textContent });
  }

  #dismissButton(): HTMLElement {
    const button = this.#create('button', this.#hot.kit.phrase('Dismiss'));
    button.type = 'button';
    button.addEventListener('click', () => this.remove());
    return button;
  }

  #show(kind: string, ...content: HTMLElement[]): void {
    const bar = createElement(this.#holder, 'div', `ht-file-notice ht-file-${kind}`);
    bar.part.add('notice', `notice-${kind}`);
    bar.append(...content);
    this.#holder.replaceChildren(bar);
    this.#hot.kit.frame.before(this.#holder);
  }
}
