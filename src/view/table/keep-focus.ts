import { focusablesIn, focusedElement, isDrawnIn } from '../../dom/elements.js';

/**
 * A renderer may throw away the control that has focus and make a new one. Call this before it runs and the result
 * after: the new control takes over the focus, the typed text and the caret.
 */
export function rememberFocus(cell: HTMLElement): () => void {
  const old = focusedElement(cell) as HTMLInputElement;
  const position = focusablesIn(cell).indexOf(old);
  const { value, selectionStart, selectionEnd, selectionDirection } = old;

  return () => {
    const focused = focusedElement(cell);
    if (isDrawnIn(cell, focused) || (focused && focused !== cell.ownerDocument.body)) return;
    const successor = focusablesIn(cell)[position] as HTMLInputElement | undefined;
    if (successor?.localName !== old.localName) return;
    successor.focus({ preventScroll: true });
    if (selectionStart == null || successor.selectionStart == null) return;
    successor.value = value;
    successor.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  };
}
