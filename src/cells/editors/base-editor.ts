import type { CellValue, Prop } from '../../api/data.js';
import type { Hooks } from '../../api/hooks.js';
import type { ProvidedGrid as Grid } from '../../api/provided.js';
import type { CellProperties } from '../../api/settings.js';
import { screenBoxOf } from '../../dom/zoom.js';
import { textOf } from '../../text/meaning.js';
import { applyConstructor, takeUnbuilt } from '../../model/basics/es5-subclasses.js';
import type { EditSession } from './session.js';

declare module '../../api/provided.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Provided<Row> {
    editor: BaseEditor;
  }
}

export type EditorState = 'STATE_VIRGIN' | 'STATE_EDITING' | 'STATE_WAITING';

/** Where the edited cell is, in pixels from the corner of `hot.rootElement`, and how much room is left beyond it. */
export interface EditedCellRect {
  top: number;
  /** From the left, or from the right in a right-to-left layout. */
  start: number;
  width: number;
  height: number;
  maxWidth: number;
  maxHeight: number;
}

/** @internal */
export const sessions = new WeakMap<Grid, EditSession>();

const sessionOf = (editor: BaseEditor): EditSession => sessions.get(editor.hot) as EditSession;

/**
 * The class that every editor extends. A grid makes one instance of each editor class, when it first needs it.
 *
 * `init` runs inside this constructor, before a subclass's own fields exist. So `declare` what `init` assigns.
 */
export abstract class BaseEditor {
  /** The alias that `registerEditor` gives it when no name is passed. A subclass needs its own. */
  static EDITOR_TYPE = 'base';

  readonly hot: Grid;
  /** Another name for `hot`. */
  declare instance: Grid;
  state: EditorState = 'STATE_VIRGIN';
  /** The visual row. It follows the record while the editor is open. */
  row = -1;
  col = -1;
  prop: Prop = -1;
  /** The cell's element. While the cell is scrolled away and closed, a stand-in that is not in the page. */
  declare TD: HTMLTableCellElement;
  originalValue: CellValue = null;
  cellProperties = {} as CellProperties;
  /** Clicks and keys in this element count as inside the editor, wherever in the page it is. */
  declare preventCloseElement?: HTMLElement | null;
  private fullEditMode = true;
  private hookRemovers: (() => void)[] = [];

  constructor(hot: Grid) {
    this.hot = this.instance = hot;
    // What this constructor returns is `this` to the subclasses' constructors, and gets their fields.
    const editor = Object.assign(takeUnbuilt() ?? this, this);
    editor.init();
    return editor;
  }

  /** An ES5 subclass runs its parent as `BaseEditor.apply(this, arguments)`, which a class would refuse. */
  static apply(editor: object, values?: ArrayLike<unknown>): unknown {
    return applyConstructor(this, editor, values);
  }

  /** The same for `BaseEditor.call(this, hot)`. */
  static call(editor: object, ...values: unknown[]): unknown {
    return applyConstructor(this, editor, values);
  }

  /** Gives a new subclass, for code that assigns methods to a prototype. */
  static extend<Class extends abstract new (hot: Grid) => BaseEditor>(this: Class): Class {
    return class extends (this as unknown as new (hot: Grid) => object) {} as unknown as Class;
  }

  /** As the static `extend`, for `Editor.prototype.extend()`. */
  extend(): new (hot: Grid) => this {
    // An ES5 subclass may not have inherited the statics.
    return BaseEditor.extend.call(this.constructor as typeof BaseEditor) as unknown as new (hot: Grid) => this;
  }

  /** Runs once. Make the editor's elements here. */
  init(): void {}

  abstract getValue(): CellValue;
  abstract setValue(value: CellValue): void;
  abstract open(event?: Event): void;
  abstract close(): void;

  /** Puts focus into the editor. It must do so at once, or the key that opened it is lost. */
  focus(): void {}

  /** Runs once, when the grid is destroyed. */
  destroy(): void {}

  /** Runs when a cell that this editor serves is selected. */
  prepare(
    row: number,
    col: number,
    prop: Prop,
    td: HTMLTableCellElement,
    originalValue: CellValue,
    cellProperties: CellProperties,
  ): void {
    Object.assign(this, { row, col, prop, TD: td, originalValue, cellProperties });
    this.fullEditMode = true;
  }

  /** What `setValue` gets on opening: the value as text, or nothing when typing is about to replace it. */
  getInitialValue(): CellValue {
    return this.isInFullEditMode() ? textOf(this.originalValue, this.cellProperties) : '';
  }

  /** Opens the editor on the prepared cell, with `initialValue` if that is text. */
  beginEditing(initialValue?: CellValue, event?: Event): void {
    const session = sessionOf(this);
    session.guard(() => session.begin(this, initialValue, event));
  }

  /** Saves and closes, or with `restore` only closes. `ctrlDown` fills all selected cells. `callback` is told whether it closed. */
  finishEditing(restore = false, ctrlDown = false, callback?: (isClosed?: CellValue) => void): void {
    sessionOf(this).finish(this, restore, ctrlDown, callback);
  }

  /** Closes without saving. */
  cancelChanges(): void {
    this.finishEditing(true);
  }

  /** Runs when the value has been judged. It closes the editor, unless `result` is false because it was refused. */
  discardEditor(result?: boolean): void {
    sessionOf(this).conclude(this, result !== false);
  }

  /** Writes `value`, a table of one cell, to the edited record, or with `ctrlDown` to all selected cells. */
  saveValue(value: CellValue[][], ctrlDown = false): void {
    sessionOf(this).save(value[0][0], ctrlDown);
  }

  isOpened(): boolean {
    return this.state !== 'STATE_VIRGIN';
  }

  /** Whether a slow validator is judging the value. */
  isWaiting(): boolean {
    return this.state === 'STATE_WAITING';
  }

  /** False when typing opened the editor. The arrow keys then save a text editor and move on. */
  isInFullEditMode(): boolean {
    return this.fullEditMode;
  }

  enableFullEditMode(): void {
    this.fullEditMode = true;
  }

  /** @internal */
  enableQuickEditMode(): void {
    this.fullEditMode = false;
  }

  getEditedCell(): HTMLTableCellElement | null {
    return this.hot.getCell(this.row, this.col);
  }

  getEditedCellRect(): EditedCellRect {
    const { rootElement, kit } = this.hot;
    const root = screenBoxOf(rootElement);
    const td = this.getEditedCell();
    const cell = td ? screenBoxOf(td) : new DOMRect(root.x, root.y);
    const { scale, width, height } = kit.viewport;
    const isRtl = this.hot.isRtl();
    const top = (cell.top - root.top) / scale - rootElement.clientTop;
    const start = (isRtl ? root.right - cell.right : cell.left - root.left) / scale - rootElement.clientLeft;
    const maxHeight = (this.hot.getSettings().height === 'auto' ? rootElement.clientHeight : height) - top;
    return { top, start, width: cell.width / scale, height: cell.height / scale, maxWidth: width - start, maxHeight };
  }

  /** Adds a hook to the grid until `clearHooks`. */
  addHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name]): this {
    this.hot.addHook(name, listener);
    this.hookRemovers.push(() => this.hot.removeHook(name, listener));
    return this;
  }

  clearHooks(): this {
    for (const remove of this.hookRemovers.splice(0)) remove();
    return this;
  }
}

/** An editor with no abstract method left, so that a subclass need write none. */
export interface CompleteEditor extends BaseEditor {
  getValue(): CellValue;
  setValue(value: CellValue): void;
  open(event?: Event): void;
  close(): void;
}
