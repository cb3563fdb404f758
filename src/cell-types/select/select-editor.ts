import { BaseEditor, createElement, EditorBox, stringify, type CellValue } from '../../kit/index.js';
import type { Options } from '../lists/options.js';
import { askSelectOptions, knownSelectOptions } from './select-options.js';
import { TypeAhead } from './type-ahead.js';

/** The browser's own `<select>`, over the cell. */
export class SelectEditor extends BaseEditor {
  static override EDITOR_TYPE = 'select';

  /** @internal Its value is an option's own, to be stored as it is. */
  readonly hasPickedValue = true;
  declare select: HTMLSelectElement;
  declare private editorBox: EditorBox;
  /** What each `<option>` stands for. */
  #values: CellValue[] = [];
  /** Tells the answer for this edit from a late one for an earlier edit. */
  #request: object | undefined;
  /** The browser's own search would miss the letter that opened the editor in WebKit, and options that come late. */
  #typeAhead: TypeAhead | undefined;
  #hasUnmatchedText = false;

  override init(): void {
    this.editorBox = new EditorBox(this);
    this.select = this.editorBox.container.appendChild(
      createElement(this.editorBox.container, 'select', 'htSelectEditor'),
    );
    this.select.addEventListener('keypress', (event) => this.#onKey(event));
    // Firefox has no `keypress` for a space here.
    this.select.addEventListener('keydown', (event) => event.key === ' ' && this.#onKey(event));
    this.select.addEventListener('beforeinput', ({ data }) => data && this.#type(data));
  }

  override getInitialValue(): CellValue {
    return this.originalValue;
  }

  getValue(): CellValue {
    return this.#values[this.select.selectedIndex] ?? null;
  }

  setValue(value: CellValue): void {
    const request = (this.#request = {});
    this.#typeAhead = undefined;
    this.#fill(knownSelectOptions(this.cellProperties), value);
    askSelectOptions(
      this.cellProperties,
      (options) => this.#request === request && this.#receive(options),
      (error) => this.#request === request && this.hot.kit.report(error, { row: this.row, col: this.col }),
    );
  }

  open(event?: Event): void {
    this.select.ariaLabel = this.hot.kit.describeCell(this.row, this.col);
    this.editorBox.show();
    if (event?.type === 'keydown' && !this.isInFullEditMode()) this.#onKey(event as KeyboardEvent);
    try {
      // A click on the cell's arrow, or a double tap, asks for the list, and not for a second arrow.
      if (event?.type === 'click' || event?.type === 'mouseup') this.select.showPicker();
    } catch {
      // Some browsers cannot, and none will in a frame of another origin.
    }
  }

  close(): void {
    this.#request = undefined;
    this.editorBox.hide();
  }

  override focus(): void {
    this.select.focus({ preventScroll: true });
  }

  #onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, altKey, metaKey } = event;
    // On Windows, AltGr arrives as Control and Alt.
    if ([...key].length !== 1 || metaKey || (ctrlKey && !altKey)) return;
    // A space on its own drops the list down.
    if (key === ' ' && !this.#typeAhead?.isUnderWay) return;
    event.preventDefault();
    this.#type(key);
  }

  #type(text: string): void {
    this.#typeAhead ??= new TypeAhead(this.cellProperties.locale);
    this.#typeAhead.add(text);
    this.#hasUnmatchedText = !this.#pickTyped();
  }

  /** Returns whether an option matches what was typed. */
  #pickTyped(): boolean {
    const { select } = this;
    const labels = [...select.options].map(({ text }) => text);
    const index = this.#typeAhead?.find(labels, select.selectedIndex) ?? -1;
    if (index >= 0 && index !== select.selectedIndex) {
      select.selectedIndex = index;
      for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
    }
    return index >= 0;
  }

  #receive(options: Options): void {
    this.#fill(options, this.getValue());
    if (this.#hasUnmatchedText) this.#hasUnmatchedText = !this.#pickTyped();
  }

  /** A value that is not among the options gets one of its own, so that opening and closing changes nothing. */
  #fill(options: Options, value: CellValue): void {
    const { select } = this;
    const text = stringify(value);
    const current = options.list.find(({ key }) => stringify(key) === text) ?? { key: value, label: text };
    const all = options.list.includes(current) ? options.list : [current, ...options.list];
    this.#values = all.map((option) => (option === current ? value : option.key));
    select.replaceChildren();
    for (const { key, label } of all) {
      select.append(Object.assign(createElement(select, 'option'), { value: stringify(key), textContent: label }));
    }
    select.selectedIndex = all.indexOf(current);
  }
}
