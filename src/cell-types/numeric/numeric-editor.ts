import {
  asMeantByPerson,
  decimalMarkOf,
  hasCoarsePointer,
  localizeKeypad,
  percentText,
  TextEditor,
  textOf,
} from '../../kit/index.js';
import type { CellValue } from '../../kit/index.js';
import { addSignButton } from './sign-button.js';

/** A text field for a number. A percentage is edited as it is shown. */
export class NumericEditor extends TextEditor {
  static override EDITOR_TYPE = 'numeric';

  /** Tells the field of a key that went down before it had focus. */
  declare private noteKey: (event: Event | undefined) => void;

  override init(): void {
    super.init();
    this.noteKey = localizeKeypad(this.TEXTAREA, () => decimalMarkOf(this.cellProperties));
    if (hasCoarsePointer(this.hot.rootWindow)) addSignButton(this);
  }

  override createElements(): void {
    super.createElements();
    // A minus sign stays before its digits in a right-to-left layout too.
    this.TEXTAREA.dir = 'ltr';
    this.TEXTAREA.spellcheck = false;
    this.TEXTAREA.inputMode = 'decimal';
  }

  override getInitialValue(): CellValue {
    return (this.isInFullEditMode() && this.originalPercent()) || super.getInitialValue();
  }

  override getValue(): CellValue {
    const text = super.getValue();
    if (text === this.originalPercent()) return textOf(this.originalValue, this.cellProperties);
    return asMeantByPerson(text, this.cellProperties);
  }

  override open(event?: Event): void {
    this.noteKey?.(event);
    super.open(event);
  }

  override focus(): void {
    super.focus();
    // Typing goes on with the digits.
    const { value, selectionStart } = this.TEXTAREA;
    if (selectionStart && value === this.originalPercent())
      this.TEXTAREA.setSelectionRange(value.length - 1, value.length - 1);
  }

  override refreshValue(): void {
    super.refreshValue();
    const percent = this.originalPercent();
    if (percent) this.setValue(percent);
  }

  private originalPercent(): string | undefined {
    return percentText(this.originalValue, this.cellProperties);
  }
}
