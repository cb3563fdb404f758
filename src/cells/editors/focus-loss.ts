import { focusedElement } from '../../dom/elements.js';
import type { Mount } from '../../view/mount.js';
import type { Edit } from './edit.js';

/**
 * Calls `leave` when focus goes from an open editor to another grid or into a frame, where no click tells of it.
 * Any other element may be the editor's own picker, and another window is only a pause.
 */
export function onFocusLoss(edit: Edit, { container, document, window }: Mount, leave: () => void): void {
  const check = (): void => {
    // A refused value takes focus back, and two of them would do so in turn for ever.
    if (edit.isOver || edit.hasFocus || edit.refusal !== undefined || edit.editor.isWaiting()) return;
    if (focusedElement(container)?.closest('iframe,.ht-keys,.ht-editor')) leave();
  };
  // While these events run, focus has not arrived yet.
  const checkSoon = (): unknown => window.setTimeout(check);
  const { signal } = edit;
  container.addEventListener('focusout', checkSoon, { signal });
  document.addEventListener('focusin', checkSoon, { signal });
  window.addEventListener('blur', checkSoon, { signal });
}
