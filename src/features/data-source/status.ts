import { html, nothing, type TemplateResult } from 'lit';
import { messageOf, type Grid, type Phrase } from '../../kit/index.js';

export interface Status {
  /** Nothing has come yet, and there are no columns to show placeholders in. */
  isBlank: boolean;
  progress: number | undefined;
  loadFailure: unknown;
  saveFailure: unknown;
  /** Why a copy, a paste or a write was not done. */
  refusal: unknown;
}

export interface StatusActions {
  retryRows(): void;
  retrySaves(): void;
  revert(): void;
  cancel(): void;
  dismiss(): void;
}

/** The words of an error for a person, who has no need of the library's name. */
export const reasonOf = (error: unknown): string => messageOf(error).replace(/^hot-grid: /, '');

/** What the bar under the table says. There is no bar while all is well. */
export function renderStatus({ kit }: Grid, status: Status, actions: StatusActions): unknown {
  const { isBlank, progress, loadFailure, saveFailure, refusal } = status;
  const button = (label: Phrase, action: () => void): TemplateResult =>
    html`<button type="button" @click=${action}>${kit.phrase(label)}</button>`;
  const failure = (text: string, ...buttons: TemplateResult[]): TemplateResult =>
    html`<div class="ht-source-notice ht-source-failure" part="notice notice-error">
      <span role="alert">${text}</span>${buttons}
    </div>`;
  const loading = (...rest: TemplateResult[]): TemplateResult =>
    html`<div class="ht-source-notice" part="notice notice-loading">
      <span role="status">${kit.phrase('Loading rows…')}</span>${rest}
    </div>`;

  const notices: TemplateResult[] = [];
  if (saveFailure !== undefined) {
    const text = kit.phrase('Could not save: {reason}', { reason: reasonOf(saveFailure) });
    notices.push(failure(text, button('Retry', actions.retrySaves), button('Revert', actions.revert)));
  }
  if (loadFailure !== undefined) {
    const text = kit.phrase('Could not load rows: {reason}', { reason: reasonOf(loadFailure) });
    notices.push(failure(text, button('Retry', actions.retryRows)));
  } else if (progress !== undefined) {
    const bar = html`<progress aria-label=${kit.phrase('Loading rows…')} value=${progress}></progress>`;
    notices.push(loading(bar, button('Cancel', actions.cancel)));
  } else if (isBlank) {
    notices.push(loading());
  }
  if (refusal !== undefined) notices.push(failure(reasonOf(refusal), button('Dismiss', actions.dismiss)));
  return notices.length ? notices : nothing;
}
