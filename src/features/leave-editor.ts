import type { Grid } from '../kit/index.js';

/** Saves an open editor when a control in `element` gets focus. An editor whose value is refused takes focus back. */
export function leaveEditorFor(element: HTMLElement, { kit }: Grid): void {
  element.addEventListener('focusin', ({ target }) => {
    // An editor that closes hands focus to the cells.
    if (kit.isEditing && kit.finishEditing()) (target as HTMLElement).focus();
  });
}
