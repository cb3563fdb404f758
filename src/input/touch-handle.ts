import { createElement, pixels } from '../dom/elements.js';
import { isFinger } from '../dom/touch.js';
import { screenBoxOf } from '../dom/zoom.js';
import { isWhole } from '../model/selection/selection-part.js';
import { CellCoords } from '../model/selection/range.js';
import type { Overlay } from '../view/popups/overlay.js';
import type { Track } from '../view/layout/track.js';
import type { Drag } from './drag.js';
import type { InputParts } from './parts.js';
import styles from './touch-handle.css?inline';

/** How far the handle keeps from the window's edge, so that all of its dot shows. */
const EDGE_MARGIN = 10;
/** How far the handle of whole rows or columns is from their headers. */
const HEADER_DISTANCE = 58;
/** The handle stands for the cell that is this far before it, since it is itself on the line between two. */
const AIM_BACK = 10;
/** The longest that a browser takes to make a click of a tap. */
const CLICK_TIME = 500;

/** The row or column that carries the handle, and how far before its far edge the handle is. */
interface Perch {
  index: number;
  inset: number;
}

function perchAt(track: Track, point: number): Perch {
  const index = track.sizes.indexAt(point - track.header - 1);
  return { index, inset: track.positionOf(index + 1) - point };
}

/** At the far edge of `last`, or at the window's if that comes first. */
function perchAtEnd(track: Track, last: number, scroll: number, viewport: number): Perch {
  if (last < track.first) return { index: last, inset: 0 };
  if (last >= track.end) return { index: last, inset: last === track.sizes.count - 1 ? EDGE_MARGIN : 0 };
  return perchAt(track, Math.min(track.positionOf(last + 1), scroll + viewport - track.trail - EDGE_MARGIN));
}

function perchNearHeader(track: Track, scroll: number, viewport: number): Perch {
  const from = Math.max(scroll, 0) + track.lead;
  const to = Math.min(scroll + viewport, track.total) - track.trail;
  return perchAt(track, Math.min(from + HEADER_DISTANCE, (from + to) / 2));
}

/** After a tap, a handle on the range extends it, since dragging a finger over cells scrolls. */
export class TouchHandle {
  readonly #parts: InputParts;
  readonly #drag: Drag;
  #overlay: Overlay | undefined;
  #isAside = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parts: InputParts, drag: Drag) {
    this.#parts = parts;
    this.#drag = drag;
    this.#stepAsideForTaps();
  }

  place(isTouch: boolean): void {
    const { selection, session, sheet, view } = this.#parts;
    const layer = selection.last;
    if (!isTouch || !layer || layer.kind === 'all' || session.isOpen || sheet.settings.selectionMode === 'single')
      return this.#overlay?.hide();

    const { rows, cols } = view.dimensions;
    const { map, start, port } = view.viewport;
    const [first, last] = [layer.range.getTopStartCorner(), layer.range.getBottomEndCorner()];
    const row = isWhole(layer.kind, 'row')
      ? perchNearHeader(rows, map.offset, port.height)
      : perchAtEnd(rows, last.row, map.offset, port.height);
    const col = isWhole(layer.kind, 'col')
      ? perchNearHeader(cols, start, port.width)
      : perchAtEnd(cols, last.col, start, port.width);
    if (row.index < first.row || col.index < first.col) return this.#overlay?.hide();

    const overlay = (this.#overlay ??= this.#create());
    overlay.box.style.setProperty('--_inset-row', pixels(row.inset));
    overlay.box.style.setProperty('--_inset-col', pixels(col.inset));
    overlay.show(row.index, col.index, row.index, col.index);
  }

  #create(): Overlay {
    const { view } = this.#parts;
    const overlay = view.overlays.create();
    const handle = overlay.box.appendChild(createElement(overlay.box, 'div', 'ht-touch-handle'));
    overlay.box.classList.toggle('ht-aside', this.#isAside);
    view.mount.addStyles(styles);
    handle.addEventListener('pointerdown', (press) => this.#extendFrom(press, handle));
    return overlay;
  }

  /**
   * The handle lies over four cells, and comes up in the middle of the tap that selects one. So it lets the pointer
   * through from each press to its click, which then reaches whatever is under it.
   */
  #stepAsideForTaps(): void {
    const { scroller } = this.#parts.view.frame;
    const listen = (type: string, listener: (event: Event) => void): void =>
      scroller.addEventListener(type, listener, true);
    let pressTime = 0;
    listen('pointerdown', (press) => {
      pressTime = press.timeStamp;
      this.#setAside(isFinger(press));
    });
    listen('pointerup', (release) => {
      if (isFinger(release) && this.#isAside) this.#timer = setTimeout(() => this.#setAside(false), CLICK_TIME);
    });
    // In a busy page, the click of one tap can come after the press of the next.
    listen('click', (click) => click.timeStamp < pressTime || this.#setAside(false));
    listen('pointercancel', () => this.#setAside(false));
  }

  #setAside(isAside: boolean): void {
    clearTimeout(this.#timer);
    this.#isAside = isAside;
    this.#overlay?.box.classList.toggle('ht-aside', isAside);
  }

  #extendFrom(press: PointerEvent, handle: HTMLElement): void {
    const { selection, view } = this.#parts;
    const layer = selection.last;
    if (!layer) return;
    // A finger may only be tapping, and its mouse events are still to come.
    if (!isFinger(press)) press.preventDefault();
    const [allRows, allCols] = [isWhole(layer.kind, 'row'), isWhole(layer.kind, 'col')];
    const corner = layer.range.getTopStartCorner();
    const from = new CellCoords(allRows ? -1 : corner.row, allCols ? -1 : corner.col);
    const { x, y, width, height } = screenBoxOf(handle);
    const aim = {
      x: x + width / 2 - press.clientX + (view.viewport.port.isRtl ? AIM_BACK : -AIM_BACK),
      y: y + height / 2 - press.clientY - AIM_BACK,
    };
    let last: CellCoords | undefined;
    const move = ({ row, col }: { row: number; col: number }): void => {
      if (last?.row === row && last.col === col) return;
      last = new CellCoords(row, col);
      selection.set([selection.layerBetween(from, last)], { inProgress: true, reveal: false });
    };
    const end = (): void => {
      if (!last) return;
      this.#setAside(false);
      selection.finish();
    };
    this.#drag.start(press, { scroll: allRows ? 'horizontal' : allCols ? 'vertical' : 'both', move, end }, aim);
  }
}
