import {
  clamp,
  createElement,
  hasCoarsePointer,
  setAttribute,
  setText,
  type CellValue,
  type Grid,
} from '../../../kit/index.js';
import { box, button } from './controls.js';
import type { ListedValue } from './listed-values.js';

/** The height of a row in pixels, which the style sheet takes from here, and how many rows are in view. */
const FOR_MOUSE = { rowHeight: 26, visibleRows: 6 };
const FOR_FINGER = { rowHeight: 44, visibleRows: 4 };
/** Browsers are inexact in taller elements. Values beyond it are reached by searching. */
const MOST_LISTED = 100_000;

let lists = 0;

/** A column's values, to be searched and ticked. Only those in view are in the DOM. */
export class ValueList {
  readonly element: HTMLElement;
  /** Whether a person has searched or ticked. */
  isTouched = false;
  /** Hears of the text that is searched for. */
  onSearch = (_text: string): void => {};
  readonly #hot: Grid;
  readonly #size: typeof FOR_MOUSE;
  #values: ListedValue[];
  #searched = '';
  readonly #listbox: HTMLElement;
  readonly #status: HTMLElement;
  readonly #options: HTMLElement[];
  #matches: ListedValue[];
  #active = 0;

  /** `expected` is how many values to make room for. */
  constructor(hot: Grid, values: ListedValue[], expected = values.length) {
    const { kit } = hot;
    this.#hot = hot;
    this.#size = hasCoarsePointer(hot.rootWindow) ? FOR_FINGER : FOR_MOUSE;
    this.#values = this.#matches = values;

    const listbox = (this.#listbox = createElement(kit.frame, 'div', 'ht-filter-values', 'listbox'));
    Object.assign(listbox, { tabIndex: 0, ariaMultiSelectable: 'true', ariaLabel: kit.phrase('Filter by value') });
    listbox.id = `ht-filter-values-${++lists}`;
    listbox.style.setProperty('--_row', `${this.#size.rowHeight}px`);
    listbox.style.height = `${clamp(expected, 1, this.#size.visibleRows) * this.#size.rowHeight}px`;
    this.#options = Array.from({ length: this.#size.visibleRows * 3 }, () =>
      listbox.appendChild(createElement(listbox, 'div', '', 'option')),
    );
    listbox.addEventListener('scroll', () => this.#draw());
    listbox.addEventListener('keydown', (event) => this.#onKeyDown(event));
    listbox.addEventListener('click', ({ target }) => {
      const place = (target as Element).ariaPosInSet;
      if (place) this.#toggle(Number(place) - 1);
    });

    const search = createElement(listbox, 'input');
    search.type = 'search';
    search.ariaLabel = search.placeholder = kit.phrase('Search');
    search.addEventListener('input', () => this.#search(search.value));
    search.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' || event.isComposing) return;
      event.preventDefault();
      listbox.focus();
    });

    this.#status = createElement(listbox, 'span', '', 'status');
    // It reads in the direction of its own words, which in a right-to-left grid may be English.
    this.#status.dir = 'auto';
    const all = button(hot, 'Select all', () => this.#tick(this.#matches, true));
    const none = button(hot, 'Clear', () => this.#tick(this.#matches, false));
    this.element = box(hot, 'ht-filter-list', search, listbox, box(hot, 'ht-filter-links', all, none, this.#status));
    this.#tick([], true);
    this.isTouched = false;
  }

  /** The ticked values that match the search, or `undefined` if that is all of them. */
  get chosen(): CellValue[] | undefined {
    const ticked = this.#matches.filter(({ isTicked }) => isTicked);
    return ticked.length === this.#values.length ? undefined : ticked.map(({ value }) => value);
  }

  /** Shows values that have come later. That is no choice of a person's. */
  setValues(values: ListedValue[]): void {
    const { isTouched } = this;
    this.#values = values;
    this.#match();
    this.isTouched = isTouched;
  }

  /** Says `text` in the place of the count, until that changes. */
  say(text: string): void {
    setText(this.#status, text);
  }

  get #count(): number {
    return Math.min(this.#matches.length, MOST_LISTED);
  }

  #search(text: string): void {
    this.#searched = text.trim();
    this.#active = this.#listbox.scrollTop = 0;
    this.#match();
    this.onSearch(this.#searched);
  }

  #match(): void {
    const wanted = this.#searched;
    this.#matches = wanted ? this.#values.filter((listed) => listed.contains(wanted)) : this.#values;
    this.#tick([], true);
  }

  #toggle(index: number): void {
    const entry = this.#matches[(this.#active = index)];
    if (entry) this.#tick([entry], !entry.isTicked);
  }

  #tick(entries: ListedValue[], isTicked: boolean): void {
    for (const entry of entries) entry.isTicked = isTicked;
    this.isTouched = true;
    const count = this.#matches.reduce((sum, entry) => sum + Number(entry.isTicked), 0);
    setText(this.#status, this.#hot.kit.phrase('{count} of {total}', { count, total: this.#matches.length }));
    this.#draw();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const page = this.#size.visibleRows - 1;
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity, ' ': 0 };
    const step = steps[event.key as keyof typeof steps];
    if (step === undefined) return;
    event.preventDefault();
    this.#active = clamp(this.#active + step, 0, this.#count - 1);
    const top = this.#active * this.#size.rowHeight;
    this.#listbox.scrollTop = clamp(this.#listbox.scrollTop, top - page * this.#size.rowHeight, top);
    if (step) this.#draw();
    else this.#toggle(this.#active);
  }

  #draw(): void {
    const listbox = this.#listbox;
    listbox.style.setProperty('--_count', String(this.#count));
    const first = Math.max(0, Math.floor(listbox.scrollTop / this.#size.rowHeight) - this.#size.visibleRows);
    let activeId: string | undefined;
    this.#options.forEach((option, place) => {
      const index = first + place;
      option.hidden = index >= this.#count;
      if (option.hidden) return;
      const { label, isTicked } = this.#matches[index];
      option.id = `${listbox.id}-${index}`;
      option.ariaSelected = String(isTicked);
      option.ariaPosInSet = String(index + 1);
      option.ariaSetSize = String(this.#count);
      option.style.top = `${index * this.#size.rowHeight}px`;
      setText(option, label);
      if (option.classList.toggle('ht-active', index === this.#active)) activeId = option.id;
    });
    setAttribute(listbox, 'aria-activedescendant', activeId);
  }
}
