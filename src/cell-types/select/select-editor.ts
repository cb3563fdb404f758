import { BaseEditor, createElement, EditorBox, stringify, type CellValue } from '../../kit/index.js';
import type { Options } from '../lists/options.js';
import { askSelectOptions, knownSelectOptions } from './select-options.js';

/** The browser's own `<select>`, over the cell. */
export class SelectEditor extends BaseEditor {
  static override EDITOR_TYPE = 'select';

  declare select: HTMLSelectElement;
  declare private editorBox: EditorBox;
  /** What each `<option>` stands for. */
  #values: CellValue[] = [];
  /** Tells the answer for this edit from a late one for an earlier edit. */
  #request: object | undefined;

  override init(): void {
    this.editorBox = new EditorBox(this);
    this.select = this.editorBox.container.appendChild(
      createElement(this.editorBox.container, 'select', 'htSelectEditor'),
    );
  }

  override getInitialValue(): CellValue {
    return this.originalValue;
  }

  getValue(): CellValue {
    return this.#values[this.select.selectedIndex] ?? null;
  }

  setValue(value: CellValue): void {
    const request = (this.#request = {});
    this.#fill(knownSelectOptions(this.cellProperties), value);
    askSelectOptions(
      this.cellProperties,
      (options) => this.#request === request && this.#fill(options, this.getValue()),
      (error) => this.#request === request && this.hot.kit.report(error, { row: this.row, col: this.col }),
    );
  }

  open(event?: Event): void {
    this.select.ariaLabel = this.hot.kit.describeCell(this.row, this.col);
    this.editorBox.show();
    try {
      // A click on the cell's arrow asks for the list, and not for a second arrow.
      if (event?.type === 'click') this.select.showPicker();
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
