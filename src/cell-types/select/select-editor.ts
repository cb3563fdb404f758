import { BaseEditor, createElement, EditorBox, stringify, type CellValue } from '../../kit/index.js';
import { knownOptions, loadOptions, Options } from './options.js';

/** The browser's own `<select>`, over the cell. */
export class SelectEditor extends BaseEditor {
  declare select: HTMLSelectElement;
  declare private box: EditorBox;
  /** What each `<option>` stands for. */
  #values: CellValue[] = [];
  #awaited: Promise<Options> | undefined;

  override init(): void {
    this.box = new EditorBox(this);
    this.select = this.box.container.appendChild(createElement(this.box.container, 'select', 'htSelectEditor'));
  }

  override getInitialValue(): CellValue {
    return this.originalValue;
  }

  getValue(): CellValue {
    return this.#values[this.select.selectedIndex] ?? null;
  }

  setValue(value: CellValue): void {
    const options = loadOptions(this.cellProperties);
    if (options instanceof Options) return this.#fill(options, value);
    this.#fill(knownOptions(this.cellProperties), value);
    this.#awaited = options;
    options.then(
      (loaded) => this.#awaited === options && this.#fill(loaded, this.getValue()),
      (error) => this.#awaited === options && this.hot.kit.report(error, { row: this.row, col: this.col }),
    );
  }

  open(): void {
    this.select.ariaLabel = this.hot.kit.describeCell(this.row, this.col);
    this.box.show();
  }

  close(): void {
    this.#awaited = undefined;
    this.box.hide();
  }

  override focus(): void {
    this.select.focus({ preventScroll: true });
  }

  /** A value that is not among the options gets one of its own, so that opening and closing changes nothing. */
  #fill(options: Options, value: CellValue): void {
    const { select } = this;
    const current = options.withKey(value) ?? { key: value, label: stringify(value) };
    const all = options.all.includes(current) ? options.all : [current, ...options.all];
    this.#values = all.map((option) => (option === current ? value : option.key));
    select.replaceChildren();
    for (const { key, label } of all) {
      select.append(Object.assign(createElement(select, 'option'), { value: stringify(key), textContent: label }));
    }
    select.selectedIndex = all.indexOf(current);
  }
}
