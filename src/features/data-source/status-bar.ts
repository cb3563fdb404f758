import { html, nothing, type TemplateResult } from 'lit';
import { reasonIn, litBars, type Bar, type Grid, type Phrase } from '../../kit/index.js';
import type { Connection } from './connection.js';

/** The words of an error in a person's language. They have no need of the library's name. */
export const reasonOf = ({ kit }: Grid, error: unknown): string => kit.phrase(reasonIn(error) as Phrase);

/** The bar under the table that tells of failures and of long fetches. It takes no room while all is well. */
export class StatusBar {
  readonly #connection: Connection;
  readonly #bar: Bar;
  /** Why a copy, a paste or a write was not done. */
  #refusal: unknown;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#bar = litBars(connection.hot.kit).add({
      name: 'source-status',
      place: 'bottom',
      render: () => this.#render(),
    });
  }

  update(): void {
    this.#bar.update();
  }

  remove(): void {
    this.#bar.remove();
  }

  /** A key has no caller to tell that it could not have its rows, so the bar tells the person. */
  noteError(error: unknown): void {
    if ((error as Error | undefined)?.cause !== 'missing rows') return;
    this.#refusal = error;
    this.update();
  }

  #render(): unknown {
    const notices = [this.#saveNotice(), this.#rowsNotice(), this.#refusalNotice()];
    return notices.some(Boolean) ? notices : nothing;
  }

  #saveNotice(): TemplateResult | undefined {
    const { hot, editing } = this.#connection;
    const failure = editing.saves.failed.at(-1)?.failure;
    if (!failure) return undefined;
    return failureNotice(hot.kit.phrase('Could not save: {reason}', { reason: reasonOf(hot, failure) }), [
      this.#button('Retry', () => editing.saves.retry()),
      this.#button('Revert', () => editing.revert()),
    ]);
  }

  #rowsNotice(): TemplateResult | undefined {
    const { hot, served, store } = this.#connection;
    const { failure, progress } = served;
    if (failure !== undefined) {
      const text = hot.kit.phrase('Could not load rows: {reason}', { reason: reasonOf(hot, failure) });
      return failureNotice(text, [this.#button('Retry', () => served.retry())]);
    }
    const text = hot.kit.phrase('Loading rows…');
    if (progress !== undefined) {
      const meter = html`<progress aria-label=${text} value=${progress}></progress>`;
      return loadingNotice(text, [meter, this.#button('Cancel', () => served.cancelLoads())]);
    }
    // Without columns there are no placeholders to show that rows are on their way.
    return store.root.isUnheardOf && !hot.countCols() ? loadingNotice(text, []) : undefined;
  }

  #refusalNotice(): TemplateResult | undefined {
    if (this.#refusal === undefined) return undefined;
    return failureNotice(reasonOf(this.#connection.hot, this.#refusal), [
      this.#button('Dismiss', () => (this.#refusal = undefined)),
    ]);
  }

  #button(label: Phrase, action: () => unknown): TemplateResult {
    const { hot, changed } = this.#connection;
    const onClick = (): void => {
      action();
      changed();
    };
    return html`<button type="button" @click=${onClick}>${hot.kit.phrase(label)}</button>`;
  }
}

function failureNotice(text: string, controls: TemplateResult[]): TemplateResult {
  return html`<div class="ht-source-notice ht-source-failure" part="notice notice-error">
    <span role="alert">${text}</span>${controls}
  </div>`;
}

function loadingNotice(text: string, controls: TemplateResult[]): TemplateResult {
  return html`<div class="ht-source-notice" part="notice notice-loading">
    <span role="status">${text}</span>${controls}
  </div>`;
}
