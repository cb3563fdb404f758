import type { EditorClass } from '../../api/cells.js';
import type { CellValue } from '../../api/data.js';
import type { ProvidedGrid as Grid } from '../../api/provided.js';
import { createElement, isElement } from '../../dom/elements.js';
import type { CellCoords } from '../../model/selection/range.js';
import { Interceptors } from '../../model/basics/interceptors.js';
import { editorOf } from '../registries.js';
import { sessions, type BaseEditor } from './base-editor.js';
import { Edit, type EditParts, type OnFinish } from './edit.js';
import { onFocusLoss } from './focus-loss.js';
import { TextEditor } from './text-editor.js';

interface Opening {
  event?: Event;
  /** Typing replaces the value. */
  typed?: boolean;
  /** It opens only if `beforeBeginEditing` returns true. */
  needsConsent?: boolean;
}

/** The one edit that a grid can have going, from the selection of a cell to the closing of its editor. */
export class EditSession {
  /** Runs when an editor opens. `signal` aborts when it closes. */
  onOpen = (_signal: AbortSignal): void => {};
  /** Runs before the active cell is left, while text that is still being composed can reach its editor. */
  beforeLeave = (): void => {};
  /** They see every editor that is about to open, whether a person or a page asked for that. */
  readonly interceptors = new Interceptors((editor: BaseEditor, initialValue: CellValue, event: Event | undefined) =>
    this.#begin(editor, initialValue, event),
  );
  /** The event that is opening an editor right now. */
  openingEvent: Event | undefined;
  /** Whether an editor's value is on its way down the write path. */
  isSaving = false;
  readonly #hot: Grid;
  readonly #parts: EditParts;
  readonly #instances = new Map<EditorClass, BaseEditor>();
  #prepared: BaseEditor | undefined;
  /** The value that the editor was prepared with, which it may have turned into another `originalValue`. */
  #preparedValue: CellValue;
  #preparedCell: HTMLElement | undefined;
  #isStale = false;
  #edit: Edit | undefined;

  constructor(hot: Grid, parts: EditParts) {
    this.#hot = hot;
    this.#parts = parts;
    sessions.set(hot, this);
    parts.sheet.rows.onChange(({ remap }) => this.#follow('sourceRow', remap));
    parts.sheet.cols.onChange(({ remap }) => this.#follow('sourceCol', remap));
    parts.view.layout.pinned = () => this.#edit;
  }

  /** The open editor, or the one that is prepared for the active cell. */
  get editor(): BaseEditor | undefined {
    if (this.#isStale) this.prepare();
    return this.#edit?.editor ?? this.#prepared;
  }

  get isOpen(): boolean {
    return this.#edit !== undefined;
  }

  /** Why the open editor's last value was refused. */
  get refusal(): string | undefined {
    return this.#edit?.refusal;
  }

  get isWaiting(): boolean {
    return this.#edit?.editor.isWaiting() ?? false;
  }

  get hasFocus(): boolean {
    return this.#edit?.hasFocus ?? false;
  }

  get canEdit(): boolean {
    return this.editor !== undefined;
  }

  /** Whether the active cell has an editor that is more than a text field. */
  get hasOwnEditor(): boolean {
    return this.canEdit && !(this.editor instanceof TextEditor);
  }

  get isQuickEdit(): boolean {
    return !this.hasOwnEditor && this.editor?.isInFullEditMode() === false;
  }

  isAt({ row, col }: CellCoords): boolean {
    return this.#edit?.editor.row === row && this.#edit.editor.col === col;
  }

  /** Whether an event happened in the open editor. */
  owns(event: Event): boolean {
    const editor = this.#edit?.editor;
    if (!editor) return false;
    const path = event.composedPath().filter(isElement);
    const end = path.indexOf(this.#parts.view.mount.container);
    // Marks above this grid, or in an editor's box outside it, are those of another grid's editor.
    const ours =
      end < 0 ? path.slice(path.findLastIndex((node) => node.matches('.ht-editor')) + 1) : path.slice(0, end);
    return ours.some((node) => node === editor.preventCloseElement || node.hasAttribute('data-hot-input'));
  }

  /** Tells the active cell's editor about that cell. `forFormula` says that one is about to be typed. */
  prepare(forFormula = false): void {
    const { sheet, selection } = this.#parts;
    const { active } = selection;
    this.#isStale = this.isOpen;
    if (this.isOpen) return;
    this.#prepared = undefined;
    if (!active?.isCell() || sheet.spans.isHidden(active.row, active.col)) return;
    this.guard(() => {
      const [sourceRow, sourceCol] = [sheet.rows.toSource(active.row), sheet.cols.toSource(active.col)];
      const properties = sheet.properties(sourceRow, sourceCol);
      const OwnClass = !properties.readOnly && editorOf(properties);
      if (!OwnClass) return;
      const value = (this.#preparedValue = sheet.reader.entered(sourceRow, sourceCol) ?? null);
      // A formula is text, whatever the cell's type makes of its result.
      const isFormula = forFormula || sheet.reader.isFormula(value);
      if (sheet.reader.isFormula(value)) properties.valueToText = undefined;
      const Class = isFormula ? TextEditor : OwnClass;
      const editor = this.#instances.get(Class) ?? new Class(this.#hot);
      this.#instances.set(Class, editor);
      const td = this.#hot.getCell(active.row, active.col) ?? createElement(this.#hot.rootElement, 'td');
      this.#preparedCell = td;
      sheet.keepAssigned(properties, () =>
        editor.prepare(active.row, active.col, properties.prop, td, value, properties),
      );
      this.#prepared = editor;
    });
  }

  /** Prepares again if scrolling has given the active cell an element that its editor does not know. */
  findCell(): void {
    const { active } = this.#parts.selection;
    const td = active && this.#hot.getCell(active.row, active.col);
    if (td && td !== this.#preparedCell) this.prepare();
  }

  /** The active cell, its value or its settings may have changed. */
  invalidate(): void {
    this.#isStale = true;
  }

  /** Opens the editor because a person asked. */
  open(opening: Opening): void {
    // A subclass's `beginEditing` may drop the event before `begin` hears of it.
    this.#openBy(opening.event, () => this.#open(opening));
  }

  #open({ event, typed, needsConsent }: Opening): void {
    const { sheet, selection, view } = this.#parts;
    const { active } = selection;
    if (this.isOpen || !active || !this.canEdit) return;
    const answer = sheet.hooks.run('beforeBeginEditing', active.row, active.col, null, event, !typed);
    if (answer === false || (needsConsent && answer !== true)) return;

    view.reveal(active);
    this.findCell();
    if (typed && (event as KeyboardEvent | undefined)?.key === '=' && sheet.reader.hasFormulas) this.prepare(true);
    const { editor } = this;
    if (typed) editor?.enableQuickEditMode();
    this.guard(() => {
      editor?.beginEditing(null, event);
      // A subclass that has a `beginEditing` all its own sets the state and opens by itself.
      if (editor?.isOpened() && !this.#edit) this.#start(editor);
    });
  }

  /** Saves an open editor, and runs `then` if and when it has closed. Returns whether it is closed now. */
  leave(then?: () => void, fillsAll = false): boolean {
    this.beforeLeave();
    const edit = this.#edit;
    // A hook that hears of the saved value may select another cell.
    if (!edit || edit.isClosing) return (then?.(), true);
    let outcome: boolean | undefined;
    let isLate = false;
    this.guard(() =>
      edit.editor.finishEditing(false, fillsAll, (isClosed) => (isLate ? isClosed && then?.() : (outcome = isClosed))),
    );
    isLate = true;
    // A subclass may not have passed the callback on.
    const isClosed = outcome ?? this.#edit !== edit;
    if (isClosed) then?.();
    return isClosed;
  }

  cancel(): void {
    const edit = this.#edit;
    if (!edit || edit.isClosing) return;
    this.guard(() => edit.editor.finishEditing(true));
  }

  /** Saves if that can be done at once, and else drops the edit. */
  end(): void {
    if (!this.leave()) this.cancel();
  }

  reveal(): void {
    if (this.#edit) this.#parts.view.reveal(this.#edit.editor);
  }

  /** Runs an editor's code. If it throws, the edit is dropped and the grid goes on. */
  guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      const { sheet, selection } = this.#parts;
      this.#edit?.close(true);
      sheet.report(error, selection.active && { ...selection.active });
    }
  }

  /** Catches up with a draw, which may have replaced the edited cell's element or taken its record away. */
  afterDraw(): void {
    const edit = this.#edit;
    if (!edit || edit.isClosing) return;
    const { rows, spans } = this.#parts.sheet;
    const { editor } = edit;
    if (edit.sourceRow < 0 || edit.sourceCol < 0) this.cancel();
    else if (!rows.has(editor.row) || spans.isHidden(editor.row, editor.col)) this.#saveOutOfSight(edit);
    else editor.TD = this.#hot.getCell(editor.row, editor.col) ?? editor.TD;
  }

  destroy(): void {
    this.cancel();
    for (const editor of this.#instances.values()) this.guard(() => editor.destroy?.());
    this.#instances.clear();
    this.#prepared = undefined;
  }

  // What follows is BaseEditor's side, which a subclass may wrap.

  begin(editor: BaseEditor, initialValue: CellValue, event?: Event): void {
    this.#openBy(event, () => this.interceptors.run(editor, initialValue, event));
  }

  #begin(editor: BaseEditor, initialValue: CellValue, event?: Event): void {
    const { sheet, view } = this.#parts;
    if (this.#edit || !sheet.rows.has(editor.row) || !sheet.cols.has(editor.col)) return;
    const edit = this.#start(editor);
    if (edit.storedValue !== this.#preparedValue || editor !== this.#prepared) editor.originalValue = edit.storedValue;
    view.reveal(editor);
    editor.setValue(typeof initialValue === 'string' ? initialValue : editor.getInitialValue());
    editor.open(event);
    // An editor may be done as soon as it opens, as a checkbox is.
    if (this.#edit !== edit) return;
    editor.focus();
    sheet.hooks.run('afterBeginEditing', editor.row, editor.col);
  }

  finish(editor: BaseEditor, restore: boolean, fillsAll: boolean, callback?: OnFinish): void {
    if (this.#edit?.editor === editor) this.#edit.finish(restore, fillsAll, callback);
    else callback?.(true);
  }

  conclude(editor: BaseEditor, isAccepted: boolean): void {
    if (this.#edit?.editor === editor) this.#edit.conclude(isAccepted);
  }

  save(value: CellValue, fillsAll: boolean): void {
    const { sheet, selection, writer } = this.#parts;
    const editor = this.#edit?.editor ?? this.#prepared;
    const { sourceRow, sourceCol } = this.#edit ?? {
      sourceRow: sheet.rows.toSource(editor?.row ?? -1),
      sourceCol: sheet.cols.toSource(editor?.col ?? -1),
    };
    if (sourceRow < 0 || sourceCol < 0) return;
    const writes = fillsAll ? selection.writesToFill(value) : selection.writesToSet(sourceRow, sourceCol, value);
    this.isSaving = true;
    try {
      writer.write(writes, 'edit', { skipReadOnly: true });
    } finally {
      this.isSaving = false;
    }
  }

  #openBy(event: Event | undefined, open: () => void): void {
    const outer = this.openingEvent;
    this.openingEvent = event ?? outer;
    try {
      open();
    } finally {
      this.openingEvent = outer;
    }
  }

  #start(editor: BaseEditor): Edit {
    const edit = (this.#edit = new Edit(editor, this.#parts, this));
    edit.signal.addEventListener('abort', () => {
      this.#edit = undefined;
      this.invalidate();
    });
    editor.state = 'STATE_EDITING';
    this.onOpen(edit.signal);
    onFocusLoss(edit, this.#parts, () => this.leave());
    return edit;
  }

  /** The record was filtered out or hidden. The draft goes to it all the same, unless it is refused. */
  #saveOutOfSight(edit: Edit): void {
    if (!edit.editor.isWaiting()) this.leave();
    // A slow validator's answer will still apply.
    if (!edit.isOver) edit.close(!edit.editor.isWaiting());
  }

  #follow(key: 'sourceRow' | 'sourceCol', remap: (source: number) => number): void {
    this.invalidate();
    this.#edit?.follow(key, remap);
  }
}
