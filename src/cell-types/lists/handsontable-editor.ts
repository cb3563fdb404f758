import {
  clamp,
  createElement,
  sequence,
  isEmpty,
  stringify,
  type CellValue,
  type Grid,
  type GridSettings,
} from '../../kit/index.js';
import { ComboboxEditor } from './combobox-editor.js';

/** A text field with a grid under it to pick from. */
export class HandsontableEditor extends ComboboxEditor {
  static override EDITOR_TYPE = 'handsontable';

  /** The nested grid, while the editor is open. */
  declare htEditor?: Grid;

  override init(): void {
    super.init();
    const { hot, popup } = this;
    this.TEXTAREA.ariaHasPopup = 'grid';
    import('./popup.css?inline')
      .then((styles) => hot.isDestroyed || hot.kit.addStyles(styles.default))
      .catch((error) => hot.isDestroyed || hot.kit.report(error));
    popup.addEventListener('click', (event) => {
      const cell = this.htEditor?.kit.cellOf(event);
      this.focus();
      if (cell && cell.row >= 0) hot.kit.guardEditor(() => this.finishEditing());
    });
  }

  override open(event?: Event): void {
    super.open(event);
    const { hot, popup, cellProperties } = this;
    const Picker = hot.constructor as new (container: HTMLElement, settings: GridSettings) => Grid;
    const picker = (this.htEditor = new Picker(popup.appendChild(createElement(popup, 'div')), {
      ariaLabel: this.TEXTAREA.ariaLabel as string,
      layoutDirection: hot.isRtl() ? 'rtl' : 'ltr',
      stretchH: 'last',
      contextMenu: false,
      ...cellProperties.handsontable,
      editor: false,
      fillHandle: false,
      selectionMode: 'single',
      outsideClickDeselects: false,
    }));
    const width = sequence(0, picker.countCols()).reduce((sum, col) => sum + picker.getColWidth(col), 20);
    const rows = Math.min(picker.countRows(), cellProperties.visibleRows ?? 10) + Number(picker.hasColHeaders());
    const settings = picker.getSettings();
    picker.updateSettings({
      width: settings.width ?? `clamp(var(--ht-anchor-width), ${width + (settings.rowHeaders ? 50 : 0)}px, 96vw)`,
      height: settings.height ?? `min(${rows * picker.getRowHeight(0) + 3}px, var(--ht-available-height, 90vh))`,
    });
    this.TEXTAREA.setAttribute('aria-controls', picker.kit.focusField.getAttribute('aria-controls') as string);
    if (!isEmpty(this.originalValue) && this.TEXTAREA.value === this.getInitialValue()) this.#highlightValue(picker);
  }

  override setValue(value: CellValue): void {
    super.setValue(value);
    this.onInput();
  }

  override close(): void {
    this.htEditor = void this.htEditor?.destroy();
    this.popup.replaceChildren();
    this.TEXTAREA.removeAttribute('aria-activedescendant');
    super.close();
  }

  /** @internal A row's own value is stored as it is, and not read as typed text. */
  get hasPickedValue(): boolean {
    const kind = this.htEditor?.kit.selectionKind;
    return kind !== undefined && kind !== 'columns';
  }

  override getValue(): CellValue {
    const picker = this.htEditor;
    const at = picker?.getSelectedRangeLast()?.highlight;
    if (!picker || !at || !this.hasPickedValue) return super.getValue();
    const getValue = this.cellProperties.handsontable?.getValue;
    if (typeof getValue === 'function') return getValue.call(picker);
    return getValue == null ? picker.getDataAtCell(at.row, at.col) : picker.getDataAtRowProp(at.row, getValue);
  }

  /** @internal */
  protected override move(rows: number): void {
    const picker = this.htEditor;
    if (!picker?.countRows()) return;
    const { row, col } = picker.getSelectedRangeLast()?.highlight ?? {
      row: rows < 0 ? picker.countRows() : -1,
      col: 0,
    };
    this.#highlight(picker, clamp(row + rows, 0, picker.countRows() - 1), col);
  }

  /** @internal */
  protected override onInput(): void {
    this.htEditor?.deselectCell();
    this.TEXTAREA.removeAttribute('aria-activedescendant');
  }

  #highlight(picker: Grid, row: number, col: number): void {
    picker.selectCell(row, col, row, col, true, false);
    this.TEXTAREA.setAttribute('aria-activedescendant', picker.getCell(row, col)?.id ?? '');
  }

  #highlightValue(picker: Grid): void {
    const getValue = this.cellProperties.handsontable?.getValue;
    const isCurrent = (value: CellValue): boolean => stringify(value) === stringify(this.originalValue);
    const isNamed = getValue != null && typeof getValue !== 'function';
    for (let row = 0; row < picker.countRows(); row++) {
      const col = (isNamed ? [picker.getDataAtRowProp(row, getValue)] : picker.getDataAtRow(row)).findIndex(isCurrent);
      if (col < 0) continue;
      this.#highlight(picker, row, col);
      // A function may store something other than what the row shows, and Enter must then change nothing.
      if (isCurrent(this.getValue())) return;
      this.onInput();
    }
  }
}
