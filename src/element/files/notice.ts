import { html, nothing, type TemplateResult } from 'lit';
import type { Bar, Grid } from '../../kit/index.js';
import { encodingChooser, type EncodingChoice } from './encodings.js';
import styles from './notice.css?inline';

const notices = new WeakMap<Grid, Notice>();

/** The bar above the table that tells how a file is loading, what was odd in it, or why it failed. */
export class Notice {
  readonly #hot: Grid;
  #bar: Bar | undefined;

  static of(hot: Grid): Notice {
    if (!notices.has(hot)) notices.set(hot, new Notice(hot));
    return notices.get(hot) as Notice;
  }

  private constructor(hot: Grid) {
    this.#hot = hot;
    hot.kit.addStyles(styles);
  }

  /** Gives a function that moves the bar. */
  showProgress(name: string, cancel: () => void): (fraction: number) => void {
    const { kit } = this.#hot;
    const text = kit.phrase('Loading {name}…', { name });
    let done: number | undefined;
    const bar = this.#show(
      'loading',
      () => html`
        <span>${text}</span>
        <progress aria-label=${text} value=${done ?? nothing}></progress>
        <button type="button" @click=${cancel}>${kit.phrase('Cancel')}</button>
      `,
    );
    kit.announce(text);
    return (fraction) => {
      done = fraction;
      bar.update();
    };
  }

  showWarnings(warnings: string[], encoding?: EncodingChoice): void {
    if (!warnings.length && !encoding) return this.remove();
    const { kit } = this.#hot;
    this.#show(
      'warning',
      () => html`
        <ul tabindex="0">
          ${warnings.map((warning) => html`<li>${warning}</li>`)}
        </ul>
        ${encoding?.isOpen() ? encodingChooser(encoding, kit) : nothing} ${this.#dismissButton()}
      `,
    );
    if (warnings.length) kit.announce(warnings[0]);
  }

  showError(name: string, reason: string): void {
    const text = this.#hot.kit.phrase('Could not load {name}: {reason}', { name, reason });
    this.#show('error', () => html`<span role="alert">${text}</span>${this.#dismissButton()}`);
  }

  update(): void {
    this.#bar?.update();
  }

  remove(): void {
    if (!this.#bar) return;
    const hadFocus = this.#bar.element.matches(':focus-within');
    this.#bar.remove();
    this.#bar = undefined;
    if (hadFocus) this.#hot.kit.focusField.focus({ preventScroll: true });
  }

  #dismissButton(): TemplateResult {
    return html`<button type="button" @click=${() => this.remove()}>${this.#hot.kit.phrase('Dismiss')}</button>`;
  }

  #show(kind: string, content: () => TemplateResult): Bar {
    this.remove();
    const render = (): TemplateResult =>
      html`<div class="ht-file-notice ht-file-${kind}" part="notice notice-${kind}">${content()}</div>`;
    this.#bar = this.#hot.kit.bars.add({ name: 'file', place: 'top', order: -10, render });
    return this.#bar;
  }
}
