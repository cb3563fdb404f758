import type { Engine } from './engine.js';

/** `aria-activedescendant` needs the active cell's element, however far the view is scrolled from it. */
export function keepActiveCellDrawn({ selection, sheet, view }: Engine): void {
  const isDrawn = (): boolean => {
    const { active } = selection;
    return Boolean(active && view.table.cellAt(active.row, active.col));
  };
  // A selection that is being made is about to be scrolled to, and then its cell needs no element of its own.
  view.layout.active = () => (selection.isFinished || isDrawn() ? selection.active : undefined);
  sheet.hooks.add('afterSelectionEnd', () => {
    if (!isDrawn()) view.batch(() => view.invalidate());
  });
}
