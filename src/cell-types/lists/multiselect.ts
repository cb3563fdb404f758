import { isEmpty, isEqual, stringify, type CellProperties, type CellValue, type Shortcut } from '../../kit/index.js';
import { AutocompleteEditor } from './autocomplete-editor.js';
import { keyOf, knownOptions, type Option } from './options.js';
import { labelsOf } from './renderer.js';

/** Labels between commas. One that holds a comma or a quote is quoted, as in CSV. */
export const listToText = (value: CellValue, cell: CellProperties): string =>
  labelsOf(value, cell)
    .map((label) => (/[,"]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label))
    .join(', ');

export function parseList(value: CellValue, cell: CellProperties): CellValue {
  if (isEmpty(value)) return value;
  const isText = typeof value === 'string' && !knownOptions(cell).find(value);
  const items: CellValue[] = isText
    ? [...value.matchAll(/\s*"((?:[^"]|"")*)"\s*(?=,|$)|[^,]+/g)]
        .map(([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain.trim())
        .filter(Boolean)
    : [value].flat();
  const keys = [...new Set(items.map((item) => keyOf(item, cell)))];
  return isEqual(keys, value) ? value : keys;
}

/** A list in which several options can be ticked. The text field searches it. */
export class MultiselectEditor extends AutocompleteEditor {
  static override EDITOR_TYPE = 'multiselect';

  /** The ticked keys, by their text. */
  private chosen = new Map<string, CellValue>();

  /** @internal */
  override isMultiple = true;

  override getInitialValue(): CellValue {
    return this.isInFullEditMode() ? this.originalValue : null;
  }

  override setValue(value: CellValue): void {
    const keys: CellValue[] = isEmpty(value) ? [] : parseList(value, this.cellProperties);
    this.chosen = new Map(keys.map((key) => [stringify(key), key]));
    super.setValue('');
  }

  override getValue(): CellValue {
    const keys = [...new Set([...this.chosen.values(), ...this.searchedKeys()])];
    return isEqual(keys, parseList(this.originalValue, this.cellProperties) || []) ? this.originalValue : keys;
  }

  /** @internal */
  override isChosen({ key }: Option): boolean {
    return this.chosen.has(stringify(key));
  }

  /** @internal */
  override choose(index: number): void {
    const { key } = this.matches[index];
    if (!this.chosen.delete(stringify(key))) this.chosen.set(stringify(key), key);
    this.active = index;
    if (!this.TEXTAREA.value) return this.draw();
    this.TEXTAREA.value = '';
    this.onInput();
  }

  /** @internal */
  protected override draw(): void {
    const { cellProperties } = this;
    this.TEXTAREA.placeholder =
      listToText([...this.chosen.values()], cellProperties) || stringify(cellProperties.placeholder);
    super.draw();
  }

  /** @internal */
  protected override shortcuts(): Shortcut[] {
    return [
      ...super.shortcuts(),
      {
        keys: [['Space'], ['Enter']],
        // In a search Space is a character, and without one Enter saves.
        runOnlyIf: ({ key }) => this.active >= 0 && (key === 'Enter') === Boolean(this.TEXTAREA.value),
        callback: () => (this.choose(this.active), false),
      },
      {
        keys: [['Backspace']],
        runOnlyIf: ({ repeat }) => !repeat && !this.TEXTAREA.value,
        callback: () => {
          this.chosen.delete([...this.chosen.keys()].pop() as string);
          this.draw();
        },
      },
    ];
  }

  /** What a search that is left in the field stands for: the highlighted option, or else its own text. */
  private searchedKeys(): CellValue[] {
    const text = this.TEXTAREA.value;
    if (!text.trim()) return [];
    return this.hasPickedValue ? [this.matches[this.active].key] : parseList(text, this.cellProperties);
  }
}
