import type { PinnedRow } from '../../api/spans.js';
import { setAttribute } from '../../dom/elements.js';
import { hasRowHeaders } from '../../model/settings/defaults.js';
import type { Sheet } from '../../model/sheet.js';
import { isEqual, sequence } from '../../model/basics/values.js';
import type { Dimensions } from './dimensions.js';
import type { Frame, Reach } from './frame.js';
import { ScrollAnchor } from '../scrolling/scroll-anchor.js';
import { drawSections } from './sections.js';
import { TallContent } from './tall-content.js';
import type { Columns, Table } from '../table/table.js';
import type { Viewport } from '../scrolling/viewport.js';
import { layOutColumns, DrawnRange } from './window.js';

const ROWS_AHEAD = 2;
const COLUMNS_AHEAD = 1;
/** A row's height depends on all its cells, so growing rows draw all columns, if they are no more than this. */
const MOST_COLUMNS_DRAWN_WHOLE = 60;
const MOST_PASSES = 6;

/** Sizes the frame, chooses the rows and columns for the window, and has the table draw them. */
export class Layout {
  /** They run when the columns have been given their widths. */
  readonly fitListeners = new Set<() => void>();
  readonly rowRange: DrawnRange;
  readonly colRange: DrawnRange;
  /** A cell that stays drawn when it is out of view, by source indexes. */
  pinned: () => { sourceRow: number; sourceCol: number; record: unknown } | undefined = () => undefined;
  pinnedRows: readonly PinnedRow[] = [];
  readonly tallContent = new TallContent();
  readonly #anchor: ScrollAnchor;
  readonly #sheet: Sheet;
  readonly #frame: Frame;
  readonly #table: Table;
  readonly #dimensions: Dimensions;
  readonly #viewport: Viewport;
  #columns: Columns = { header: undefined, slots: [] };

  constructor(sheet: Sheet, frame: Frame, table: Table, dimensions: Dimensions, viewport: Viewport) {
    this.#sheet = sheet;
    this.#frame = frame;
    this.#table = table;
    this.#dimensions = dimensions;
    this.#viewport = viewport;
    this.rowRange = new DrawnRange(dimensions.rows, ROWS_AHEAD);
    this.colRange = new DrawnRange(dimensions.cols, COLUMNS_AHEAD);
    this.#anchor = new ScrollAnchor(sheet, dimensions.rows, () => this.#rowsToKeep());
  }

  configureFrame(): void {
    const { settings } = this.#sheet;
    this.#frame.configure(settings, settings.ariaLabel ?? this.#sheet.phrase('Data grid'));
  }

  /** Works out every size anew. The row at the top of the window stays there. */
  rebuild(): void {
    const { settings, rows, cols, spans } = this.#sheet;
    const dimensions = this.#dimensions;
    const { table, gauge } = this.#frame;
    const viewport = this.#viewport;
    this.configureFrame();
    this.#frame.element.classList.toggle('ht-on-page', viewport.port.followsPage);
    table.classList.toggle('ht-wraps', this.#table.rowsGrow);
    const rowCount = spans.headerRows + rows.count + this.pinnedRows.length;
    setAttribute(table, 'aria-rowcount', this.#sheet.source.isCountKnown === false ? -1 : rowCount);
    setAttribute(table, 'role', [...this.#table.descriptions].find(({ role }) => role)?.role ?? 'grid');
    setAttribute(table, 'aria-colcount', cols.count + Number(hasRowHeaders(settings)));

    dimensions.themeRowHeight = gauge.offsetHeight || dimensions.themeRowHeight;
    const [anchor] = this.rowRange.visible(viewport.top, viewport.port.height);
    const growth = this.#growthAbove(anchor, () => this.#resetRows());
    const shift = this.#anchor.release(this.#table.rowsGrow);
    dimensions.rows.header =
      spans.headerRows && (dimensions.rows.header || spans.headerRows * dimensions.themeRowHeight);
    dimensions.rows.footer = this.pinnedRows.length && (dimensions.rows.footer || dimensions.themeRowHeight);
    dimensions.resetColumns();
    this.fit();
    const distance = shift ?? (viewport.top && anchor < rows.count ? growth : 0);
    if (distance) viewport.scrollTo(viewport.map.offset + distance);
  }

  /** The rows in view. At the very top, new rows should show, unless a person is at work there. */
  #rowsToKeep(): number[] {
    const { top, port } = this.#viewport;
    const [first, last] = this.rowRange.visible(top, port.height);
    const drawn = this.#table.sections.body.filter(({ row }) => row <= last);
    const { isLive } = this.#sheet.rows;
    // A feed may churn all the rows around an editor, and must not carry a mere selection away from the top for ever.
    const edited = isLive && drawn.find(({ key, row }) => row >= first && key === this.pinned()?.sourceRow);
    if (edited) return [edited.row];
    const isAtWork = !isLive && drawn.some(({ hasSelection }) => hasSelection);
    return top || isAtWork ? sequence(first, last - first + 1) : [];
  }

  /** Fits the table to the window. Each may change the other, through scrollbars and stretching. */
  fit(): void {
    const { port } = this.#viewport;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      this.#dimensions.stretch(port.width);
      this.#dimensions.freeze(port.width, port.height);
      this.#resizeFrame();
      if (!port.measure()) break;
    }
    for (const listener of this.fitListeners) listener();
  }

  draw(): void {
    const viewport = this.#viewport;
    const drawnBefore = new Set(this.#table.sections.body.map(({ row }) => row));
    const { port, map } = viewport;
    const [wasAtTop, wasAtEnd] = [viewport.top <= 0, viewport.top >= map.maxOffset - 1];

    for (let pass = 0; pass < MOST_PASSES; pass++) {
      this.#chooseColumns();
      this.rowRange.update(viewport.top, viewport.port.height);
      const stuck = viewport.stuckRows.place(viewport.top, port.height);
      const scrolling = this.rowRange.entries(this.#sheet.rows, [...this.#pins('row'), ...stuck.keys()]);
      // When rows turn out taller than assumed, one that was already on screen must not move.
      const [firstVisible] = this.rowRange.visible(viewport.top, viewport.port.height);
      const anchor = scrolling.find((row) => row >= firstVisible && row <= this.rowRange.last && drawnBefore.has(row));
      let isSettled = true;
      const growth = this.#growthAbove(
        anchor ?? firstVisible,
        () => (isSettled = this.#drawRows(scrolling, stuck, pass < MOST_PASSES - 1)),
      );
      if (isSettled) break;
      // A page can be scrolled past the table's end.
      const pastEnd = map.offset - map.maxOffset;
      // Fitting reads the layout, which only growing rows have paid for already.
      if (this.#table.growingRows.length) this.fit();
      else this.#resizeFrame();
      if (!wasAtTop && (wasAtEnd || growth))
        viewport.scrollTo(wasAtEnd ? map.maxOffset + pastEnd : map.offset + growth);
    }

    this.#frame.placeFrozenRows(this.#dimensions.rows, viewport.pageInsets);
    const rowReach: Reach = port.followsPage ? [undefined, undefined] : this.rowRange.reach(port.height, map.shift);
    this.#frame.holdWithin(rowReach, this.colRange.reach(port.width), port.width, port.height);
  }

  /** Growing rows that are drawn keep their heights until they are measured again, or the window would slip. */
  #resetRows(): void {
    const { rows: axis } = this.#sheet;
    const { sizes } = this.#dimensions.rows;
    const drawn = this.#table.rowsGrow
      ? this.#table.rows.filter(({ row }) => axis.has(row) && !axis.isHidden(row))
      : [];
    const heights = drawn.map(({ row }) => sizes.sizeOf(row));
    this.#dimensions.resetRows();
    drawn.forEach(({ row }, index) => sizes.set(row, heights[index]));
  }

  /** Takes the heights of growing rows from the browser. Returns whether any was not as assumed. */
  #measureRows(): boolean {
    const { rows, spans } = this.#sheet;
    if (this.unevenRows().filter(([row, height]) => this.#dimensions.setMeasured(row, height)).length) return true;
    const mayOverflow = this.#table.rowsGrow && spans.providers.size > 0;
    return mayOverflow && this.tallContent.measure(this.#table.growingRows, rows, this.#dimensions.rows);
  }

  /** The growing rows that are not as tall as assumed, each with its real height. */
  unevenRows(): [row: number, height: number][] {
    if (!this.#viewport.port.width) return [];
    return this.#table.growingRows
      .map(({ row, element }): [number, number] => [row, element.offsetHeight])
      .filter(([row, height]) => height !== this.#dimensions.rows.sizeOf(row));
  }

  /** Returns whether the rows were as tall as assumed. If they may not be, `mayLearn` puts the real heights in. */
  #drawRows(scrolling: number[], stuck: Map<number, number>, mayLearn: boolean): boolean {
    const { rows: axis } = this.#sheet;
    const dimensions = this.#dimensions;
    const { rows } = dimensions;
    const table = this.#table;
    const [top, bottom] = [axis.shownBetween(0, rows.first - 1), axis.shownBetween(rows.end, axis.count - 1)];
    if (mayLearn && !table.rowsGrow && dimensions.learnRows([...top, ...scrolling, ...bottom])) return false;

    const parts = { sheet: this.#sheet, table, dimensions, viewport: this.#viewport, tallContent: this.tallContent };
    drawSections(parts, { top, scrolling, bottom, stuck, pinned: this.pinnedRows }, this.#columns);
    if (!table.growingRows.length) return true;
    this.#sheet.hooks.run('beforeMeasureCells', 'heights');
    return !(mayLearn && this.#measureRows());
  }

  #chooseColumns(): void {
    const { cols: axis } = this.#sheet;
    const { cols } = this.#dimensions;
    const { start, port } = this.#viewport;
    const drawsAll = this.#table.rowsGrow && axis.count <= MOST_COLUMNS_DRAWN_WHOLE;
    let scrolling: number[] = [];
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      if (drawsAll) this.colRange.update(0, cols.total);
      else this.colRange.update(start, port.width);
      scrolling = this.colRange.entries(axis, this.#pins('col'));
      if (!this.#dimensions.learnColumns(scrolling)) break;
      this.#resizeFrame();
    }
    const columns = layOutColumns(axis, cols, scrolling);
    if (!isEqual(columns, this.#columns)) this.#columns = columns;
  }

  #pins(key: 'row' | 'col'): number[] {
    const { focused } = this.#table;
    const pinned = this.pinned();
    const sources = key === 'row' ? [focused?.row.key, pinned?.sourceRow] : [focused?.key, pinned?.sourceCol];
    const axis = key === 'row' ? this.#sheet.rows : this.#sheet.cols;
    return sources.map((source) => axis.toVisual(source ?? -1)).filter((visual) => !axis.isHidden(visual));
  }

  #growthAbove(row: number, change: () => void): number {
    const { sizes } = this.#dimensions.rows;
    const offset = (): number =>
      sizes.offsetOf(Math.min(row, sizes.count)) - sizes.offsetOf(this.#dimensions.rows.first);
    const before = offset();
    change();
    return offset() - before;
  }

  #resizeFrame(): void {
    const { rows, cols, naturalWidth } = this.#dimensions;
    const { map, port } = this.#viewport;
    map.resize(rows.total, port.height);
    const fits = cols.total <= port.width;
    const natural = {
      width: naturalWidth + port.scrollbarWidth,
      height: Math.max(map.height, this.#dimensions.themeRowHeight) + (fits ? 0 : port.scrollbarHeight),
    };
    const { classList } = this.#frame.element;
    classList.toggle('ht-fits', fits);
    // Sizes are whole pixels, and the window's need not be.
    classList.toggle('ht-fills-width', cols.total > port.width - 1);
    classList.toggle('ht-fills-height', port.followsPage || rows.total > port.height - 1);
    this.#frame.resize(cols.total, map.height, natural, port.followsPage);
  }
}
