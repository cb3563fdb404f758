import { isElement } from '../../dom/elements.js';
import type { DrawnCell } from './drawn.js';

/**
 * A button or link that is replaced between the press and the release gets no click. So its cell is not drawn again
 * in that time, which is just when selecting it or saving an edit may cause a draw.
 */
export class Press {
  cell: DrawnCell | undefined;

  /** `catchUp` draws a cell that had to wait. */
  constructor(table: HTMLElement, cellOf: (event: Event) => DrawnCell | undefined, catchUp: (cell: DrawnCell) => void) {
    const onPress = (event: MouseEvent): void => {
      const cell = cellOf(event);
      const [target] = event.composedPath();
      const control = isElement(target) ? target.closest('a,button,label,[type=checkbox],[type=radio]') : null;
      if (event.button || !cell?.element.contains(control)) return;
      this.cell = cell;
      const listeners = new AbortController();
      const onRelease = (): void => {
        listeners.abort();
        this.cell = undefined;
        // The click comes first.
        setTimeout(() => cell.change && catchUp(cell));
      };
      for (const type of ['mouseup', 'dragend']) {
        table.ownerDocument.addEventListener(type, onRelease, { capture: true, signal: listeners.signal });
      }
    };
    table.addEventListener('mousedown', onPress, true);
  }
}
