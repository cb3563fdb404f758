import { isWorkedByTouch, setAttribute, type TextEditor } from '../kit/index.js';

/**
 * Keeps the on-screen keyboard from coming up over the popup of an editor that a finger opened, until the field itself
 * is tapped. Call it before the field takes focus. Returns the function that ends it.
 */
export function holdKeyboard(editor: TextEditor): (() => void) | undefined {
  const field = editor.TEXTAREA;
  if (!isWorkedByTouch(editor.hot.kit.frame) || !editor.isInFullEditMode()) return;
  const ownMode = field.getAttribute('inputmode') ?? undefined;
  const held = new AbortController();
  const { signal } = held;
  field.inputMode = 'none';
  signal.addEventListener('abort', () => setAttribute(field, 'inputmode', ownMode));

  const raise = (): void => {
    held.abort();
    // A keyboard is chosen when a field takes focus.
    field.blur();
    field.focus({ preventScroll: true });
    // Whoever asks for the keyboard here means to search the list or to type another date.
    field.select();
  };
  // The tap that opened the editor may end on the field too, but did not begin there.
  field.addEventListener('pointerdown', () => field.addEventListener('click', raise, { signal }), { signal });
  return () => held.abort();
}
