import type { CellValue, RowData } from '../../api/data.js';
import { focusedElement, isElement } from '../../dom/elements.js';
import type { InputParts } from '../../input/parts.js';
import type { ChangeSet } from '../../model/writing/change-set.js';
import { isEqual } from '../../model/basics/values.js';
import { textOf } from '../../text/meaning.js';
import type { BaseEditor } from './base-editor.js';
import { hideBoxOf } from './editor-box.js';

export type EditParts = Pick<InputParts, 'sheet' | 'selection' | 'writer' | 'view' | 'focus'>;
export type OnFinish = (isClosed: boolean) => void;

/** Where the kinds of editor keep their fields. */
interface Fields {
  TEXTAREA?: Element;
  input?: Element;
  container?: unknown;
  select?: unknown;
  /** A list editor's value is an option's own, and no typed text. */
  hasPickedValue?: boolean;
}

interface Owner {
  /** Runs an editor's code, and drops the edit if it throws. */
  guard(work: () => void): void;
}

/** Whether `text` was picked, from a `<select>` or with a radio button, and not typed. */
function isChoice(editor: BaseEditor & Fields, text: string): boolean {
  const holders = [editor.container, editor.TEXTAREA, editor.select].filter(isElement);
  const picked = holders.flatMap((holder) => [...holder.querySelectorAll<HTMLOptionElement>(':checked')]);
  return picked.some(({ value }) => value === text);
}

/** Text that was not touched stands for the value that it came from, so that 5 does not become "5", or null "". */
function valueToSave(editor: BaseEditor & Fields, given: CellValue): CellValue {
  const { originalValue, cellProperties, input, TEXTAREA: field = input } = editor;
  // Likewise an untouched copy of a list or an object.
  if (typeof given !== 'string' || editor.hasPickedValue) return isEqual(given, originalValue) ? originalValue : given;
  // A text area turns every line break into \n, and a one-line field drops it.
  const lineBreak = field?.localName === 'input' ? '' : '\n';
  if (given === textOf(originalValue, cellProperties).replace(/\r\n?|\n/g, lineBreak)) return originalValue;
  return cellProperties.trimWhitespace && !isChoice(editor, given) ? given.trim() : given;
}

/** One open editor on its way to closing: its value is saved, awaited, refused or dropped. */
export class Edit {
  readonly editor: BaseEditor;
  /** The edit belongs to a record, wherever that goes on screen. An index is -1 once it is gone. */
  sourceRow: number;
  sourceCol: number;
  /** The record as last drawn, by which it is found again if the owner rearranges the array. */
  record: RowData;
  /** While it is set, the editor's own attempts to finish are ignored. */
  isClosing = false;
  /** Why the last value was refused. */
  refusal: string | undefined;
  readonly #parts: EditParts;
  readonly #owner: Owner;
  readonly #valueAtOpening: CellValue;
  readonly #contentAtOpening: Node | null;
  readonly #life = new AbortController();
  #isCancelled = false;
  /** The writes that a slow validator holds up, and the callers that wait for the outcome. */
  #pending: ChangeSet[] = [];
  #callbacks: OnFinish[] = [];

  constructor(editor: BaseEditor, parts: EditParts, owner: Owner) {
    this.editor = editor;
    this.#parts = parts;
    this.#owner = owner;
    this.sourceRow = parts.sheet.rows.toSource(editor.row);
    this.sourceCol = parts.sheet.cols.toSource(editor.col);
    this.#valueAtOpening = this.storedValue;
    this.#contentAtOpening = editor.TD.lastChild;
    const { hooks } = parts.sheet;
    const noteRecord = (): void => void (this.record = parts.sheet.record(this.sourceRow));
    noteRecord();
    hooks.add('afterRender', noteRecord);
    this.signal.addEventListener('abort', () => hooks.remove('afterRender', noteRecord));
  }

  /** It aborts when the editor has closed. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  get isOver(): boolean {
    return this.signal.aborted;
  }

  /** What the record holds now. */
  get storedValue(): CellValue {
    return this.#parts.sheet.reader.entered(this.sourceRow, this.sourceCol) ?? null;
  }

  /** Whether focus is in the grid, or in a part of the editor that is elsewhere in the page. */
  get hasFocus(): boolean {
    const { focus } = this.#parts;
    const focused = focusedElement(focus.field);
    // An editor's box outside this grid carries the mark too, but belongs to another grid.
    const isInMarkedPart = Boolean(focused?.closest('[data-hot-input]') && !focused.closest('.ht-editor'));
    return focus.isWithin || isInMarkedPart || focus.isIn(this.editor.preventCloseElement);
  }

  finish(restore: boolean, fillsAll: boolean, callback?: OnFinish): void {
    if (this.isClosing) return;
    this.isClosing = true;
    this.#isCancelled = restore;
    // Those who waited for a save must not carry on as if there had been one.
    if (restore) this.#callbacks = [];
    if (callback) this.#callbacks.push(callback);
    if (restore) this.editor.discardEditor();
    else this.#owner.guard(() => this.#save(fillsAll));
  }

  conclude(isAccepted: boolean): void {
    if (isAccepted) return this.close();
    this.editor.focus();
    this.#resume();
  }

  close(isCancelled = this.#isCancelled): void {
    const { sheet, focus } = this.#parts;
    const { editor } = this;
    const { row, col } = editor;
    const hadFocus = this.hasFocus || focus.isNowhere;
    this.isClosing = true;
    if (isCancelled) this.#giveUpPending();
    try {
      editor.close();
    } catch (error) {
      sheet.report(error, { row, col });
    }
    // A subclass's `close` may know nothing of the box that its parent showed.
    hideBoxOf(editor);
    editor.state = 'STATE_VIRGIN';
    this.#life.abort();
    if (hadFocus) focus.take();
    // The editor may have drawn itself into the cell.
    if (editor.TD.lastChild !== this.#contentAtOpening) sheet.display.touchRow(this.sourceRow);
    this.#redraw();
    sheet.hooks.run('afterFinishEditing', row, col, isCancelled);
    this.#answer(true);
  }

  /** Keeps the editor's visual indexes on the record when rows or columns are rearranged. */
  follow(key: 'sourceRow' | 'sourceCol', remap: (source: number) => number): void {
    if (this[key] < 0) return;
    this[key] = remap(this[key]);
    const place = this.#parts.sheet.place(this.sourceRow, this.sourceCol);
    Object.assign(this.editor, { row: place.visualRow, col: place.visualCol });
    Object.assign(this.editor.cellProperties, place);
  }

  #save(fillsAll: boolean): void {
    const { writer } = this.#parts;
    const { editor } = this;
    const given = editor.getValue();
    let value = valueToSave(editor, given);
    // An untouched editor must not undo what was written to its cell while it was open.
    if (value === editor.originalValue && !isEqual(this.storedValue, this.#valueAtOpening)) value = this.storedValue;
    this.#giveUpPending();
    const sets = writer.watch(() => editor.saveValue([[value]], fillsAll));
    const isAccepted = (): boolean => sets.every((set) => set.refusal === undefined);
    const takeVerdict = (): void => {
      this.refusal = sets.find((set) => set.refusal)?.refusal;
      editor.discardEditor(isAccepted());
    };
    if (this.isOver) return;
    // Where any value will be stored there is nothing to wait for, and typing goes on in the next cell.
    if (editor.cellProperties.allowInvalid || sets.every((set) => set.isSettled)) return takeVerdict();

    this.#wait(sets, () => {
      // What was typed in the meantime has not been judged.
      if (isAccepted() && String(editor.getValue()) !== String(given)) this.#resume();
      else takeVerdict();
    });
  }

  #giveUpPending(): void {
    const sets = this.#pending;
    // Cancelling settles them, which must not be taken for a verdict.
    this.#pending = [];
    this.#parts.writer.cancel(sets);
  }

  #wait(sets: ChangeSet[], then: () => void): void {
    this.isClosing = false;
    this.#pending = sets;
    this.editor.state = 'STATE_WAITING';
    this.#redraw();
    for (const set of sets) {
      set.whenSettled(() => {
        if (this.isOver || this.#pending !== sets || !sets.every((one) => one.isSettled)) return;
        this.isClosing = true;
        this.#owner.guard(then);
      });
    }
  }

  #resume(): void {
    this.isClosing = false;
    this.#pending = [];
    this.editor.state = 'STATE_EDITING';
    this.#redraw();
    this.#answer(false);
  }

  #answer(isClosed: boolean): void {
    for (const callback of this.#callbacks.splice(0)) callback(isClosed);
  }

  #redraw(): void {
    this.#parts.view.invalidate();
    this.#parts.view.draw();
  }
}
