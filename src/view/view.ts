import { setAttribute } from '../dom/elements.js';
import type { CellCoords } from '../model/selection/range.js';
import type { Selection } from '../model/selection/selection.js';
import type { Display, Sheet } from '../model/sheet.js';
import { CellPainter, type RendererOf } from './table/cell-painter.js';
import { Clipping } from './table/clipping.js';
import { Contents } from './table/contents.js';
import { Dimensions } from './layout/dimensions.js';
import { Frame } from './layout/frame.js';
import { HeaderPainter, type HtmlWriter } from './table/header-painter.js';
import { Layout } from './layout/layout.js';
import type { Mount } from './mounting/mount.js';
import { Overlays } from './popups/overlay.js';
import { Portals } from './popups/portal.js';
import { createProbe, type Probe } from './table/probe.js';
import { ResizeWatch } from './layout/resize-watch.js';
import { RowPainter } from './table/row-painter.js';
import { ScrollPort } from './scrolling/scroll-port.js';
import { markSelection } from './table/selection-marks.js';
import { Table } from './table/table.js';
import { OutsideChanges } from './table/outside-changes.js';
import { Viewport, type Snap } from './scrolling/viewport.js';

/** A renderer that changes the grid causes another draw; one that always does must not hang the page. */
const MOST_DRAWS_IN_A_ROW = 4;

let gridCount = 0;

/** Collects what is out of date, and decides when to draw. */
export class View implements Display {
  readonly id = `hot-grid-${++gridCount}`;
  readonly mount: Mount;
  readonly frame: Frame;
  readonly dimensions: Dimensions;
  readonly viewport: Viewport;
  readonly contents: Contents;
  readonly table: Table;
  readonly layout: Layout;
  readonly overlays: Overlays;
  readonly portals: Portals;
  /** Runs after each draw. `lostFocus` says that the content which had focus is gone. */
  onDraw = (_lostFocus: boolean): void => {};
  /** While a feature is being fetched the frame has its styles and size, and what is in it is left as it is. */
  isWaiting = false;
  readonly #sheet: Sheet;
  readonly #selection: Selection;
  readonly #clipping: Clipping;
  readonly #outsideChanges = new OutsideChanges();
  readonly #resizes = new ResizeWatch(() => this.#onResize());
  #stale = { window: true, sizes: true, cells: true, rows: new Set<number>() };
  #attachedIn: Node | undefined;
  #holds = 0;
  #wantedCell: [row: number, col: number, snap?: Snap] | undefined;

  constructor(sheet: Sheet, selection: Selection, mount: Mount, rendererOf: RendererOf, writeHtml: HtmlWriter) {
    this.#sheet = sheet;
    this.#selection = selection;
    this.mount = mount;
    const frame = (this.frame = new Frame(mount));
    this.#clipping = new Clipping(frame.element);
    const contents = (this.contents = new Contents(mount));
    const cellPainter = new CellPainter(sheet, contents, this.#outsideChanges, rendererOf);
    const headerPainter = new HeaderPainter(sheet, contents, this.#outsideChanges, writeHtml);
    const rowPainter = new RowPainter(sheet, this.#outsideChanges, cellPainter, headerPainter);
    this.table = new Table(sheet, frame, this.#outsideChanges, rowPainter);
    this.dimensions = new Dimensions(sheet);
    this.viewport = new Viewport(sheet, new ScrollPort(mount, frame.scroller, () => this.#onScroll()), this.dimensions);
    this.layout = new Layout(sheet, frame, this.table, this.dimensions, this.viewport);
    this.overlays = new Overlays(frame.canvas, sheet.spans, this.dimensions, this.viewport);
    this.portals = new Portals(mount, frame.element, (error) => sheet.report(error));

    sheet.rows.onChange(({ remap }) => (this.table.remapRows(remap), this.invalidate('sizes', 'cells')));
    sheet.cols.onChange(({ remap }) => (this.table.remapColumns(remap), this.invalidate('sizes', 'cells')));
    // Small scrolls of a very tall table let the scrollbar's thumb drift from where it belongs.
    frame.scroller.addEventListener('scrollend', () => this.viewport.map.shift && this.scrollTo(this.viewport.top));
    this.#watchSizes();
    this.#resizes.start(mount.window);
  }

  get isHeld(): boolean {
    return this.#holds > 0;
  }

  /** Marks things as out of date. `draw()` or the end of a batch brings them up to date. */
  invalidate(...what: ('window' | 'sizes' | 'cells')[]): void {
    this.#stale.window = true;
    for (const part of what) this.#stale[part] = true;
  }

  touchRow(sourceRow: number): void {
    this.#stale.window = true;
    this.#stale.rows.add(sourceRow);
  }

  touchAll(): void {
    this.invalidate('cells');
  }

  hold(): void {
    this.#holds++;
  }

  resume(): void {
    this.#holds = Math.max(this.#holds - 1, 0);
    this.draw();
  }

  batch<Result>(work: () => Result): Result {
    this.hold();
    try {
      return work();
    } finally {
      this.resume();
    }
  }

  /** Scrolls a cell into view; -1 leaves an axis alone. Inside a batch it does so at the end. */
  reveal({ row, col }: Pick<CellCoords, 'row' | 'col'>, snap?: Snap): void {
    this.#wantedCell = [row, col, snap];
    this.invalidate();
    this.draw();
  }

  scrollTo(top: number, start?: number): void {
    this.#whileScrolling(() => this.viewport.scrollTo(top, start));
  }

  probe(cells: { row: number; col: number }[]): Probe {
    return createProbe(this.#sheet, this.table, this.frame.element, cells, this.layout.pinnedRows);
  }

  /** Brings the screen up to date, unless a batch is running or the grid is in no document. */
  draw(): void {
    for (let count = 0; count < MOST_DRAWS_IN_A_ROW; count++) {
      if (this.#holds || !this.mount.container.isConnected) return;
      const isMoved = this.#attachedIn !== this.mount.root.getRootNode();
      if (isMoved) this.#attach();
      setAttribute(this.frame.table, 'aria-busy', this.isWaiting ? 'true' : undefined);
      if (this.isWaiting) return this.layout.configureFrame();
      if (!this.#stale.window) return;
      this.#restoreStyles();
      this.#drawOnce(isMoved);
    }
  }

  /** Something beside the table has changed, which may leave it more room or less. */
  expectResize(): void {
    this.#resizes.expectChange();
  }

  /** Lets go of the page. The next draw in a document takes hold again. */
  detach(): void {
    this.#attachedIn = undefined;
    this.#resizes.stop();
    this.viewport.port.listen(false);
    this.portals.hideAll();
  }

  destroy(): void {
    this.#holds = Infinity;
    this.detach();
    this.table.release();
    this.mount.clear();
    this.frame.remove();
  }

  #attach(): void {
    this.#attachedIn = this.mount.root.getRootNode();
    this.frame.attach();
    this.mount.refresh();
    this.#resizes.start(this.mount.window);
    this.viewport.port.listen(true);
    this.invalidate('sizes');
  }

  #drawOnce(isMoved: boolean): void {
    const { hooks } = this.#sheet;
    const stale = this.#stale;
    const isRender = stale.cells || stale.rows.size > 0;
    const [top, start] = [this.viewport.top, this.viewport.start];
    const focused = this.table.findFocused();
    this.#holds++;
    try {
      if (isRender) hooks.run('beforeRender', stale.cells);
      this.#stale = { window: false, sizes: false, cells: false, rows: new Set() };
      this.#outsideChanges.collect();
      if (isRender) this.table.touch(stale.cells ? undefined : stale.rows);
      if (isRender || stale.sizes) this.layout.tallContent.least.clear();
      if (stale.sizes) this.#rebuild(isMoved);
      this.#drawWindow();
      if (stale.sizes && this.#measureEnds()) this.#drawWindow();
      markSelection(this.table.rows, this.#selection, this.id);
      if (this.mount.shadowRoot) this.#clipping.mark(this.table.rows);
      this.#outsideChanges.ignoreSoFar();
      this.overlays.update();
      this.#watchSizes();
    } finally {
      this.#holds--;
    }
    this.onDraw(focused !== undefined && !this.table.findFocused());
    if (isRender) hooks.run('afterRender', stale.cells);
    hooks.run('afterViewRender');
    this.#tellOfScroll(top, start);
  }

  #rebuild(isMoved: boolean): void {
    const { viewport } = this;
    const { port } = viewport;
    const followsPage = this.#sheet.settings.height === 'auto';
    const wasShown = !isMoved && port.width > 0;
    if (port.followsPage !== followsPage) {
      port.followsPage = followsPage;
      port.listen(true);
    }
    if (isMoved) port.width = 0;
    else if (wasShown && this.frame.scroller.offsetWidth) viewport.read();
    this.layout.rebuild();
    // The browser moves the scroll position when the table shrinks, and forgets it when the grid is moved.
    if (wasShown && !viewport.map.shift) viewport.read();
    else viewport.restore();
  }

  #drawWindow(): void {
    const wanted = this.#wantedCell;
    if (this.viewport.port.width) this.#wantedCell = undefined;
    else return this.layout.draw();
    if (wanted) this.viewport.reveal(...wanted);
    this.layout.draw();
    // Drawing may have taught the real sizes.
    if (wanted && this.viewport.reveal(...wanted)) this.layout.draw();
  }

  /** Returns whether the column headers or the pinned rows are not as tall as assumed. */
  #measureEnds(always = false): boolean {
    const { rows } = this.dimensions;
    const { head, foot } = this.frame;
    const header = rows.header && (always || !this.#hasPlainHeaders) ? head.offsetHeight || rows.header : rows.header;
    const footer = rows.footer ? foot.offsetHeight || rows.footer : 0;
    if (header === rows.header && footer === rows.footer) return false;
    Object.assign(rows, { header, footer });
    this.layout.fit();
    return true;
  }

  /** Plain headers are always as tall as a row, and need no look. */
  get #hasPlainHeaders(): boolean {
    const { settings, columns, spans } = this.#sheet;
    const { rows, themeRowHeight } = this.dimensions;
    if (settings.htmlHeaders || settings.columnHeaderHeight || spans.headers) return false;
    return rows.header === themeRowHeight && !columns.some((column) => column.settings.headerRenderer);
  }

  /** Nothing tells of a page that assigns its own style sheets. But without ours, sizes and the scroll position change. */
  #restoreStyles(): boolean {
    if (!this.mount.restoreStyles()) return false;
    this.viewport.restore();
    this.invalidate('sizes');
    return true;
  }

  #watchSizes(): void {
    const { scroller, gauge, head, foot } = this.frame;
    const growing = this.table.growingRows.map(({ element }) => element);
    this.#resizes.watch([
      scroller,
      gauge,
      head,
      ...(this.layout.pinnedRows.length ? [foot] : []),
      ...this.viewport.port.surroundings,
      ...this.#clipping.elements,
      ...growing,
      // In a shadow root only these would show that the page has taken our style sheets away.
      ...this.mount.boxes,
    ]);
  }

  #onResize(): boolean {
    const wasUnstyled = this.#restoreStyles();
    this.#sheet.hooks.run('beforeViewportChange');
    const { port } = this.viewport;
    const wasShown = port.width > 0;
    const isResized = port.measure();
    if (this.#attachedIn && !port.width) return false;
    const hasNewFont = this.#clipping.measure();
    if (!wasShown || wasUnstyled || this.frame.gauge.offsetHeight !== this.dimensions.themeRowHeight) {
      // Nothing could be measured while the grid was not shown, and the browser may have dropped its scroll position.
      if (!wasShown) port.width = 0;
      this.invalidate('sizes');
    } else if (this.#measureEnds(true) || isResized || this.viewport.hasDrifted) {
      this.layout.fit();
      this.viewport.read();
    } else if (!hasNewFont && !this.layout.unevenRows().length) {
      return false;
    }
    this.invalidate();
    this.draw();
    return true;
  }

  #onScroll(): void {
    this.#sheet.hooks.run('beforeViewportChange');
    const { port } = this.viewport;
    this.#restoreStyles();
    if (port.followsPage && port.measure()) {
      this.layout.fit();
      this.invalidate();
    }
    this.#whileScrolling(() => this.viewport.read());
  }

  #whileScrolling(scroll: () => void): void {
    const { viewport } = this;
    const [top, start, shift] = [viewport.top, viewport.start, viewport.map.shift];
    scroll();
    if (top !== viewport.top || start !== viewport.start || shift !== viewport.map.shift) this.invalidate();
    this.draw();
    this.#tellOfScroll(top, start);
  }

  #tellOfScroll(top: number, start: number): void {
    const { hooks } = this.#sheet;
    const [isVertical, isHorizontal] = [top !== this.viewport.top, start !== this.viewport.start];
    if (isVertical) hooks.run('afterScrollVertically');
    if (isHorizontal) hooks.run('afterScrollHorizontally');
    if (isVertical || isHorizontal) hooks.run('afterScroll');
  }
}
