// This file, the calendar and date-fns are loaded when a date cell is first selected.
import {
  focusablesIn,
  focusedElement,
  isReal,
  midnightOf,
  setAttribute,
  type Portal,
  type WallTime,
} from '../../kit/index.js';
import { Calendar } from './calendar.js';
import styles from './calendar.css?inline';
import type { FieldEditor } from './field-editor.js';
import { readLoosely } from './notation.js';
import { DATES, daySetting } from './rules.js';

/** Ties a calendar to the editor's text field, so that each follows the other. */
export class CalendarPopup {
  readonly #editor: FieldEditor;
  readonly #anchor: HTMLElement;
  readonly #calendar: Calendar;
  readonly #portal: Portal;

  constructor(editor: FieldEditor, anchor: HTMLElement, write: (day: WallTime) => void) {
    const { hot, TEXTAREA: field } = editor;
    this.#editor = editor;
    this.#anchor = anchor;
    this.#calendar = new Calendar(hot, { choose: write, finish: () => editor.finishEditing() });
    const { element } = this.#calendar;
    hot.kit.addStyles(styles);
    this.#portal = hot.kit.createPortal(element);
    field.addEventListener('input', () => this.#portal.isOpen && this.#calendar.select(this.#typedDay()));
    element.addEventListener('keydown', (event) => hot.kit.guardEditor(() => this.#onKeyDown(event)));
    // A click leaves focus where it is, so that typing can go on.
    element.addEventListener('mousedown', (event) => {
      editor.enableFullEditMode();
      if (!(event.target as Element).closest('select,input')) event.preventDefault();
    });
  }

  /** `earlyKeys` were pressed while this file was loading. The first of them asked to enter the calendar. */
  show(earlyKeys: KeyboardEvent[]): void {
    const { cellProperties, hot } = this.#editor;
    this.#calendar.open(cellProperties, this.#typedDay(), daySetting(cellProperties, 'defaultDate'));
    this.#portal.show(this.#anchor, { gap: 4 });
    this.#describeField(true);
    if (earlyKeys.length) this.enter();
    for (const event of earlyKeys.slice(1)) {
      const Key = (hot.rootWindow as typeof globalThis & Window).KeyboardEvent;
      if (this.#portal.isOpen) focusedElement(this.#calendar.element)?.dispatchEvent(new Key(event.type, event));
    }
  }

  hide(): void {
    this.#portal.hide();
    this.#describeField(false);
  }

  enter(): void {
    this.#editor.enableFullEditMode();
    this.#calendar.focus();
  }

  #typedDay(): WallTime | undefined {
    const time = readLoosely(DATES, this.#editor.TEXTAREA.value, this.#editor.cellProperties);
    return isReal(time) ? midnightOf(time) : undefined;
  }

  #describeField(isOpen: boolean): void {
    const attributes = {
      role: 'combobox',
      'aria-haspopup': 'dialog',
      'aria-expanded': 'true',
      'aria-controls': this.#calendar.element.id,
    };
    for (const [name, value] of Object.entries(attributes))
      setAttribute(this.#editor.TEXTAREA, name, isOpen ? value : undefined);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const target = event.target as HTMLElement;
    const field = this.#editor.TEXTAREA;
    const calendar = this.#calendar;
    if (event.ctrlKey || event.metaKey) return;

    if (key === 'Tab') {
      const stops = focusablesIn(calendar.element);
      (stops[stops.indexOf(target) + (shiftKey ? -1 : 1)] ?? field).focus({ preventScroll: true });
    } else if (target.localName !== 'td') {
      // The buttons, the month and the year keep their keys, which the grid would take as the end of the edit.
      event.stopPropagation();
      if (key !== 'Enter' || target.localName !== 'input') return;
      calendar.focus();
    } else if (key === 'Enter') {
      // The grid goes on to save and move, as after typing.
      if (calendar.chooseActiveDay()) return;
    } else if (key === ' ') {
      if (calendar.chooseActiveDay()) this.#editor.finishEditing();
    } else if (key === 'ArrowUp' && event.altKey) {
      this.#editor.focus();
    } else if (!calendar.move(event)) {
      // The browser types into what has focus once this listener is done.
      if (key.length === 1 || key === 'Backspace' || key === 'Delete') this.#editor.focus();
      if (key.length === 1 || key === 'Delete') field.select();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
}
