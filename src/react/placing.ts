// An editor component that was written for Handsontable lives in `<body>`, and places itself in the page's pixels.
import type { FactoryEditor } from 'hot-grid/kit';

/** Whether its root has put itself on or against the cell, as measured from the corner of the page. */
function placesItself({ container, TD, hot }: FactoryEditor): boolean {
  const { position, left = '', top = '' } = (container.firstElementChild as HTMLElement | null)?.style ?? {};
  const cell = TD.getBoundingClientRect();
  const isWithin = (length: string, start: number, size: number): boolean =>
    length.endsWith('px') && Math.abs(parseFloat(length) - start - size / 2) <= size / 2 + 2;
  const { scrollX, scrollY } = hot.rootWindow;
  const isAtCell = isWithin(left, cell.left + scrollX, cell.width) && isWithin(top, cell.top + scrollY, cell.height);
  // The zeros of a root that means to fill the container are at the cell too, when that is in the page's corner.
  return position === 'absolute' && isAtCell && parseFloat(left) + parseFloat(top) > 0;
}

/** Gives such an editor the page as its frame of reference, which is what the top layer does. */
export function liftIfPlaced(editor: FactoryEditor): void {
  const { container } = editor;
  if (editor.position === 'portal' || !placesItself(editor)) return;
  Object.assign(container.style, { all: 'unset', position: 'absolute', inset: '0 0 auto', pointerEvents: 'auto' });
  container.popover = 'manual';
  container.showPopover();
}

export function lower({ container }: FactoryEditor): void {
  if (!container.popover) return;
  container.popover = null;
  container.removeAttribute('style');
}
