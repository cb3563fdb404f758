import { setAttribute, timeOfDay, type TextEditor, type WallTime } from '../../kit/index.js';
import { holdKeyboard } from '../soft-keyboard.js';
import type { CalendarPopup } from './calendar-popup.js';
import { FieldEditor } from './field-editor.js';
import { readValue } from './notation.js';
import { DATES, daySetting } from './rules.js';

/** A text field with a calendar. The field works at once; the calendar loads when a date cell is first selected. */
export class DateEditor extends FieldEditor {
  static override EDITOR_TYPE = 'date';

  /** @internal */
  protected readonly notation = DATES;
  /** @internal */
  protected readonly nativeType = 'date';
  #popup: CalendarPopup | undefined;
  #loading: Promise<void> | undefined;
  /** Keys that were meant for the calendar before it had loaded. */
  #earlyKeys: KeyboardEvent[] = [];
  #releaseKeyboard: (() => void) | undefined;

  override init(): void {
    super.init();
    this.TEXTAREA.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  override prepare(...cell: Parameters<TextEditor['prepare']>): void {
    super.prepare(...cell);
    if (this.cellProperties.nativePicker) return;
    const { kit } = this.hot;
    this.#loading ??= import('./calendar-popup.js').then(
      ({ CalendarPopup }) => {
        if (this.hot.isDestroyed) return;
        this.#popup = new CalendarPopup(this, this.editorBox.anchor, (day) => this.setValue(this.textFor(day)));
        if (this.isOpened()) kit.guardEditor(() => this.#showCalendar());
      },
      (error: unknown) => {
        this.#loading = undefined;
        this.#earlyKeys = [];
        kit.report(error);
      },
    );
  }

  override open(event?: Event): void {
    super.open(event);
    for (const end of ['min', 'max'] as const) {
      const day = daySetting(this.cellProperties, `${end}Date`);
      setAttribute(this.TEXTAREA, end, this.isNative && day !== undefined ? this.toNative(day) : undefined);
    }
    if (!this.cellProperties.nativePicker) this.#releaseKeyboard = holdKeyboard(this);
    this.#showCalendar();
    try {
      // An open picker takes every key, so whoever came by keyboard could not type. Space opens it for them.
      if (this.isNative && !(event && 'key' in event)) this.TEXTAREA.showPicker();
    } catch {
      // Browsers refuse without a user's gesture. The control's own button still opens it.
    }
  }

  override close(): void {
    this.#earlyKeys = [];
    this.#releaseKeyboard?.();
    this.#popup?.hide();
    super.close();
  }

  /** @internal A format may hold a time as well, which picking a day leaves alone. */
  protected textFor(day: WallTime): string {
    const original = readValue(DATES, this.originalValue, this.cellProperties);
    return DATES.stored(this.cellProperties).write(day + timeOfDay(original || 0));
  }

  /** @internal */
  protected toNative(time: WallTime): string {
    return new Date(time).toISOString().slice(0, 10);
  }

  #showCalendar(): void {
    if (!this.cellProperties.nativePicker) this.#popup?.show(this.#earlyKeys.splice(0));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || this.cellProperties.nativePicker || !this.#loading) return;
    const enters = event.key === 'ArrowDown' && (event.altKey || this.isInFullEditMode());
    if (!enters && !(this.#earlyKeys.length && /^(Arrow|Page|Home|End|Enter)/.test(event.key))) return;
    event.preventDefault();
    event.stopPropagation();
    if (this.#popup) this.#popup.enter();
    else this.#earlyKeys.push(event);
  }
}
