import { clamp, foldCase, stringify, type CellValue } from '../../kit/index.js';
import { ComboboxEditor } from './combobox-editor.js';
import type { Listbox } from './listbox.js';
import { askSource, readOptions, type Option, type Options } from './options.js';

/**
 * A text field with a list of options. What is matched and highlighted is kept here, and only drawn by the listbox,
 * so that keys work before that has loaded.
 */
export class AutocompleteEditor extends ComboboxEditor {
  static override EDITOR_TYPE = 'autocomplete';

  /** @internal */
  matches: Option[] = [];
  /** @internal The index in `matches` of the highlighted option, or -1. */
  active = -1;
  /** @internal */
  query = '';
  /** @internal */
  status: 'loading' | 'ready' | 'failed' = 'ready';
  /** @internal */
  isMultiple = false;
  declare private listbox?: Listbox;
  /** Only the answer to the latest question counts. */
  private question = 0;

  override init(): void {
    super.init();
    const { hot } = this;
    this.TEXTAREA.ariaAutoComplete = 'list';
    import('./listbox.js')
      .then(({ Listbox }) => {
        if (hot.isDestroyed) return;
        this.listbox = new Listbox(this);
        this.draw();
      })
      .catch((error) => hot.isDestroyed || hot.kit.report(error));
  }

  /** @internal An option's own value is stored as it is, and not read as typed text. */
  get hasPickedValue(): boolean {
    return this.matches[this.active] !== undefined;
  }

  override getValue(): CellValue {
    const option = this.matches[this.active];
    return option ? option.key : super.getValue();
  }

  override setValue(value: CellValue): void {
    super.setValue(value);
    this.active = -1;
  }

  override open(event?: Event): void {
    const { source } = this.cellProperties;
    // The array may have been changed in place.
    if (Array.isArray(source)) readOptions(source, true);
    super.open(event);
    const text = this.TEXTAREA.value;
    this.queryChoices(text === this.getInitialValue() ? '' : text, this.isInFullEditMode());
  }

  override close(): void {
    this.question++;
    this.matches = [];
    super.close();
  }

  /** Asks the source, and lists what matches `query`. With `showsValue`, the cell's own value is highlighted. */
  queryChoices(query: string, showsValue = false): void {
    const question = ++this.question;
    const { kit } = this.hot;
    Object.assign(this, { query, active: -1, matches: [], status: 'loading' });
    askSource(
      this.cellProperties,
      query,
      (options) => question === this.question && this.list(options, showsValue),
      (error) => {
        if (question !== this.question) return;
        this.status = 'failed';
        this.draw();
        kit.report(error, { row: this.row, col: this.col });
      },
    );
    if (this.status === 'loading') this.draw();
  }

  /** @internal Text as it is compared. */
  fold(text: string): string {
    const { filteringCaseSensitive, locale } = this.cellProperties;
    return filteringCaseSensitive ? text : foldCase(text, locale);
  }

  /** @internal */
  isChosen(option: Option): boolean {
    return stringify(option.key) === stringify(this.originalValue);
  }

  /** @internal */
  choose(index: number): void {
    this.setValue(this.matches[index].label);
    this.active = index;
    this.finishEditing();
  }

  /** @internal */
  protected override move(rows: number): void {
    const last = this.matches.length - 1;
    // Above the first option is the typed text, and above that the last option.
    const to = this.active < 0 && rows < 0 ? last : this.active + rows;
    this.active = Math.min(clamp(to, rows === -1 ? -1 : 0, last), last);
    this.draw();
  }

  /** @internal */
  protected override onInput(): void {
    this.queryChoices(this.TEXTAREA.value);
  }

  /** @internal */
  protected draw(): void {
    if (this.isOpened()) this.listbox?.draw();
  }

  private list({ list }: Options, showsValue: boolean): void {
    const { filter, strict, sortByRelevance, locale } = this.cellProperties;
    const text = this.query.trim();
    const query = this.fold(text);
    const place = ({ label }: Option): number => this.fold(label).indexOf(query);
    let matches = query && filter !== false ? list.filter((option) => place(option) >= 0) : list;
    if (sortByRelevance === false) {
      const { compare } = new Intl.Collator(locale);
      matches = matches.toSorted((a, b) => compare(a.label, b.label));
    }
    const preferences: ((option: Option) => unknown)[] = query
      ? [
          // Of options with one label, the cell keeps the one that it has.
          (option) => option.label === this.query && this.isChosen(option),
          ({ label }) => label === this.query,
          ({ label }) => label === text,
          ({ label }) => strict && this.fold(label) === query,
          (option) => strict && place(option) === 0,
          (option) => strict && place(option) > 0,
        ]
      : [(option) => showsValue && this.isChosen(option)];
    this.active = preferences.reduce((found, prefers) => (found < 0 ? matches.findIndex(prefers) : found), -1);
    this.matches = matches;
    this.status = 'ready';
    this.draw();
  }
}

/** The autocomplete editor, with `strict` on and `filter` off unless the cell says otherwise. */
export class DropdownEditor extends AutocompleteEditor {
  static override EDITOR_TYPE = 'dropdown';

  #selectsLabel = false;

  override open(event?: Event): void {
    this.#selectsLabel = Boolean(event && ('button' in event || (event as KeyboardEvent).key === 'Enter'));
    this.cellProperties.strict ??= true;
    this.cellProperties.filter ??= false;
    super.open(event);
  }

  override focus(): void {
    super.focus();
    // Whoever opens the list and then types is searching it. F2 is the way to add to the label.
    if (this.#selectsLabel) this.TEXTAREA.select();
    this.#selectsLabel = false;
  }
}
