import { html, nothing, render, type TemplateResult } from 'lit';
import { describeParameter, parameterAt } from '../../../formulas/functions/define.js';
import type { Sheet } from '../../../formulas/graph/sheet.js';
import { createElement, sequence, setAttribute, type Grid, type Portal } from '../../../kit/index.js';
import { callAt, replaceText, wordAt, type TextField } from './caret.js';

const MOST_OPTIONS = 8;
const ADDRESS = /^[a-z]{1,3}\d+$/i;

interface Option {
  label: string;
  /** What takes the place of the word. */
  text: string;
  parameters?: string;
}

let lists = 0;

/** The popup under a formula: the names that go on from the word at the caret, or else the parameters of the open call. */
export class Completion {
  readonly #hot: Grid;
  readonly #sheet: Sheet;
  readonly #field: TextField;
  readonly #popup: HTMLElement;
  readonly #portal: Portal;
  readonly #id = `ht-formula-options-${lists++}`;
  #options: Option[] = [];
  #active = 0;
  #word = '';
  /** The text at which Escape closed the list. */
  #dismissed: string | undefined;

  constructor(hot: Grid, sheet: Sheet, field: TextField) {
    this.#hot = hot;
    this.#sheet = sheet;
    this.#field = field;
    this.#popup = createElement(field, 'div', 'ht-formula-popup');
    this.#popup.dir = 'ltr';
    this.#popup.dataset.hotInput = '';
    // Focus stays in the field.
    this.#popup.addEventListener('mousedown', (event) => event.preventDefault());
    this.#portal = hot.kit.createPortal(this.#popup);
  }

  /** A list opens only on typing, and not when the caret is moved or a reference is pointed at. */
  update(isTyped: boolean): void {
    const { value, selectionStart: caret, selectionEnd } = this.#field;
    const isOffered = (isTyped || this.#options.length > 0) && caret === selectionEnd && value !== this.#dismissed;
    const word = (isOffered && value[0] === '=' && wordAt(value, caret ?? 0)) || '';
    if (word !== this.#word) this.#active = 0;
    this.#options = word && (isTyped || word === this.#word) ? this.#optionsFor(word).slice(0, MOST_OPTIONS) : [];
    this.#word = word;
    this.#draw();
  }

  takesKey({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const { length } = this.#options;
    if (!length || shiftKey || ctrlKey || metaKey || altKey) return false;
    if (key === 'Enter' || key === 'Tab') {
      this.#accept(this.#options[this.#active]);
    } else if (key === 'Escape') {
      this.#dismissed = this.#field.value;
      this.update(false);
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.#active = (this.#active + (key === 'ArrowDown' ? 1 : length - 1)) % length;
      this.#draw();
    } else {
      return false;
    }
    return true;
  }

  remove(): void {
    this.#options = [];
    this.#describeField();
    this.#portal.remove();
  }

  #optionsFor(word: string): Option[] {
    const { kit } = this.#hot;
    const { functions, names } = this.#sheet.book;
    const typed = word.toUpperCase();
    if (word[0] === '[') {
      const start = word[1] === '@' ? '[@' : '[';
      return sequence(0, kit.cols.count)
        .map((col) => kit.describeColumn(col))
        .map((label) => ({ label, text: `${start}${label.replace(/[[\]#'@]/g, "'$&")}]` }))
        .filter(({ text }) => text.toUpperCase().startsWith(typed));
    }
    // These are whole as they are, and Enter must save them.
    if (ADDRESS.test(word) || names.has(typed) || typed === 'TRUE' || typed === 'FALSE') return [];
    // The functions are listed with the common ones first, which only the very word goes before.
    const starting = (all: Iterable<string>): string[] =>
      [...all].filter((name) => name.startsWith(typed)).sort((a, b) => Number(b === typed) - Number(a === typed));
    return [
      ...starting(names.keys()).map((label) => ({ label, text: label })),
      ...starting(functions.keys()).map((label) => ({
        label,
        text: `${label}(`,
        parameters: `(${functions.get(label)?.parameters.map(describeParameter).join(', ')})`,
      })),
    ];
  }

  #accept({ text }: Option): void {
    const caret = this.#field.selectionStart ?? 0;
    const start = caret - this.#word.length;
    this.#options = [];
    replaceText(this.#field, start, caret, text);
  }

  #draw(): void {
    const content = this.#options.length ? this.#list() : this.#hint();
    render(content ?? nothing, this.#popup);
    this.#describeField();
    // A hint lets the pointer through to the cells under it.
    const options = { gap: 4, passive: !this.#options.length };
    if (content)
      this.#portal.show(this.#field, { ...options, placement: options.passive ? 'top-start' : 'bottom-start' });
    else this.#portal.hide();
  }

  #describeField(): void {
    const isOpen = this.#options.length > 0;
    setAttribute(this.#field, 'aria-autocomplete', isOpen ? 'list' : undefined);
    setAttribute(this.#field, 'aria-controls', isOpen ? this.#id : undefined);
    setAttribute(this.#field, 'aria-activedescendant', isOpen ? `${this.#id}-${this.#active}` : undefined);
  }

  #list(): TemplateResult {
    return html`<div id=${this.#id} role="listbox" aria-label=${this.#hot.kit.phrase('Suggestions')}>
      ${this.#options.map(
        (option, index) =>
          html`<div
            id="${this.#id}-${index}"
            role="option"
            aria-selected=${index === this.#active}
            @click=${() => this.#accept(option)}
          >
            <b>${option.label}</b>${option.parameters}
          </div>`,
      )}
    </div>`;
  }

  #hint(): TemplateResult | undefined {
    const { value, selectionStart } = this.#field;
    const call = value[0] === '=' ? callAt(value, selectionStart ?? 0) : undefined;
    const definition = call && this.#sheet.book.functions.get(call.name);
    if (!definition) return undefined;
    const current = parameterAt(definition, call.argument);
    const parameters = definition.parameters.map((parameter, index) => {
      const text = describeParameter(parameter);
      return [index ? ', ' : '', parameter === current ? html`<b>${text}</b>` : text];
    });
    return html`<div class="ht-formula-hint">${call.name}(${parameters})</div>`;
  }
}
