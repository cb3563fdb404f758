import { createElement } from '../../dom/elements.js';
import type { DrawnRow } from './drawn.js';

/** How many characters `frame.css` puts in a ruler. */
const SAMPLE_LENGTH = 10;
/** A `cells` function can give every cell classes of its own. */
const MOST_RULERS = 16;
/** Line breaks, and scripts whose characters have no known greatest width. */
const UNBOUNDED = /[^ -\u052f\u2010-\u20bf]/;
/** Characters that may be wider than a digit, up to twice as wide. */
const WIDE = /[^ '-*,-;a-ln-vx-z]/g;

/** The most that `text` can be wide, in digits. */
export function widthInDigits(text: string): number {
  return UNBOUNDED.test(text) ? Infinity : text.length + (text.match(WIDE)?.length ?? 0);
}

interface Ruler {
  /** It holds a box that is styled as a cell, which holds `sample`. */
  element: HTMLElement;
  sample: HTMLElement;
  /** The width of a digit, and of all that is around a cell's text. Zero until measured. */
  digit: number;
  around: number;
}

/**
 * Clipping is a fifth of what a screen of cells costs the browser, so a cell whose text is sure to fit is marked as in
 * no need of it. Each set of classes has an unseen ruler with the same parts, which follows the page's styles and fonts.
 */
export class Clipping {
  readonly #frame: HTMLElement;
  readonly #rulers = new Map<string, Ruler>();

  constructor(frame: HTMLElement) {
    this.#frame = frame;
  }

  /** Call `measure` when one of these changes size. */
  get elements(): HTMLElement[] {
    return [...this.#rulers.values()].map(({ element }) => element);
  }

  /** Reads the layout. Returns whether cells may have been marked by sizes that no longer hold. */
  measure(): boolean {
    let hasChanged = false;
    for (const ruler of this.#rulers.values()) {
      const sample = ruler.sample.offsetWidth;
      const [digit, around] = [sample / SAMPLE_LENGTH, ruler.element.offsetWidth - sample];
      hasChanged ||= ruler.digit > 0 && (digit !== ruler.digit || around !== ruler.around);
      Object.assign(ruler, { digit, around });
    }
    return hasChanged;
  }

  mark(rows: DrawnRow[]): void {
    for (const { cells } of rows) {
      for (const cell of cells) {
        const ruler = cell.textWidth < Infinity ? this.#rulerFor(cell.classes) : undefined;
        const room = cell.slot.host?.paddingInline ? 0 : cell.slot.width;
        const fits = !!ruler?.digit && cell.textWidth * ruler.digit + ruler.around <= room;
        if (fits !== cell.fits) cell.element.toggleAttribute('data-fits', (cell.fits = fits));
      }
    }
  }

  #rulerFor(classes: string): Ruler | undefined {
    if (!this.#rulers.has(classes) && this.#rulers.size < MOST_RULERS) {
      const add = (parent: Node, className?: string): HTMLElement =>
        parent.appendChild(createElement(parent, 'div', className));
      const element = add(this.#frame, 'ht-ruler');
      const cell = add(element);
      cell.part.value = `cell ${classes}`;
      this.#rulers.set(classes, { element, sample: add(cell), digit: 0, around: 0 });
    }
    return this.#rulers.get(classes);
  }
}
