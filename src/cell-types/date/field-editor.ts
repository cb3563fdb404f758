import { isReal, stringify, TextEditor, type CellValue, type WallTime } from '../../kit/index.js';
import { useSingleLine } from '../single-line.js';
import { readValue, type TimeNotation } from './notation.js';

// This stays in the type declarations, and brings along the settings that dates and times share.
export type {} from './notation.js';

/** A field of one line, which under `nativePicker` becomes the browser's date or time control. */
export abstract class FieldEditor extends TextEditor {
  declare TEXTAREA: HTMLInputElement;
  /** @internal */
  protected abstract readonly notation: TimeNotation;
  /** @internal */
  protected abstract readonly nativeType: 'date' | 'time';
  /** The text that was set, and what the field made of it. While the field is untouched, nothing of the text is lost. */
  #given = '';
  #shown = '';

  /** @internal The text to store for what a picker gives. */
  protected abstract textFor(picked: WallTime): string;
  /** @internal */
  protected abstract toNative(time: WallTime): string;

  /** @internal */
  protected get isNative(): boolean {
    return this.TEXTAREA.type !== 'text';
  }

  override createElements(): void {
    super.createElements();
    useSingleLine(this);
  }

  override setValue(value: CellValue): void {
    const { TEXTAREA, cellProperties } = this;
    const text = (this.#given = stringify(value));
    const time = readValue(this.notation, text, cellProperties);
    // The browser's control can take neither typing in the column's format nor text that does not parse.
    const isNative = cellProperties.nativePicker && this.isInFullEditMode() && (!text || isReal(time));
    TEXTAREA.value = '';
    // WebKit keeps a half-typed date for as long as the control keeps its type.
    TEXTAREA.type = 'text';
    if (isNative) TEXTAREA.type = this.nativeType;
    TEXTAREA.value = isNative && isReal(time) ? this.toNative(time) : text;
    this.#shown = TEXTAREA.value;
  }

  override getValue(): CellValue {
    const { value, valueAsNumber } = this.TEXTAREA;
    if (value === this.#shown) return this.#given;
    return value && this.isNative ? this.textFor(valueAsNumber) : value;
  }

  override finishEditing(restore = false, ctrlDown = false, callback?: (isClosed: boolean) => void): void {
    // A half-filled native control has no value, and saving would empty the cell.
    if (restore || !this.isOpened() || !this.TEXTAREA.validity.badInput)
      return super.finishEditing(restore, ctrlDown, callback);
    this.TEXTAREA.reportValidity();
    callback?.(false);
  }
}
