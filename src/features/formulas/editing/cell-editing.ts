import type { Sheet } from '../../../formulas/graph/sheet.js';
import { TextEditor, type Grid } from '../../../kit/index.js';
import { Assistant } from './assistant.js';

/** Gives an assistant to each plain text editor that opens, since any value may be edited into a formula. */
export class CellEditing {
  readonly #hot: Grid;
  readonly #sheet: Sheet;
  readonly #onDraft: (text: string | undefined) => void;
  #assistant: Assistant | undefined;
  #life = new AbortController();

  constructor(hot: Grid, sheet: Sheet, onDraft: (text: string | undefined) => void) {
    this.#hot = hot;
    this.#sheet = sheet;
    this.#onDraft = onDraft;
  }

  begin(): void {
    const editor = this.#hot.getActiveEditor();
    if (!(editor instanceof TextEditor) || editor.TEXTAREA.localName !== 'textarea') return;
    const field = editor.TEXTAREA;
    const { signal } = (this.#life = new AbortController());
    const onInput = (event?: Event): void => {
      this.#onDraft(field.value);
      if (field.value[0] !== '=' || this.#assistant) return;
      this.#assistant = new Assistant(this.#hot, this.#sheet, field);
      // It has missed this event, and an on-screen keyboard may put in several letters with one.
      if (event) this.#assistant.offerNames();
    };
    field.addEventListener('input', onInput, { signal });
    onInput();

    // The caret goes to where a malformed formula is wrong.
    const { row, col } = editor.cellProperties;
    const fault =
      field.value === this.#sheet.formulaText(row, col) ? this.#sheet.column(col).cells[row]?.formula.fault : undefined;
    if (fault?.position !== undefined) field.setSelectionRange(fault.position, fault.position);
  }

  end(): void {
    this.#life.abort();
    this.#assistant?.remove();
    this.#assistant = undefined;
    this.#onDraft(undefined);
  }

  takesKey(event: KeyboardEvent): boolean {
    const editor = this.#hot.getActiveEditor();
    return this.#assistant?.takesKey(event, editor?.isInFullEditMode() === false) ?? false;
  }
}
