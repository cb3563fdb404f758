// This file and its styles are loaded when a list cell is first selected.
import { clamp, createElement, sequence, setAttribute, setText, type Phrase } from '../../kit/index.js';
import type { AutocompleteEditor } from './autocomplete-editor.js';
import type { Option } from './options.js';
import styles from './popup.css?inline';

/** Browsers cannot lay out much more than this. A longer list scrolls in proportion. */
const MOST_HEIGHT = 6_000_000;
const SPARE_ROWS = 4;

/** Draws the options of an editor that are in view, and the highlighted one. */
export class Listbox {
  readonly #editor: AutocompleteEditor;
  readonly #list: HTMLElement;
  /** It gives the list its scroll height and, by holding the longest label, its width. */
  readonly #spacer: HTMLElement;
  readonly #note: HTMLElement;
  readonly #rows = new Map<number, HTMLElement>();
  #matches: Option[] | undefined;
  #query = '';
  #rowHeight = 1;
  #height = 0;

  constructor(editor: AutocompleteEditor) {
    const { popup, hot, TEXTAREA } = editor;
    hot.kit.addStyles(styles);
    this.#editor = editor;
    const list = (this.#list = createElement(popup, 'div', 'ht-listbox', 'listbox'));
    this.#spacer = list.appendChild(createElement(popup, 'div', 'ht-list-spacer'));
    this.#note = createElement(popup, 'div', 'ht-list-note');
    popup.append(list, this.#note);
    list.id = `${popup.id}-options`;
    list.tabIndex = -1;
    list.ariaMultiSelectable = String(editor.isMultiple);
    TEXTAREA.setAttribute('aria-controls', list.id);
    list.addEventListener('scroll', () => this.#drawRows());
    list.addEventListener('click', ({ target }) => {
      const index = [...this.#rows].find(([, row]) => row.contains(target as Node))?.[0];
      if (index !== undefined) hot.kit.guardEditor(() => editor.choose(index));
    });
    // Placing the popup may shorten it, which can hide the highlighted option.
    new (hot.rootWindow as Window & typeof globalThis).ResizeObserver(
      () => editor.isOpened() && this.#reveal(),
    ).observe(list);
  }

  draw(): void {
    const { matches, query, status, cellProperties, popup, TEXTAREA, hot } = this.#editor;
    const list = this.#list;
    const notes: Record<typeof status, Phrase> = {
      loading: 'Loading…',
      ready: 'No matches',
      failed: 'The list could not be loaded.',
    };
    const note = matches.length ? '' : hot.kit.phrase(notes[status]);
    setText(this.#note, note);
    this.#note.hidden = !note;
    list.hidden = Boolean(note);
    list.ariaLabel = TEXTAREA.ariaLabel;
    TEXTAREA.ariaExpanded = String(!note);
    popup.classList.add('ht-has-listbox');
    popup.classList.toggle('ht-trimmed', cellProperties.trimDropdown !== false);
    popup.style.setProperty('--_rows', String(cellProperties.visibleRows ?? 10));

    const isNew = matches !== this.#matches || query !== this.#query;
    if (isNew) {
      this.#matches = matches;
      this.#query = query;
      for (const row of this.#rows.values()) row.remove();
      this.#rows.clear();
      setText(
        this.#spacer,
        matches.reduce((longest, { label }) => (label.length > longest.length ? label : longest), ''),
      );
      list.scrollTop = 0;
      if (query && status !== 'loading')
        hot.kit.announce(note || hot.kit.phrase('Options: {count}', { count: matches.length }));
    }
    this.#rowHeight = parseFloat(hot.rootWindow.getComputedStyle(this.#spacer).lineHeight) || 28;
    this.#height = Math.min(matches.length * this.#rowHeight, MOST_HEIGHT);
    this.#spacer.style.height = `${this.#height}px`;
    if (isNew) this.#centre();
    this.#reveal();
  }

  /** How many pixels of options pass for each one that is scrolled. */
  get #pace(): number {
    const whole = this.#editor.matches.length * this.#rowHeight;
    const { clientHeight } = this.#list;
    return whole > MOST_HEIGHT ? (whole - clientHeight) / (MOST_HEIGHT - clientHeight) : 1;
  }

  /** An option that is far down a new list shows with its neighbours on both sides. */
  #centre(): void {
    const { active } = this.#editor;
    const shown = Math.floor(this.#list.clientHeight / this.#rowHeight);
    if (active >= shown) this.#list.scrollTop = ((active - Math.floor(shown / 2)) * this.#rowHeight) / this.#pace;
  }

  #reveal(): void {
    const { active } = this.#editor;
    const list = this.#list;
    if (active >= 0) {
      const top = active * this.#rowHeight;
      const pace = this.#pace;
      list.scrollTop = clamp(list.scrollTop * pace, top + this.#rowHeight - list.clientHeight, top) / pace;
    }
    this.#drawRows();
  }

  #drawRows(): void {
    const editor = this.#editor;
    const { matches, active } = editor;
    if (matches !== this.#matches) return;
    const { scrollTop, clientHeight } = this.#list;
    const offset = scrollTop * this.#pace;
    const first = Math.max(Math.floor(offset / this.#rowHeight) - SPARE_ROWS, 0);
    const end = Math.min(Math.ceil((offset + clientHeight) / this.#rowHeight) + SPARE_ROWS, matches.length);
    const wanted = new Set(sequence(first, end - first));
    if (active >= 0) wanted.add(active);
    for (const [index, row] of this.#rows) if (!wanted.has(index) && this.#rows.delete(index)) row.remove();

    let next: HTMLElement | null = null;
    for (const index of [...wanted].sort((a, b) => b - a)) {
      const row: HTMLElement = this.#rows.get(index) ?? this.#list.insertBefore(this.#createRow(index), next);
      const isChosen = editor.isChosen(matches[index]);
      row.style.top = `${Math.min(index * this.#rowHeight - offset + scrollTop, this.#height - this.#rowHeight)}px`;
      row.ariaSelected = String(editor.isMultiple ? isChosen : index === active);
      row.classList.toggle('ht-active', index === active);
      row.classList.toggle('ht-chosen', isChosen);
      next = row;
    }
    setAttribute(editor.TEXTAREA, 'aria-activedescendant', this.#rows.get(active)?.id);
  }

  #createRow(index: number): HTMLElement {
    const editor = this.#editor;
    const { label } = editor.matches[index];
    const row = createElement(this.#list, 'div', 'ht-option', 'option');
    row.id = `${this.#list.id}-${index}`;
    row.title = label;
    row.ariaPosInSet = String(index + 1);
    row.ariaSetSize = String(editor.matches.length);
    const [start, end] = this.#matchIn(label);
    if (start === end) {
      row.append(label);
    } else {
      const match = createElement(row, 'strong');
      match.append(label.slice(start, end));
      row.append(label.slice(0, start), match, label.slice(end));
    }
    this.#rows.set(index, row);
    return row;
  }

  /** Where the typed text is in a label. */
  #matchIn(label: string): [start: number, end: number] {
    const editor = this.#editor;
    const query = editor.fold(editor.query.trim());
    const start = query ? editor.fold(label).indexOf(query) : -1;
    if (start < 0) return [0, 0];
    // Folding changes the length of a few letters, as from ß to ss.
    const placeInLabel = (offset: number): number =>
      sequence(0, label.length + 1).findLast((length) => editor.fold(label.slice(0, length)).length <= offset) ?? 0;
    const isAligned = editor.fold(label).length === label.length;
    const end = start + query.length;
    return isAligned ? [start, end] : [placeInLabel(start), placeInLabel(end)];
  }
}
