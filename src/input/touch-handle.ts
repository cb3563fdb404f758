import { createElement } from '../dom/elements.js';
import { CellCoords } from '../model/range.js';
import type { Overlay } from '../view/overlay.js';
import type { Drag } from './drag.js';
import type { InputParts } from './parts.js';

/** After a tap, a handle at the range's corner extends it, since dragging a finger over cells scrolls. */
export class TouchHandle {
  readonly #parts: InputParts;
  readonly #drag: Drag;
  #overlay: Overlay | undefined;

  constructor(parts: InputParts, drag: Drag) {
    this.#parts = parts;
    this.#drag = drag;
  }

  place(isTouch: boolean): void {
    const { selection, session, sheet } = this.#parts;
    const corner = selection.last?.range.getBottomEndCorner();
    if (!isTouch || !corner || session.isOpen || sheet.settings.selectionMode === 'single')
      return this.#overlay?.hide();
    (this.#overlay ??= this.#create()).show(corner.row, corner.col);
  }

  #create(): Overlay {
    const { view, selection } = this.#parts;
    const overlay = view.overlays.create();
    const handle = overlay.box.appendChild(createElement(overlay.box, 'div', 'ht-touch-handle'));
    handle.addEventListener('pointerdown', (event) => {
      const start = selection.last?.range.getTopStartCorner();
      if (!start) return;
      event.preventDefault();
      this.#drag.start(event, {
        move: ({ row, col }) =>
          selection.set([selection.layerBetween(start, new CellCoords(row, col))], { inProgress: true, reveal: false }),
        end: () => selection.finish(),
      });
    });
    return overlay;
  }
}
