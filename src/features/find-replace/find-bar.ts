import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Phrase } from '../../kit/index.js';
import { iconButton } from '../icons.js';
import type { FindReplace } from './find-replace.js';
import type { FindQuery } from './query.js';

/** What the bar shows, beside the query. */
export interface FindBarState {
  canReplace: boolean;
  isReplacing: boolean;
  replacement: string;
  /** The count of matches, or the outcome of replacing them. */
  status: string;
}

const textIn = ({ target }: Event): string => (target as HTMLInputElement).value;

/** Enter in a field does its work, and submits no form. */
function onEnter(action: (event: KeyboardEvent) => unknown): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    action(event);
  };
}

export function findBar(plugin: FindReplace, query: FindQuery, state: FindBarState): TemplateResult {
  const { kit } = plugin.hot;
  const option = (key: 'matchCase' | 'wholeCell', english: Phrase): TemplateResult => html`
    <label>
      <input
        type="checkbox"
        .checked=${live(Boolean(query[key]))}
        @change=${() => plugin.find({ ...query, [key]: !query[key] })}
      />
      ${kit.phrase(english)}
    </label>
  `;
  const button = (english: Phrase, action: () => unknown): TemplateResult =>
    html`<button type="button" class="ht-tool" @click=${action}>${kit.phrase(english)}</button>`;
  const replacing = (): TemplateResult => html`
    <div class="ht-tool-group ht-replacing">
      <input
        class="ht-field"
        part="replace-field"
        autocomplete="off"
        spellcheck="false"
        aria-label=${kit.phrase('Replace with')}
        placeholder=${kit.phrase('Replace with')}
        .value=${live(state.replacement)}
        @input=${(event: Event) => (state.replacement = textIn(event))}
        @keydown=${onEnter(() => plugin.replace(state.replacement))}
      />
      ${button('Replace', () => plugin.replace(state.replacement))}
      ${button('Replace all', () => plugin.replaceAll(state.replacement))}
    </div>
  `;

  return html`
    <div class="ht-tool-group ht-finding">
      <input
        class="ht-field"
        part="find-field"
        autocomplete="off"
        spellcheck="false"
        enterkeyhint="search"
        aria-label=${kit.phrase('Find')}
        placeholder=${kit.phrase('Find')}
        .value=${live(query.text)}
        @input=${(event: Event) => plugin.find({ ...query, text: textIn(event) })}
        @keydown=${onEnter(({ shiftKey }) => (shiftKey ? plugin.previous() : plugin.next()))}
      />
      ${iconButton('up', kit.phrase('Previous match'), () => plugin.previous())}
      ${iconButton('down', kit.phrase('Next match'), () => plugin.next())}
    </div>
    ${state.isReplacing && state.canReplace ? replacing() : nothing}
    <div class="ht-find-options">${option('matchCase', 'Match case')} ${option('wholeCell', 'Whole cell')}</div>
    <span class="ht-find-status" role="status">${state.status}</span>
    ${iconButton('close', kit.phrase('Close'), () => plugin.close())}
  `;
}
