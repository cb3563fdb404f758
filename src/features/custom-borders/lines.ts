import { createElement, type Grid, type Overlay } from '../../kit/index.js';
import { isDrawn, lineOn, SIDES, type Side, type Sides } from './borders.js';

const CSS_SIDES: Record<Side, string> = {
  top: 'block-start',
  end: 'inline-end',
  bottom: 'block-end',
  start: 'inline-start',
};

interface Box {
  overlay: Overlay;
  element: HTMLElement;
  /** The styles that were last written. */
  written: string;
}

/** The styles that centre each line on its grid line, which is the last pixel of the cell before it. */
function stylesOf(borders: Sides): Record<string, string> {
  const entries = SIDES.flatMap((side) => {
    const line = lineOn(borders, side);
    const width = isDrawn(line) ? (line.width ?? 1) : 0;
    const isLeading = side === 'top' || side === 'start';
    const outside = isLeading ? Math.max(Math.ceil(width / 2), 1) : Math.floor(width / 2);
    return [
      [`inset-${CSS_SIDES[side]}`, `${-outside}px`],
      [`border-${CSS_SIDES[side]}-width`, `${width}px`],
      [`border-${CSS_SIDES[side]}-style`, line?.style ?? 'solid'],
      [`border-${CSS_SIDES[side]}-color`, line?.color ?? ''],
    ];
  });
  return Object.fromEntries(entries);
}

/**
 * Draws the borders of the cells on screen. They lie over the table and not in the cells, so that a line takes no room,
 * runs unbroken from row to row, and is one line where two neighbours both have it.
 */
export class Lines {
  readonly #hot: Grid;
  #boxes = new Map<HTMLElement, Box>();

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  draw(): void {
    const unused = this.#boxes;
    this.#boxes = new Map();
    for (const { row, col, element, properties } of this.#hot.kit.drawnCells()) {
      if (!properties?.borders || row < 0 || col < 0) continue;
      const box = unused.get(element) ?? this.#createBox();
      unused.delete(element);
      this.#boxes.set(element, box);
      box.overlay.show(row, col);
      const borders = JSON.stringify(properties.borders);
      if (borders === box.written) continue;
      box.written = borders;
      box.element.removeAttribute('style');
      for (const [name, value] of Object.entries(stylesOf(properties.borders)))
        box.element.style.setProperty(name, value);
    }
    for (const { overlay } of unused.values()) overlay.remove();
  }

  remove(): void {
    for (const { overlay } of this.#boxes.values()) overlay.remove();
    this.#boxes.clear();
  }

  #createBox(): Box {
    const overlay = this.#hot.kit.createOverlay();
    const element = overlay.box.appendChild(createElement(overlay.box, 'div', 'ht-cell-border'));
    return { overlay, element, written: '' };
  }
}
