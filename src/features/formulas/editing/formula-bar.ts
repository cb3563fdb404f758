import { toCol } from '@borgar/fx';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  asMeantByPerson,
  percentText,
  readableText,
  litBars,
  type Bar,
  type CellProperties,
  type Grid,
} from '../../../kit/index.js';
import type { LiveSheet } from '../live-sheet.js';
import { noteOn } from '../marks.js';
import { Assistant } from './assistant.js';

/** An edit in the bar. It belongs to a record, wherever the selection goes meanwhile. */
interface BarEdit {
  sourceRow: number;
  sourceCol: number;
  original: string;
  assistant: Assistant | undefined;
}

/** The bar above the table with the active cell's address and what was typed there. */
export class FormulaBar {
  readonly #hot: Grid;
  readonly #live: LiveSheet;
  readonly #bar: Bar;
  readonly #stops: (() => void)[];
  /** The text of the cell's open editor, or of the bar's own edit. */
  #draft: string | undefined;
  #edit: BarEdit | undefined;
  /** Why the last text was refused. */
  #refusal: string | undefined;
  /** An editor that closes gives focus to the table, which is no reason to end the edit here. */
  #isTakingOver = false;

  constructor(hot: Grid, liveSheet: LiveSheet) {
    const { kit } = hot;
    this.#hot = hot;
    this.#live = liveSheet;
    this.#bar = litBars(kit).add({ name: 'formula-bar', place: 'top', order: 100, render: () => this.#render() });
    const update = (): void => this.#bar.update();
    const noteRefusal = (_value: unknown, _row: number, _col: number, reason: string, isRefused: boolean): void => {
      if (isRefused && this.#edit) this.#refusal = reason;
    };
    hot.addHook('afterSelection', update);
    hot.addHook('afterDeselect', update);
    hot.addHook('afterInvalid', noteRefusal);
    this.#stops = [
      () => hot.removeHook('afterSelection', update),
      () => hot.removeHook('afterDeselect', update),
      () => hot.removeHook('afterInvalid', noteRefusal),
      kit.rows.onChange(({ remap }) => this.#edit && (this.#edit.sourceRow = remap(this.#edit.sourceRow))),
      kit.cols.onChange(({ remap }) => this.#edit && (this.#edit.sourceCol = remap(this.#edit.sourceCol))),
    ];
  }

  /** Shows what is being typed in the cell, until it is called with nothing. */
  showDraft(text: string | undefined): void {
    if (this.#edit) return;
    this.#draft = text;
    this.#bar.update();
  }

  remove(): void {
    this.#edit?.assistant?.remove();
    this.#edit = undefined;
    for (const stop of this.#stops) stop();
    this.#bar.remove();
  }

  /** The cell that is being edited here, or else the active one, if that belongs to a record. */
  get #cell(): CellProperties | undefined {
    const { kit } = this.#hot;
    const active = this.#hot.getSelectedRangeLast()?.highlight;
    const isOnCell = active && kit.rows.has(active.row) && kit.cols.has(active.col);
    const sourceRow = this.#edit?.sourceRow ?? (isOnCell ? kit.rows.toSource(active.row) : -1);
    const sourceCol = this.#edit?.sourceCol ?? (isOnCell ? kit.cols.toSource(active.col) : -1);
    return kit.records.at(sourceRow) && sourceCol >= 0 ? kit.cellProperties(sourceRow, sourceCol) : undefined;
  }

  #textOf(cell: CellProperties): string {
    const { values } = this.#hot.kit;
    // A password is not copyable, and must not show here either.
    if (!cell.copyable) return '';
    const value = this.#live.sheet.formulaText(cell.row, cell.col) ?? values.entered(cell.row, cell.col);
    if (values.isFormula(value) || cell.formula) return value;
    return percentText(value, cell) ?? readableText(value, cell);
  }

  #render(): TemplateResult {
    const hot = this.#hot;
    const cell = this.#cell;
    const note = cell && this.#draft === undefined ? noteOn(hot, this.#live.sheet, cell.row, cell.col) : undefined;
    const message = this.#refusal ?? note?.text;
    return html`
      <span class="ht-formula-address" part="formula-address">${cell ? toCol(cell.col) + (cell.row + 1) : ''}</span>
      <span class="ht-formula-field">
        <input
          part="formula-input"
          form=""
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-label=${hot.kit.phrase('Formula')}
          ?disabled=${!cell}
          ?readonly=${!cell || !this.#canEdit(cell)}
          .value=${live(this.#draft ?? (cell ? this.#textOf(cell) : ''))}
          @focus=${(event: Event) => this.#begin(event.target as HTMLInputElement)}
          @input=${(event: Event) => this.#onInput(event)}
          @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
          @blur=${() => this.#onBlur()}
        />
      </span>
      ${message ? html`<span class="ht-formula-note" part="formula-note" role="status">${message}</span>` : nothing}
    `;
  }

  /** One line cannot hold a line break, and would drop it. */
  #canEdit(cell: CellProperties): boolean {
    return !cell.readOnly && cell.editor !== false && Boolean(cell.copyable) && !this.#textOf(cell).includes('\n');
  }

  /** It takes over what was being typed in the cell. */
  #begin(field: HTMLInputElement): void {
    const hot = this.#hot;
    const cell = this.#cell;
    if (this.#edit || !cell || !this.#canEdit(cell)) return;
    const original = this.#textOf(cell);
    const draft = this.#draft;
    if (draft === undefined) hot.kit.finishEditing();
    const { sheet, hasCellFormulas } = this.#live;
    const assistant = hasCellFormulas ? new Assistant(hot, sheet, field) : undefined;
    this.#edit = { sourceRow: cell.row, sourceCol: cell.col, original, assistant };
    this.#draft = draft ?? this.#textOf(cell);
    if (!hot.kit.isEditing) return;
    this.#isTakingOver = true;
    hot.getActiveEditor()?.cancelChanges();
    field.focus();
    this.#isTakingOver = false;
  }

  #onInput(event: Event): void {
    // To the page, the grid is not a text field.
    event.stopPropagation();
    this.#draft = (event.target as HTMLInputElement).value;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || this.#edit?.assistant?.takesKey(event, false)) return;
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Enter' && !this.#save()) return this.#bar.update();
    this.#end();
    this.#hot.listen();
  }

  #onBlur(): void {
    // Another window is only a pause.
    if (this.#isTakingOver || !this.#edit || !this.#hot.rootDocument.hasFocus()) return;
    this.#save();
    this.#end();
  }

  /** Returns false if the text was refused. */
  #save(): boolean {
    const cell = this.#cell;
    this.#refusal = undefined;
    if (!cell || this.#draft === undefined || this.#draft === this.#edit?.original) return true;
    const value = asMeantByPerson(cell.trimWhitespace ? this.#draft.trim() : this.#draft, cell);
    this.#hot.kit.write([{ sourceRow: cell.row, sourceCol: cell.col, value }], 'edit', { skipReadOnly: true });
    return this.#refusal === undefined;
  }

  #end(): void {
    this.#edit?.assistant?.remove();
    this.#edit = this.#draft = this.#refusal = undefined;
    this.#bar.update();
  }
}
