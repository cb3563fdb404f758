// What editors that were written for Handsontable count on.
import { TextEditor } from '../../cells/editors/text-editor.js';
import type { Engine } from '../../grid/engine.js';
import { focusedElement, type Grid } from '../../kit/index.js';
import { dom } from '../statics/dom.js';
import type { HookTaps } from '../hooks/hook-taps.js';

/** Some pickers put the key that opened them into their search field themselves. */
function typeOnlyOnce(event: Event | undefined, field: Element | undefined): void {
  const { key } = (event ?? {}) as Partial<KeyboardEvent>;
  const { value } = (field ?? {}) as Partial<HTMLInputElement>;
  if (key?.length === 1 && value?.toLowerCase() === key.toLowerCase()) event?.preventDefault();
}

/** Handsontable heard keys anywhere in the page. So a field outside the grid that an editor focuses is that editor's. */
export function adoptFocusedField(hot: Grid, { session, focus, shortcuts }: Engine): void {
  let adopted: Element | undefined;
  let waiting: AbortController | undefined;
  const adopt = (): void => {
    const field = focusedElement(focus.field);
    if (field && !session.hasFocus && !focus.isNowhere) (adopted = field).setAttribute('data-hot-input', '');
  };
  session.interceptors.add((begin, editor, initialValue, event) => {
    const before = focusedElement(focus.field);
    begin(editor, initialValue, event);
    if (!session.isOpen) return;
    if (!focus.isOnField && focusedElement(focus.field) !== before) {
      adopt();
      return typeOnlyOnce(event, adopted);
    }
    // A picker may take focus only after a timer.
    const { signal } = (waiting = new AbortController());
    if (focus.isOnField) focus.field.ownerDocument.addEventListener('focusin', adopt, { signal, once: true });
  });
  hot.addHook('afterFinishEditing', () => {
    waiting?.abort();
    adopted?.removeAttribute('data-hot-input');
    adopted = undefined;
  });
  // Such a picker closes its popup only if it hears Escape too, which the grid's own shortcut would stop.
  shortcuts.getContext('editor').addShortcut({
    keys: [['Escape']],
    runOnlyIf: (event) => event.composedPath()[0] === adopted,
    callback: () => (session.cancel(), false),
  });
}

/**
 * Whether the mouse is opening an editor. Handsontable did that while the button was down, and editors ask in order
 * to tell a click from typing, which replaces the value.
 */
export function isOpeningByMouse({ session: { openingEvent } }: Engine): boolean {
  return Boolean(openingEvent && 'button' in openingEvent);
}

/** Lets a `beforeKeyDown` listener ask whether an earlier one has taken the key. */
export function tellOfTakenKeys(taps: HookTaps): void {
  taps.set('beforeKeyDown', ([event]) => {
    const { stopImmediatePropagation } = event;
    Object.assign(event, {
      isImmediatePropagationStopped: () => dom.isImmediatePropagationStopped(event),
      stopImmediatePropagation() {
        Object.assign(event, { isImmediatePropagationEnabled: false });
        stopImmediatePropagation.call(event);
      },
    });
  });
}

/** A picker may write to its cell while the text editor is open, and that value then replaces what was typed. */
export function refreshOpenEditor(hot: Grid, { session, writer }: Engine): void {
  writer.interceptors.add((write, ...values) => {
    const editor = session.isOpen && !session.isSaving ? session.editor : undefined;
    if (!(editor instanceof TextEditor)) return write(...values);
    const before: unknown = hot.getDataAtCell(editor.row, editor.col);
    write(...values);
    if (editor.isOpened() && !Object.is(before, hot.getDataAtCell(editor.row, editor.col))) editor.refreshValue();
  });
}
