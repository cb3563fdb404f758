import type { Span } from '../../api/spans.js';
import { createElement, pixels } from '../../dom/elements.js';
import { clamp } from '../../model/basics/values.js';
import type { SpanMap } from '../../model/selection/span-map.js';
import type { Dimensions } from '../layout/dimensions.js';
import type { Track } from '../layout/track.js';
import type { Viewport } from '../scrolling/viewport.js';

/** A box that lies over cells and moves with them, frozen or not. It lets the pointer through. */
export interface Overlay {
  readonly box: HTMLElement;
  /** Covers a cell, with what is in view of its span, or the range up to a second one, by visual indexes. */
  show(row: number, col: number, lastRow?: number, lastCol?: number): void;
  hide(): void;
  remove(): void;
}

interface Extent {
  align: string;
  margins: [number, number];
  insets: [number | undefined, number | undefined];
  size: number;
  isFrozen: boolean;
}

function extentOf(track: Track, first: number, last: number, shift = 0, [before, after] = [0, 0]): Extent {
  const position = track.positionOf(first);
  const size = track.positionOf(last + 1) - position;
  const fromEnd = track.total - position - size;
  if (first >= track.end)
    return { align: 'end', margins: [0, fromEnd], insets: [undefined, fromEnd + after], size, isFrozen: true };
  const isFrozen = last < track.first;
  return {
    align: 'start',
    margins: [position - (isFrozen ? 0 : shift), 0],
    insets: [isFrozen ? position + before : undefined, undefined],
    size,
    isFrozen,
  };
}

/**
 * How much of a range's start and end has scrolled under headers and frozen cells, which no stacking order can put
 * over it: frozen columns are inside their rows.
 */
function coveredEnds(track: Track, first: number, last: number, offset: number, size: number): [number, number] {
  if (first < track.first || last >= track.end) return [0, 0];
  const before = track.lead && offset + track.lead - track.positionOf(first);
  const after = track.trail && track.positionOf(last + 1) - (offset + size - track.trail);
  // Once the range is far out of sight, nothing needs writing again.
  const most = track.positionOf(last + 1) - track.positionOf(first) + size;
  return [clamp(before, 0, most), clamp(after, 0, most)];
}

/** An open side lets through whatever hangs out of the box. */
function clipPathFor(sides: number[]): string {
  if (sides.every((covered) => covered < 1)) return '';
  return `inset(${sides.map((covered) => (covered < 1 ? '-100vmax' : pixels(covered))).join(' ')})`;
}

export class Overlays {
  readonly #canvas: HTMLElement;
  readonly #spans: SpanMap;
  readonly #dimensions: Dimensions;
  readonly #viewport: Viewport;
  readonly #updates = new Set<() => void>();

  constructor(canvas: HTMLElement, spans: SpanMap, dimensions: Dimensions, viewport: Viewport) {
    this.#spans = spans;
    this.#canvas = canvas;
    this.#dimensions = dimensions;
    this.#viewport = viewport;
  }

  /** A `raised` overlay may reach over headers and frozen rows, until its own cell scrolls under them. */
  create(raised = false): Overlay {
    const rail = this.#canvas.appendChild(createElement(this.#canvas, 'div', 'ht-overlay'));
    const box = rail.appendChild(createElement(rail, 'div'));
    let range = [0, 0, 0, 0];
    let written = '';
    rail.hidden = true;

    const update = (): void => {
      const { rows, cols } = this.#dimensions;
      const y = extentOf(rows, range[0], range[2], this.#viewport.map.shift, this.#viewport.pageInsets);
      const x = extentOf(cols, range[1], range[3]);
      const { port, start, top } = this.#viewport;
      const [above, below] = coveredEnds(rows, range[0], range[2], top, port.height);
      const sides = coveredEnds(cols, range[1], range[3], start, port.width);
      const style = {
        width: pixels(x.size),
        height: pixels(y.size),
        marginBlock: y.margins.map(pixels).join(' '),
        marginInline: x.margins.map(pixels).join(' '),
        insetBlock: y.insets.map((inset) => pixels(inset) || 'auto').join(' '),
        insetInline: x.insets.map((inset) => pixels(inset) || 'auto').join(' '),
      };
      const wanted = [Object.values(style), above, below, sides].join();
      if (wanted === written) return;
      written = wanted;
      const [left, right] = sides.some(Boolean) && port.isRtl ? sides.reverse() : sides;
      Object.assign(box.style, style, { clipPath: clipPathFor([above, right, below, left]) });
      box.toggleAttribute('data-covered', above + below >= y.size || left + right >= x.size);
      Object.assign(rail.style, {
        alignItems: y.align,
        justifyContent: x.align,
        zIndex: raised ? 6 : y.isFrozen ? 5 : 2,
      });
    };
    const hide = (): void => {
      this.#updates.delete(update);
      if (!rail.hidden) rail.hidden = true;
    };

    return {
      box,
      hide,
      show: (row, col, lastRow, lastCol) => {
        const span = lastRow === undefined && lastCol === undefined ? this.#spans.at(row, col) : undefined;
        range = span ? this.#inView(span) : [row, col, lastRow ?? row, lastCol ?? col];
        this.#updates.add(update);
        update();
        if (rail.hidden) rail.hidden = false;
      },
      remove() {
        hide();
        rail.remove();
      },
    };
  }

  #inView({ row, col, lastRow, lastCol }: Span): number[] {
    const { top, start, port } = this.#viewport;
    const rows = this.#dimensions.rows.partInView(row, lastRow, top, port.height);
    const cols = this.#dimensions.cols.partInView(col, lastCol, start, port.width);
    return [rows[0], cols[0], rows[1], cols[1]];
  }

  update(): void {
    for (const update of this.#updates) update();
  }
}
