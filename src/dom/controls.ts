import { isElement } from './elements.js';

/** A grid inside a cell, as in a detail row, is one too. */
const CONTROLS =
  '.ht-frame,a[href],button,input,select,textarea,summary,[controls],[tabindex],[contenteditable],[draggable=true]';

/** A press that travels further than this many pixels is a drag, and no click. */
export const CLICK_SLACK = 3;

/** A label counts only if it passes its clicks on to a control. */
function handlesPointer(element: HTMLElement): boolean {
  const control = element.localName === 'label' ? (element as HTMLLabelElement).control : undefined;
  return element.matches(CONTROLS) || Boolean(control?.matches(CONTROLS));
}

/** The elements that an event passed through inside `cell`, innermost first. */
export function pathWithin(event: Event, cell: Element): HTMLElement[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(cell)).filter(isElement);
}

/** Whether an event is on something in a cell or header that handles the pointer by itself. */
export const isOnControl = (event: Event, cell: Element): boolean => pathWithin(event, cell).some(handlesPointer);
