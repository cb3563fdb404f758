import { focusedElement } from '../../dom/elements.js';
import type { Edit, EditParts } from './edit.js';

/**
 * Calls `leave` when focus goes from an open editor to another grid or frame, where no click tells of it.
 * Any other element may be the editor's own picker, and another window is only a pause.
 */
export function onFocusLoss(edit: Edit, { view, focus }: EditParts, leave: () => void): void {
  const { container, document, window } = view.mount;
  const check = (): void => {
    // A refused value takes focus back, and two of them would do so in turn for ever.
    if (edit.isOver || edit.hasFocus || edit.refusal !== undefined || edit.editor.isWaiting()) return;
    if (focus.hasLeftFrame || focusedElement(container)?.closest('iframe,.ht-keys,.ht-editor')) leave();
  };
  // While these events run, focus has not arrived yet.
  const checkSoon = (): unknown => window.setTimeout(check);
  const { signal } = edit;
  container.addEventListener('focusout', checkSoon, { signal });
  document.addEventListener('focusin', checkSoon, { signal });
  // A button in the parent page must find the value saved, and a tap leaves no time for a timer.
  window.addEventListener('blur', () => (focus.hasLeftFrame ? check() : checkSoon()), { signal });
}
