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

/**
 * The styles that centre each line on its grid line, which is the last pixel of the cell before it. On the `inner`
 * sides the headers or the frame would cover that, and the line lies within the cell.
 */
function stylesOf(borders: Sides, inner: Side[]): Record<string, string> {
  const entries = SIDES.flatMap((side) => {
    const line = lineOn(borders, side);
    const width = isDrawn(line) ? (line.width ?? 1) : 0;
    const isLeading = side === 'top' || side === 'start';
    const centred = isLeading ? Math.max(Math.ceil(width / 2), 1) : Math.floor(width / 2);
    const outside = inner.includes(side) ? 0 : centred;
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
      const inner = this.#innerSides(row, col);
      const wanted = JSON.stringify([properties.borders, inner]);
      if (wanted === box.written) continue;
      box.written = wanted;
      box.element.removeAttribute('style');
      for (const [name, value] of Object.entries(stylesOf(properties.borders, inner)))
        box.element.style.setProperty(name, value);
    }
    for (const { overlay } of unused.values()) overlay.remove();
  }

  remove(): void {
    for (const { overlay } of this.#boxes.values()) overlay.remove();
    this.#boxes.clear();
  }

  #innerSides(row: number, col: number): Side[] {
    const { rows, cols } = this.#hot.kit;
    const { fixedRowsTop = 0 } = this.#hot.getSettings();
    const above = rows.nearestShown(row - 1, -1);
    const isInner: Record<Side, boolean> = {
      top: above < 0 || (above < fixedRowsTop && row >= fixedRowsTop),
      end: cols.nearestShown(col + 1, 1) < 0,
      bottom: rows.nearestShown(row + 1, 1) < 0,
      start: cols.nearestShown(col - 1, -1) < 0,
    };
    return SIDES.filter((side) => isInner[side]);
  }

  #createBox(): Box {
    const overlay = this.#hot.kit.createOverlay();
    const element = overlay.box.appendChild(createElement(overlay.box, 'div', 'ht-cell-border'));
    return { overlay, element, written: '' };
  }
}
