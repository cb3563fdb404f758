// `TEXTAREA_PARENT`, as subclasses of Handsontable's text editor treat it.
import { TextEditor } from '../../cells/editors/text-editor.js';
import type { Engine } from '../../grid/engine.js';
import { focusedElement } from '../../kit/index.js';

/** A subclass with an `open` all its own may show it by a style alone. */
function showIfUncovered(editor: TextEditor): void {
  const { style, classList } = editor.TEXTAREA_PARENT;
  if (['', 'none'].includes(style.display) || classList.contains('ht_editor_visible')) return;
  editor.showEditorBox();
  editor.focus();
}

/** A list that hangs out of it must not be cut off at the grid's edge, so the whole goes into the top layer. */
function liftIfListed(editor: TextEditor): void {
  const holder = editor.TEXTAREA_PARENT;
  const cellHeight = editor.TD.offsetHeight;
  const hasList = [...holder.children].some(
    (child) => child !== editor.TEXTAREA && child.scrollHeight > 2 * cellHeight,
  );
  if (!hasList) return;
  const focused = focusedElement(holder);
  editor['editorBox'].show('portal');
  // Moving an element takes its focus.
  if (holder.contains(focused)) focused?.focus({ preventScroll: true });
}

export function placeHolders({ session }: Engine): void {
  session.interceptors.add((begin, editor, ...values) => {
    begin(editor, ...values);
    if (!(editor instanceof TextEditor) || !editor.isOpened()) return;
    showIfUncovered(editor);
    liftIfListed(editor);
  });
}
