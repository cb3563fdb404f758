// What editors that were written for Handsontable count on.
import { TextEditor } from '../cells/editors/text-editor.js';
import type { Engine } from '../grid/engine.js';
import { focusedElement, type Grid } from '../kit/index.js';
import { around } from './around.js';

/** Handsontable heard keys anywhere in the page. So a field outside the grid that an editor focuses is that editor's. */
export function adoptFocusedField(hot: Grid, { session, focus }: Engine): void {
  let adopted: Element | undefined;
  around(session, 'begin', (begin) => (...values) => {
    const before = focusedElement(focus.field);
    begin(...values);
    const field = focusedElement(focus.field);
    if (!field || field === before || !session.isOpen || session.hasFocus || focus.isNowhere) return;
    (adopted = field).setAttribute('data-hot-input', '');
  });
  hot.addHook('afterFinishEditing', () => (adopted = void adopted?.removeAttribute('data-hot-input')));
}

/** A picker may write to its cell while the text editor is open, and that value then replaces what was typed. */
export function refreshOpenEditor(hot: Grid, { session, writer }: Engine): void {
  let isSaving = false;
  around(session, 'save', (save) => (...values) => {
    isSaving = true;
    try {
      save(...values);
    } finally {
      isSaving = false;
    }
  });
  around(writer, 'write', (write) => (...values) => {
    const editor = session.isOpen && !isSaving ? session.editor : undefined;
    if (!(editor instanceof TextEditor)) return write(...values);
    const before: unknown = hot.getDataAtCell(editor.row, editor.col);
    write(...values);
    if (editor.isOpened() && !Object.is(before, hot.getDataAtCell(editor.row, editor.col))) editor.refreshValue();
  });
}
