import { areaOfCell } from '../../model/selection/area.js';
import type { Sheet } from '../../model/sheet.js';
import { clamp } from '../../model/basics/values.js';
import type { Dimensions } from '../layout/dimensions.js';
import { StuckRows } from '../layout/stuck-rows.js';
import { ScrollMap } from './scroll-map.js';
import type { ScrollPort } from './scroll-port.js';
import type { Track } from '../layout/track.js';

export interface Snap {
  vertical?: 'start' | 'end';
  horizontal?: 'start' | 'end';
}

/** What must be in view of the span from `first` to `last`, when its entry `index` is asked for. */
function entriesToShow(
  track: Track,
  index: number,
  [first, last]: [number, number],
  scroll: number,
  viewport: number,
): number[] {
  // Its frozen part always is.
  if (first < track.first || last >= track.end) return [];
  if (track.fits(first, last, viewport)) return [first, last];
  // Its first cell stands for all of it, and any part of it shows its content.
  const middle = track.sizes.indexAt(scroll + viewport / 2 - track.header);
  return [index === first && first < last ? clamp(middle, first, last) : index];
}

/** Where the window is in the table. It remembers, so that drawing need not ask the browser. */
export class Viewport {
  readonly map = new ScrollMap();
  readonly port: ScrollPort;
  readonly stuckRows: StuckRows;
  start = 0;
  readonly #sheet: Sheet;
  readonly #rows: Track;
  readonly #cols: Track;

  constructor(sheet: Sheet, port: ScrollPort, { rows, cols }: Dimensions) {
    this.#sheet = sheet;
    this.stuckRows = new StuckRows(sheet.rows, rows);
    this.port = port;
    this.#rows = rows;
    this.#cols = cols;
  }

  /** The offset to draw for. The browser's own may be past an end: in an elastic scroll, or on a page. */
  get top(): number {
    return clamp(this.map.offset, 0, this.map.maxOffset);
  }

  /**
   * How far frozen rows must keep from the scroller's top and bottom. They stick to a page by themselves only while
   * the table does not scroll sideways.
   */
  get pageInsets(): [top: number, bottom: number] {
    const { map, port } = this;
    if (!port.followsPage || this.#cols.total <= port.width) return [0, 0];
    return [Math.max(map.native, 0), Math.max(map.height - map.native - port.height, 0)];
  }

  /** Whether the table has moved on the page without a scroll, as when something above it folds away. */
  get hasDrifted(): boolean {
    return this.port.followsPage && Math.abs(this.port.top - this.map.native) >= 1;
  }

  /** Follows the browser. */
  read(): void {
    const { map, port } = this;
    // A grid that is not shown has no scroll position, and gets its old one back later.
    if (!port.width) return;
    this.start = port.start;
    if (map.follow(port.top)) this.#writeTop();
  }

  /** Gives the browser the remembered position, which it forgets when the grid is moved. */
  restore(): void {
    if (this.port.followsPage) return this.read();
    if (this.map.offset || this.start) this.scrollTo(this.map.offset, this.start);
  }

  scrollTo(top: number, start = this.start): void {
    const { map, port } = this;
    map.jumpTo(port.followsPage ? top : clamp(top, 0, map.maxOffset));
    this.start = clamp(start, 0, Math.max(0, this.#cols.total - port.width));
    if (!port.width) return;
    port.start = this.start;
    this.#writeTop();
  }

  /** Scrolls as little as it takes to show a cell or its span. -1 leaves an axis alone. Returns whether it had to. */
  reveal(row: number, col: number, snap: Snap = {}): boolean {
    const { map, port } = this;
    const { spans } = this.#sheet;
    const span = snap.vertical || snap.horizontal ? areaOfCell(row, col) : spans.areaAt(row, col);
    const covered = this.stuckRows.heightAbove(row, port.height);
    let [top, start] = [map.offset, this.start];
    for (const one of entriesToShow(this.#rows, row, [span.row, span.lastRow], top, port.height)) {
      top = this.#rows.scrollToShow(one, top, port.height, snap.vertical, covered);
    }
    // A full-width row is in the window wherever that is.
    const cols = spans.isFullWidth(row)
      ? []
      : entriesToShow(this.#cols, col, [span.col, span.lastCol], start, port.width);
    for (const one of cols) start = this.#cols.scrollToShow(one, start, port.width, snap.horizontal);
    if (Math.abs(top - map.offset) < 1 && Math.abs(start - this.start) < 1) return false;
    this.scrollTo(top, start);
    return true;
  }

  /** The cell nearest to a point on the screen, and how far the point is outside the part that scrolls. */
  locate(clientX: number, clientY: number): { row: number; col: number; beyondX: number; beyondY: number } {
    const { x, y } = this.port.locate(clientX, clientY);
    const { width, height } = this.port;
    const beyond = (point: number, track: Track, size: number): number =>
      point - clamp(point, track.lead, size - track.trail);
    return {
      row: this.#rows.indexUnder(clamp(y, 0, height - 1), this.map.offset, height),
      col: this.#cols.indexUnder(clamp(x, 0, width - 1), this.start, width),
      beyondX: beyond(x, this.#cols, width),
      beyondY: beyond(y, this.#rows, height),
    };
  }

  #writeTop(): void {
    const { map, port } = this;
    port.top = map.native;
    // The browser rounds, and a page may not be able to scroll that far.
    map.follow(port.top);
  }
}
