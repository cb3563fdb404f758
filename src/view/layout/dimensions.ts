import type { GridSettings } from '../../api/settings.js';
import { hasRowHeaders } from '../../model/settings/defaults.js';
import type { Sheet } from '../../model/sheet.js';
import { sequence } from '../../model/basics/values.js';
import { Track } from './track.js';

const STANDARD_WIDTH = 100;
const MOST_FROZEN_HEIGHT = 4000;
const MOST_FROZEN_WIDTH = 8000;
/** Up to this many, sizes are all worked out at once, so that the scrollbar is exact. Past it, as they come into view. */
const EAGER_ROWS = 2000;
const EAGER_COLUMNS = 100;
/** A digit of a row number, and the room around the number, as shares of a row's height. */
const DIGIT = 0.28;
const AROUND_DIGITS = 0.7;

function sizeFrom(setting: GridSettings['colWidths' | 'rowHeights'], index: number): number | undefined {
  const size =
    typeof setting === 'function' ? setting(index) : typeof setting === 'object' ? setting?.[index] : setting;
  const number = typeof size === 'string' ? parseFloat(size) : size;
  return number != null && number > 0 ? number : undefined;
}

/** Turns settings, hooks and chosen sizes into the two tracks. */
export class Dimensions {
  readonly rows = new Track();
  readonly cols = new Track();
  /** The height of a one-line row in the present theme. */
  themeRowHeight = 29;
  /** The width of all columns before any is stretched. */
  naturalWidth = 0;
  readonly #sheet: Sheet;
  /** Widths before stretching, for the columns that have been asked about. */
  #widths: number[] = [];
  /** The heights that full-width rows had when they were last drawn, by source index. */
  readonly #measured = new Map<number, number>();
  #rowsVary = false;
  #windowHeight = 0;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  resetRows(): void {
    const { rows, settings, hooks } = this.#sheet;
    const { rowHeights } = settings;
    const isUniform = typeof rowHeights !== 'function' && !Array.isArray(rowHeights);
    this.#rowsVary = !isUniform || hooks.has('modifyRowHeight');
    this.rows.sizes.reset(rows.count, (isUniform && sizeFrom(rowHeights, 0)) || this.themeRowHeight, rows.gaps);

    const known = [...rows.sizes.keys()].map((source) => rows.toVisual(source));
    if (this.#rowsVary) known.push(...sequence(0, Math.min(rows.count, EAGER_ROWS)));
    for (const row of known) if (rows.has(row)) this.rows.sizes.set(row, this.heightOf(row));
    for (const [source, height] of this.#measured) {
      const row = rows.toVisual(source);
      if (!rows.has(row)) this.#measured.delete(source);
      else if (!rows.isHidden(row)) this.rows.sizes.set(row, height);
    }
    this.freeze();
  }

  /** Takes the height that a growing row turned out to have. Returns whether it was not as assumed. */
  setMeasured(row: number, height: number): boolean {
    const { rows, spans } = this.#sheet;
    if (spans.isFullWidth(row)) this.#measured.set(rows.toSource(row), height);
    return this.rows.sizes.set(row, height);
  }

  /** The height that a row is meant to have. */
  heightOf(row: number): number {
    const { rows, settings, hooks } = this.#sheet;
    if (rows.isHidden(row)) return 0;
    const chosen = rows.sizes.get(rows.toSource(row));
    if (chosen !== undefined || !this.#rowsVary) return chosen ?? this.rows.sizes.standard;
    return hooks.modify('modifyRowHeight', sizeFrom(settings.rowHeights, row), row) ?? this.rows.sizes.standard;
  }

  /** Asks for the heights of rows that are about to be drawn. Returns whether any was not as assumed. */
  learnRows(rows: number[]): boolean {
    if (!this.#rowsVary) return false;
    const fixed = rows.filter((row) => !this.#sheet.spans.isFullWidth(row));
    return fixed.filter((row) => this.rows.sizes.set(row, this.heightOf(row))).length > 0;
  }

  resetColumns(): void {
    const { rows, cols, settings } = this.#sheet;
    const { colWidths, rowHeaderWidth } = settings;
    this.#widths = [];
    this.cols.sizes.reset(cols.count, (typeof colWidths !== 'function' && sizeFrom(colWidths, 0)) || STANDARD_WIDTH);
    this.cols.header = hasRowHeaders(settings) ? (rowHeaderWidth ?? this.#fitRowHeaders(rows.count)) : 0;
    this.freeze();
    const all = sequence(0, cols.count);
    this.learnColumns(
      all.filter((col) => col < EAGER_COLUMNS || col >= this.cols.end || this.#ownWidth(col) !== undefined),
    );
    this.naturalWidth = this.cols.total;
  }

  /** Freezes what the settings ask for, as far as there is room in a window of this size. Zero is any size. */
  freeze(width = 0, height = this.#windowHeight): void {
    const { settings } = this.#sheet;
    this.#windowHeight = height;
    this.rows.freeze(settings.fixedRowsTop, settings.fixedRowsBottom, MOST_FROZEN_HEIGHT, height);
    this.cols.freeze(
      settings.fixedColumnsStart || settings.fixedColumnsLeft,
      settings.fixedColumnsEnd,
      MOST_FROZEN_WIDTH,
      width,
    );
  }

  /** Asks for the widths of columns that are about to be drawn. Returns whether any was not as assumed. */
  learnColumns(cols: number[]): boolean {
    const { hooks } = this.#sheet;
    const unknown = cols.filter((col) => this.#widths[col] === undefined);
    const unsized = unknown.filter((col) => this.#ownWidth(col) === undefined);
    if (unsized.length) hooks.run('beforeMeasureColumns', unsized);
    return (
      unknown.filter((col) => {
        const own = this.#ownWidth(col);
        this.#widths[col] = own === 0 ? 0 : (hooks.modify('modifyColWidth', own, col) ?? STANDARD_WIDTH);
        return this.cols.sizes.set(col, this.#widths[col]);
      }).length > 0
    );
  }

  /** Shares out the width that the columns leave empty. Those that a person resized keep their width. */
  stretch(viewport: number): void {
    const { cols, settings, hooks } = this.#sheet;
    if (settings.stretchH === 'none') return;
    this.#widths.forEach((width, col) => this.cols.sizes.set(col, width));
    let spare = Math.floor(viewport - this.cols.total);
    const free = sequence(0, spare > 0 ? cols.count : 0).filter(
      (col) => this.#widths[col] && !cols.sizes.has(cols.toSource(col)),
    );
    const stretched = settings.stretchH === 'last' ? free.slice(-1) : free;
    let weight = stretched.reduce((sum, col) => sum + this.#widths[col], 0);
    for (const col of stretched) {
      const share = Math.round((Math.max(spare, 0) * this.#widths[col]) / weight);
      const width = hooks.modify('beforeStretchingColumnWidth', this.#widths[col] + share, col);
      this.cols.sizes.set(col, width);
      spare -= width - this.#widths[col];
      weight -= this.#widths[col];
    }
  }

  #ownWidth(col: number): number | undefined {
    const { cols, columns, settings } = this.#sheet;
    const sourceCol = cols.toSource(col);
    if (cols.isHidden(col)) return 0;
    return (
      cols.sizes.get(sourceCol) ??
      sizeFrom(columns[sourceCol]?.settings.width, 0) ??
      sizeFrom(settings.colWidths, sourceCol)
    );
  }

  #fitRowHeaders(count: number): number {
    const rows = [...sequence(0, Math.min(count, 20)), Math.max(count - 1, 0)];
    const longest = Math.max(3, ...rows.map((row) => String(this.#sheet.rowHeader(row)).length));
    const width = Math.ceil((Math.min(longest, 20) * DIGIT + AROUND_DIGITS) * this.themeRowHeight);
    return this.#sheet.hooks.modify('modifyRowHeaderWidth', width) ?? width;
  }
}
