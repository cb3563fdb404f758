// The old hooks that tell of a grid's start, its settings and its focus.
import type { Grid } from '../../kit/index.js';

export function tellOfSettings(hot: Grid): void {
  const tell = (): void => {
    if (!hot.hasHook('afterCellMetaReset')) return;
    hot.runHooks('afterCellMetaReset');
    hot.render();
  };
  hot.addHook('afterInit', [tell, () => void hot.runHooks('init')]);
  hot.addHook('afterUpdateSettings', tell);
}

export function tellOfFocus(hot: Grid): void {
  let isListening = false;
  const tell = (hasFocus: boolean): void => {
    if (hasFocus === isListening || hot.isDestroyed) return;
    isListening = hasFocus;
    hot.runHooks(hasFocus ? 'afterListen' : 'afterUnlisten');
  };
  const { frame } = hot.kit;
  frame.addEventListener('focusin', () => tell(true));
  frame.addEventListener('focusout', ({ relatedTarget }) => {
    // Focus may be on its way to an editor outside the frame, which shows only once it has arrived.
    if (hot.kit.isEditing) hot.rootWindow.setTimeout(() => tell(hot.isListening()));
    else if (!hot.rootElement.contains(relatedTarget as Node | null)) tell(false);
  });
}
