import { createElement, TextEditor, type Portal, type Shortcut } from '../../kit/index.js';
import { useSingleLine } from '../single-line.js';
import { holdKeyboard } from '../soft-keyboard.js';

let popups = 0;

/** A text field that keeps focus, with a popup under it that the arrow keys move in. */
export abstract class ComboboxEditor extends TextEditor {
  /** @internal */
  declare popup: HTMLElement;
  declare private portal: Portal;
  declare private removeShortcuts?: () => void;
  declare private releaseKeyboard?: () => void;

  override createElements(): void {
    super.createElements();
    // ARIA does not let a textarea be a combobox.
    const input = useSingleLine(this);
    input.role = 'combobox';
    this.popup = createElement(input, 'div', 'ht-list-popup');
    this.popup.id = `ht-list-${++popups}`;
    this.popup.dataset.hotInput = '';
    this.popup.addEventListener('mousedown', (event) => event.preventDefault());
    input.setAttribute('aria-controls', this.popup.id);
    input.addEventListener('input', () => this.hot.kit.guardEditor(() => this.onInput()));
    this.portal = this.hot.kit.createPortal(this.popup);
  }

  override open(event?: Event): void {
    super.open(event);
    this.releaseKeyboard = holdKeyboard(this);
    this.TEXTAREA.ariaExpanded = 'true';
    this.portal.show(this.editorBox.anchor, { gap: 3 });
    this.removeShortcuts = this.hot.getShortcutManager().getContext('editor').addShortcuts(this.shortcuts());
  }

  override close(): void {
    this.removeShortcuts?.();
    this.releaseKeyboard?.();
    this.TEXTAREA.ariaExpanded = 'false';
    this.portal.hide();
    super.close();
  }

  /** @internal */
  protected shortcuts(): Shortcut[] {
    const page = this.cellProperties.visibleRows ?? 10;
    return Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }).map(([key, rows]) => ({
      keys: [[key]],
      callback: () => (this.move(rows), false),
    }));
  }

  /** @internal */
  protected move(_rows: number): void {}

  /** @internal */
  protected onInput(): void {}
}
