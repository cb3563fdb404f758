import type { CellValue, CellWrite, Prop } from '../../api/data.js';
import type { Axis } from '../axes/axis.js';
import type { AxisChange } from '../axes/remap.js';
import { anchorOf, areaOfRange, contains } from './area.js';
import { fitToSpans } from './fit-to-spans.js';
import { layerAfter, layerWithout, isWhole, type SelectionPart } from './selection-part.js';
import { Interceptors } from '../basics/interceptors.js';
import { checkLimit } from '../basics/limits.js';
import { CellCoords, CellRange } from './range.js';
import type { Sheet } from '../sheet.js';
import { clamp } from '../basics/values.js';

export interface SelectOptions {
  /** A drag is still going on: `finish()` will end it. */
  inProgress?: boolean;
  /** The cell to scroll to, or `false` for none. The default is the active cell. */
  reveal?: CellCoords | false;
}

/** What is selected: ranges by visual index, the last of which holds the active cell. */
export class Selection {
  layers: readonly SelectionPart[] = [];
  /** While true, the selection moves with its records when they are rearranged. Else it stays in its place. */
  followsRecords = (): boolean => false;
  /** Runs after every change, before hooks hear of it. */
  onChange = (_isRearranged: boolean): void => {};
  /** Scrolls to a cell; -1 leaves that axis as it is. */
  reveal = (_cell: CellCoords): void => {};
  /** They see every new selection before it is made. */
  readonly interceptors = new Interceptors((layers: readonly SelectionPart[], options: SelectOptions) =>
    this.#set(layers, options),
  );
  readonly #sheet: Sheet;
  /** While new data comes in, group rows are absent. So the selection is worked out again from how it was before. */
  #beforeLoad: { layers: readonly SelectionPart[]; change: AxisChange } | undefined;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    sheet.rows.onChange((change) => this.#follow('row', sheet.rows, change));
    sheet.cols.onChange((change) => this.#follow('col', sheet.cols, change));
  }

  get last(): SelectionPart | undefined {
    return this.layers.at(-1);
  }

  get active(): CellCoords | undefined {
    return this.last?.range.highlight;
  }

  get isMultiple(): boolean {
    return this.layers.length > 1 || (this.last !== undefined && !this.isOneCell(this.last.range));
  }

  /** A span counts as one cell. */
  isOneCell(range: CellRange): boolean {
    return contains(this.#sheet.spans.areaAt(range.from.row, range.from.col), areaOfRange(range));
  }

  /** Catches up with spans that have changed. No hook hears of it. */
  refit(): void {
    if (!this.layers.length) return;
    const { spans } = this.#sheet;
    this.layers = this.layers.map((layer) => {
      const again = fitToSpans(layer, spans);
      // Cells that were selected as a span stay selected when it is gone.
      const isNarrower = !contains(areaOfRange(again.range), areaOfRange(layer.range));
      return isNarrower ? fitToSpans({ range: layer.range, kind: layer.kind }, spans) : again;
    });
    this.onChange(true);
  }

  /** A range between two places. Where `from` is a header, it spans whole rows or columns. */
  layerBetween(from: CellCoords, to: CellCoords, highlight?: CellCoords): SelectionPart {
    const { rows, cols, settings } = this.#sheet;
    const [allRows, allCols] = [from.row < 0, from.col < 0];
    const start = new CellCoords(Math.max(from.row, 0), Math.max(from.col, 0));
    const end = new CellCoords(
      allRows ? rows.count - 1 : clamp(to.row, 0, rows.count - 1),
      allCols ? cols.count - 1 : clamp(to.col, 0, cols.count - 1),
    );
    highlight ??= new CellCoords(
      allRows ? Math.max(rows.nearestShown(0, 1), 0) : from.row,
      allCols ? Math.max(cols.nearestShown(0, 1), 0) : from.col,
    );
    if (settings.selectionMode === 'single' && highlight.isCell())
      return { kind: 'cells', range: new CellRange(highlight) };
    const kind = allRows ? (allCols ? 'all' : 'columns') : allCols ? 'rows' : 'cells';
    return { kind, range: new CellRange(highlight, start, end), headerRow: allRows ? from.row : undefined };
  }

  /** Starts a new range, in place of the others or beside them. */
  start(at: CellCoords, add = false, options?: SelectOptions): void {
    const kept = add && this.#sheet.settings.selectionMode === 'multiple' ? this.layers : [];
    this.set([...kept, this.layerBetween(at, at)], { reveal: at, ...options });
  }

  /** If the last range lies within an earlier one, takes its cells out of the selection. Something always stays. */
  toggleLast(): void {
    const hole = this.last?.range;
    const earlier = this.layers.slice(0, -1);
    if (!hole || !earlier.some(({ range }) => range.includes(hole.from) && range.includes(hole.to))) return;
    const rest = earlier.flatMap((layer) => layerWithout(layer, hole));
    this.set(rest.length ? rest : this.layers.slice(-1), { inProgress: true, reveal: false });
  }

  /** Moves the far corner of the last range. */
  extend(to: CellCoords, options?: SelectOptions): void {
    if (!this.last) return this.start(to, false, options);
    const { asked, kind, headerRow = -1 } = this.last;
    const range = asked ?? this.last.range;
    const from = new CellCoords(
      isWhole(kind, 'row') ? headerRow : range.from.row,
      isWhole(kind, 'col') ? -1 : range.from.col,
    );
    const layer = this.layerBetween(from, to, range.highlight);
    if (options?.inProgress && layer.range.to.isEqual(range.to)) return;
    if (layer.range.highlight.isCell() && !layer.range.includes(range.highlight))
      layer.range.highlight = layer.range.from.clone();
    const reveal = new CellCoords(from.row < 0 ? -1 : layer.range.to.row, from.col < 0 ? -1 : layer.range.to.col);
    this.set([...this.layers.slice(0, -1), layer], { reveal, ...options });
  }

  set(layers: readonly SelectionPart[], options: SelectOptions = {}): void {
    this.interceptors.run(layers, options);
  }

  #set(layers: readonly SelectionPart[], { inProgress, reveal }: SelectOptions): void {
    const { rows, cols, hooks, settings } = this.#sheet;
    if (!layers.length || !rows.count || !cols.count) return this.clear();
    const kept = settings.selectionMode === 'multiple' ? layers : layers.slice(-1);
    this.#beforeLoad = undefined;
    this.layers = kept.map((layer) => fitToSpans(layer, this.#sheet.spans));
    const level = this.layers.length - 1;
    const { range, asked = range } = this.layers[level];
    const { from, to } = range;
    const preventScrolling = { value: false };
    const { layers: announced } = this;
    this.onChange(false);
    hooks.run('afterSelection', from.row, from.col, to.row, to.col, preventScrolling, level);
    hooks.run('afterSelectionByProp', from.row, this.#prop(from), to.row, this.#prop(to), preventScrolling, level);
    // A hook may have selected something else.
    if (this.layers !== announced) return;
    if (reveal !== false && !preventScrolling.value) this.reveal(reveal ?? asked.highlight);
    if (!inProgress) this.finish();
  }

  finish(): void {
    if (!this.last) return;
    const { hooks } = this.#sheet;
    const { from, to } = this.last.range;
    const level = this.layers.length - 1;
    hooks.run('afterSelectionEnd', from.row, from.col, to.row, to.col, level);
    hooks.run('afterSelectionEndByProp', from.row, this.#prop(from), to.row, this.#prop(to), level);
  }

  clear(isRearranged = false): void {
    if (!this.layers.length) return;
    this.layers = [];
    this.#beforeLoad = undefined;
    this.onChange(isRearranged);
    this.#sheet.hooks.run('afterDeselect');
  }

  /** What `make` gives for every selected cell of a record that is shown, once each. A span is one cell, unless it repeats. */
  mapCells<Item>(make: (sourceRow: number, sourceCol: number) => Item): Item[] {
    const { rows, cols } = this.#sheet;
    checkLimit(
      'cells',
      this.layers.reduce((sum, { range }) => sum + range.getCellsCount(), 0),
      'the selection',
    );
    const items: Item[] = [];
    this.layers.forEach(({ range }, level) => {
      const earlier = this.layers.slice(0, level);
      range.forAll((row, col) => {
        if (rows.isAdded(row) || !this.#takesValue(row, col)) return;
        if (earlier.some((one) => one.range.includes({ row, col }))) return;
        items.push(make(rows.toSource(row), cols.toSource(col)));
      });
    });
    return items;
  }

  #takesValue(row: number, col: number): boolean {
    const { rows, cols, spans } = this.#sheet;
    const span = spans.at(row, col);
    if (!span || span.repeats) return !rows.isHidden(row) && !cols.isHidden(col);
    const anchor = anchorOf(span);
    return row === anchor.row && col === anchor.col && !spans.isHidden(row, col);
  }

  /** The writes that give one cell a value: its own, or one for each cell of a span that repeats its value. */
  writesToSet(sourceRow: number, sourceCol: number, value: CellValue): CellWrite[] {
    const { rows, cols, spans } = this.#sheet;
    const span = spans.providers.size ? spans.at(rows.toVisual(sourceRow), cols.toVisual(sourceCol)) : undefined;
    if (!span?.repeats) return [{ sourceRow, sourceCol, value }];
    const shownCols = cols.shownBetween(span.col, span.lastCol);
    return rows
      .shownBetween(span.row, span.lastRow)
      .flatMap((row) =>
        shownCols.map((col) => ({ sourceRow: rows.toSource(row), sourceCol: cols.toSource(col), value })),
      );
  }

  writesToFill(value: CellValue): CellWrite[] {
    const { rows, cols, reader } = this.#sheet;
    const [fromRow, fromCol] = [rows.toSource(this.active?.row ?? 0), cols.toSource(this.active?.col ?? 0)];
    return this.mapCells((sourceRow, sourceCol) => ({
      sourceRow,
      sourceCol,
      value: reader.shifted(value, sourceRow - fromRow, sourceCol - fromCol),
    }));
  }

  writesToClear(): CellWrite[] {
    const sheet = this.#sheet;
    // A missing row only looks empty.
    return this.writesToFill(null).filter(
      ({ sourceRow, sourceCol }) => sheet.value(sourceRow, sourceCol) != null || sheet.isMissing(sourceRow),
    );
  }

  #prop({ col }: CellCoords): Prop {
    return this.#sheet.column(this.#sheet.cols.toSource(col)).field.prop;
  }

  #follow(key: 'row' | 'col', axis: Axis, change: AxisChange): void {
    if (!this.layers.length) return;
    if (!axis.count) return this.clear(true);
    const follows = change.kind === 'splice' || Boolean(change.isRefresh) || this.followsRecords();
    let from = { layers: this.layers, change };
    if (change.isProvisional) {
      this.#beforeLoad ??= from;
    } else {
      // Other columns have made the old layers useless.
      if (key === 'row') from = this.#beforeLoad ?? from;
      this.#beforeLoad = undefined;
    }
    this.layers = from.layers.map((layer) => layerAfter(layer, key, axis, from.change, follows));
    this.onChange(true);
  }
}
