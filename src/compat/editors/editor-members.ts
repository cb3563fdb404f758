// Inner members of Handsontable's editors, which third-party subclasses use. Those reach them through the parent's
// prototype, so they go there, and not on one engine. A page that never loads the constructor has none of them.
import { TextEditor } from '../../cells/editors/text-editor.js';
import { BaseEditor } from '../../kit/index.js';
import { EventManager } from '../statics/event-manager.js';
import { lend, lendGetter, oncePer } from './lend.js';
import { ExtraMethods } from '../grid/extra-methods.js';

export const EDITOR_STATES = {
  VIRGIN: 'STATE_VIRGIN',
  EDITING: 'STATE_EDITING',
  WAITING: 'STATE_WAITING',
  FINISHED: 'STATE_FINISHED',
} as const;

/** The steps that a subclass of the text editor may override, and expects to be run. */
type Step = 'bindEvents' | 'showEditableElement' | 'hideEditableElement';

function eventManagerFor(editor: BaseEditor): EventManager {
  const manager = new EventManager(editor);
  editor.hot.addHook('afterDestroy', () => manager.clear());
  return manager;
}

/** CSS makes the field grow with its text, so there is nothing to observe. */
function autoResizeFor(editor: TextEditor): Record<'init' | 'resize' | 'unObserve', () => void> {
  // A subclass calls these from its own `refreshDimensions`, which must not run again.
  const fit = (): void => editor.fitField();
  return { init: fit, resize: fit, unObserve() {} };
}

/** Has `steps` follow a method of the text editor, in a grid that the constructor made. */
function runAfter(method: 'init' | 'refreshDimensions' | 'close', steps: (editor: TextEditor) => Step[]): void {
  const { [method]: original } = TextEditor.prototype;
  TextEditor.prototype[method] = function (this: TextEditor & Record<Step, () => void>): void {
    original.call(this);
    if (this.hot instanceof ExtraMethods) for (const step of steps(this)) this[step]();
  };
}

/** Subclasses measure their cell in `prepare` unchecked, and here that may run for a cell that is not drawn. */
function standInForUndrawnCell(): void {
  const { getEditedCell } = BaseEditor.prototype;
  BaseEditor.prototype.getEditedCell = function (this: BaseEditor) {
    return getEditedCell.call(this) ?? (this.hot instanceof ExtraMethods ? (this.TD ?? null) : null);
  };
}

export function lendEditorMembers(): void {
  standInForUndrawnCell();
  lendGetter(BaseEditor.prototype, 'eventManager', oncePer(eventManagerFor));
  lendGetter(BaseEditor.prototype, '_opened', (editor) => editor.isOpened());
  lendGetter(BaseEditor.prototype, '_fullEditMode', (editor) => editor.isInFullEditMode());
  // Frozen cells are in the one table with all others.
  lend(BaseEditor.prototype, { checkEditorSection: () => '', getEditedCellsLayerClass: () => 'ht_clone_master' });

  lendGetter(TextEditor.prototype, 'autoResize', oncePer(autoResizeFor));
  lend(TextEditor.prototype, {
    // The grid itself follows scrolling and routes the keys.
    bindEvents() {},
    registerHooks() {},
    showEditableElement() {
      if (this.isOpened()) this.showEditorBox();
    },
    hideEditableElement() {
      this.hideEditorBox();
    },
  });
  runAfter('init', () => ['bindEvents']);
  runAfter('refreshDimensions', (editor) => (editor.isOpened() ? ['showEditableElement'] : []));
  runAfter('close', () => ['hideEditableElement']);
}
