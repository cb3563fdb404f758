import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { stringify, type Grid } from '../../kit/index.js';
import { announcePassing } from '../arranging.js';
import { icon } from '../icons.js';

/** The pause in typing after which a server is asked. An array is searched at every key. */
const SERVER_PAUSE_MS = 250;

/** The field that sets `quickFilter`. */
export class SearchField {
  readonly #hot: Grid;
  readonly #update: () => void;
  /** What was typed, until the setting has caught up. */
  #typed: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(hot: Grid, update: () => void) {
    this.#hot = hot;
    this.#update = update;
  }

  render(): TemplateResult {
    const label = this.#hot.kit.phrase('Search');
    return html`
      <span class="ht-search ${this.#typed === undefined ? '' : 'ht-busy'}">
        ${icon('search')}
        <input
          type="search"
          class="ht-field"
          part="search-field"
          autocomplete="off"
          spellcheck="false"
          aria-label=${label}
          placeholder=${label}
          .value=${live(this.#text)}
          @input=${({ target }: Event) => this.#take((target as HTMLInputElement).value)}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
        />
      </span>
    `;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#typed = undefined;
  }

  get #text(): string {
    return this.#typed ?? stringify(this.#hot.getSettings().quickFilter);
  }

  #take(text: string): void {
    this.stop();
    this.#typed = text;
    if (this.#hot.kit.records.isArray) void this.#search(text);
    else this.#timer = setTimeout(() => void this.#search(text), SERVER_PAUSE_MS);
    this.#update();
  }

  async #search(text: string): Promise<void> {
    await this.#hot.getPlugin('quickFilter').search(text);
    if (this.#typed !== text) return;
    this.#typed = undefined;
    this.#update();
    announcePassing(this.#hot);
  }

  #onKey(event: KeyboardEvent): void {
    const hot = this.#hot;
    if (event.isComposing) return;
    if (event.key === 'Escape' && this.#text) this.#take('');
    else if (event.key === 'ArrowDown') hot.kit.focusField.focus({ preventScroll: true });
    // Enter must not submit a form that the grid is in.
    else if (event.key !== 'Enter') return;
    event.preventDefault();
  }
}
