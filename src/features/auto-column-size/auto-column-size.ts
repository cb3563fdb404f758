import { BasePlugin, clamp, type CellChange, type CellProperties } from '../../kit/index.js';
import { Arrivals } from './arrivals.js';
import { LateContent, overflowWidth } from './late-content.js';
import { LongTexts } from './long-texts.js';
import { longestRows, rowsToRead } from './samples.js';

export interface AutoColumnSizeSettings {
  /** How many of a column's longest values are drawn to measure it. @default 4 */
  samplingRatio?: number;
  /** Whether the header must fit too. @default true */
  useHeaders?: boolean;
  /** @default 50 */
  minWidth?: number;
  /** @default 400 */
  maxWidth?: number;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Fits each column that has no width to a sample of its cells. @default true */
    autoColumnSize?: boolean | AutoColumnSizeSettings;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    autoColumnSize: AutoColumnSize;
  }
}

/** Measures a few cells of each column with their real renderer, so its cost is the same at any number of rows. */
export class AutoColumnSize extends BasePlugin {
  static readonly PLUGIN_KEY = 'autoColumnSize';
  static override PLUGIN_PRIORITY = 10;
  static override SETTING_KEYS = true;
  /** By source column. */
  readonly #widths = new Map<number, number>();
  /** The font that they were measured in. */
  #font = '';
  #lateContent: LateContent | undefined;
  readonly #arrivals = new Arrivals(this.hot);
  readonly #longTexts = new LongTexts();

  override isEnabled(): boolean {
    return this.hot.getSettings().autoColumnSize !== false;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { cols } = this.hot.kit;
    this.#lateContent = new LateContent(this.hot, () => this.#growForLateContent(), this.signal);
    this.addHook('beforeMeasureColumns', (unsized) => this.#measureMissing(unsized));
    this.addHook('modifyColWidth', (width, col) => width ?? this.#widths.get(cols.toSource(col)));
    this.addHook('afterChange', (changes) => changes && this.#growFor(changes));
    this.addHook('afterViewRender', () => this.#growForLongTexts());
    this.addHook('afterLoadData', () => this.#widths.clear());
    this.addHook('afterUpdateData', () => this.#widths.clear());
    this.onDisable(cols.onChange(({ kind }) => kind !== 'arrange' && this.#widths.clear()));
    this.onDisable(() => this.#widths.clear());
    this.onDisable(this.hot.kit.values.onChange((sourceRows) => sourceRows || this.#growForArrivals()));
  }

  /** The width that fits a sample of the column and its rows in view, whatever width it has now. */
  getColumnWidth(col: number): number {
    const { hot } = this;
    const first = hot.getFirstPartiallyVisibleRow();
    const inView = Array.from({ length: Math.max(hot.countVisibleRows(), 0) }, (_, index) => first + index);
    const rows = [...inView, ...this.#sample(col, rowsToRead(hot.countRows())), ...this.#rowsOfLongText(col)];
    return this.#measure(new Map([[col, rows]])).get(col) ?? hot.getColWidth(col);
  }

  /** Measures every column again, as after changing the data directly. */
  recalculateAllColumnsWidth(): void {
    this.#widths.clear();
    this.hot.kit.resize();
  }

  /** @internal A cell that is no record's is being drawn with this many characters. Its column grows if it must. */
  makeRoom({ col, visualRow }: CellProperties, length: number): void {
    this.#longTexts.note(col, visualRow, length);
  }

  get #settings(): Required<AutoColumnSizeSettings> {
    const given = this.hot.getSettings().autoColumnSize;
    return { samplingRatio: 4, useHeaders: true, minWidth: 50, maxWidth: 400, ...(typeof given === 'object' && given) };
  }

  #sample(col: number, rows: number[]): number[] {
    return longestRows(this.hot, col, rows, this.#settings.samplingRatio);
  }

  #measureMissing(unsized: number[]): void {
    const { cols, frame } = this.hot.kit;
    const { fontSize, fontFamily } = this.hot.rootWindow.getComputedStyle(frame);
    if (this.#font !== fontSize + fontFamily) this.#widths.clear();
    if (!this.#widths.size) {
      this.#arrivals.forget();
      this.#longTexts.startOver();
    }
    this.#font = fontSize + fontFamily;
    const rows = rowsToRead(this.hot.countRows());
    const missing = unsized.filter((col) => !this.#widths.has(cols.toSource(col)));
    this.#grow(this.#measure(new Map(missing.map((col) => [col, this.#sample(col, rows)]))));
  }

  /** A column grows for a longer value. It does not shrink, which would move cells about while someone works. */
  #growFor(changes: CellChange[]): void {
    const { hot } = this;
    if (!this.#widths.size) return;
    const changedRows = new Map<number, number[]>();
    for (const index of rowsToRead(changes.length)) {
      const [row, prop] = changes[index];
      const col = hot.propToCol(prop);
      if (row >= 0 && this.#widths.has(hot.kit.cols.toSource(col)))
        changedRows.set(col, [...(changedRows.get(col) ?? []), row]);
    }
    const samples = new Map([...changedRows].map(([col, rows]) => [col, this.#sample(col, rows)]));
    if (this.#grow(this.#measure(samples))) hot.kit.resize();
  }

  /** The row may be another by now, or gone. The one after the last is the summary row. */
  #rowsOfLongText(col: number): number[] {
    const { rows, cols, spans } = this.hot.kit;
    const row = this.#longTexts.rowOf(cols.toSource(col));
    return row !== undefined && (row === rows.count || rows.isAdded(row)) && !spans.at(row, col) ? [row] : [];
  }

  #growForLongTexts(): void {
    const { kit } = this.hot;
    if (!this.#widths.size) return;
    const fitted = this.#longTexts.takeColumns().filter((sourceCol) => this.#widths.has(sourceCol));
    const cols = fitted.map((sourceCol) => kit.cols.toVisual(sourceCol));
    if (this.#grow(this.#measure(new Map(cols.map((col) => [col, this.#rowsOfLongText(col)]))))) kit.resize();
  }

  #growForArrivals(): void {
    const { kit } = this.hot;
    if (kit.records.isArray || !this.#widths.size) return;
    if (this.#grow(this.#measure(this.#arrivals.findLonger(this.#widths.keys())))) kit.resize();
  }

  #growForLateContent(): void {
    const { hot } = this;
    const cols = [...this.#widths.keys()].map((sourceCol) => hot.kit.cols.toVisual(sourceCol));
    const widths = new Map(cols.map((col) => [col, Math.min(overflowWidth(hot, col), this.#settings.maxWidth)]));
    if (this.#grow(widths)) hot.kit.resize();
  }

  /** Returns whether any column grew. */
  #grow(widths: Map<number, number>): boolean {
    const { cols } = this.hot.kit;
    const grown = [...widths].filter(([col, width]) => width > (this.#widths.get(cols.toSource(col)) ?? 0));
    for (const [col, width] of grown) this.#widths.set(cols.toSource(col), width);
    return grown.length > 0;
  }

  /** Takes the rows to measure by column, and gives widths by column. It gives none while the grid is not shown. */
  #measure(samples: Map<number, number[]>): Map<number, number> {
    const { hot } = this;
    const { useHeaders, minWidth, maxWidth } = this.#settings;
    const widths = new Map<number, number>();
    if (!samples.size || !hot.kit.frame.checkVisibility()) return widths;

    const header = useHeaders && hot.hasColHeaders() ? [-1] : [];
    const cells = [...samples].flatMap(([col, rows]) => [...header, ...rows].map((row) => ({ row, col })));
    const probe = hot.kit.probe(cells);
    cells.forEach(({ col }, index) => {
      // `offsetWidth` is rounded, perhaps down.
      widths.set(col, clamp(probe.elements[index].offsetWidth + 1, widths.get(col) ?? minWidth, maxWidth));
    });
    const mayComeLate = (cell: Element): boolean => cell.querySelector('slot,.ht-content,img') !== null;
    if (probe.elements.some(mayComeLate)) this.#lateContent?.expect();
    probe.release();
    const { fonts } = hot.rootDocument;
    if (fonts.status === 'loading') void fonts.ready.then(() => this.enabled && this.recalculateAllColumnsWidth());
    return widths;
  }
}
