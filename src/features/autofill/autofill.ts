import { BasePlugin, CellCoords, CellRange, checkLimit, createElement, isEmpty, textOf } from '../../kit/index.js';
import type { CellValue, CellWrite, Overlay } from '../../kit/index.js';
import styles from './autofill.css?inline';
import { repeating, seriesOf } from './series.js';

type Direction = 'up' | 'down' | 'left' | 'right';
type Allowed = 'vertical' | 'horizontal';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** The handle that fills cells from the selection, or the one way in which it may. @default true */
    fillHandle?: boolean | Allowed | { direction?: Allowed };
    /** `false` turns filling off, as `fillHandle: false` does. @default true */
    autofill?: boolean;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** `target` is about to be filled from `source`. It may return a table to repeat instead, or `false`. */
    beforeAutofill: (
      data: CellValue[][],
      source: CellRange,
      target: CellRange,
      direction: Direction,
    ) => CellValue[][] | boolean | void;
    /** `target` was filled. */
    afterAutofill: (data: CellValue[][], source: CellRange, target: CellRange, direction: Direction) => void;
  }
}

declare module '../../grid/plugin.js' {
  interface Plugins {
    autofill: Autofill;
  }
}

type Key = 'row' | 'col';

/** `range`, with other ends along one axis. */
function along(range: CellRange, key: Key, first: number, last: number): CellRange {
  const start = Object.assign(range.getTopStartCorner(), { [key]: first });
  return new CellRange(start, start, Object.assign(range.getBottomEndCorner(), { [key]: last }));
}

/** Fills cells with copies or a series: by the handle at the selection's corner, or by keys. */
export class Autofill extends BasePlugin {
  static readonly PLUGIN_KEY = 'autofill';
  static override SETTING_KEYS = false;
  #handle: Overlay | undefined;

  override isEnabled(): boolean {
    const { fillHandle, autofill } = this.hot.getSettings();
    return fillHandle !== false && autofill !== false;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const selected = (): CellRange => this.hot.getSelectedRangeLast() as CellRange;
    this.addHook('afterViewRender', () => this.#placeHandle());
    this.addShortcuts([
      {
        keys: [['Control/Meta', 'd']],
        runOnlyIf: () => this.#allows('row'),
        callback: () => this.#fillWithin(selected(), 'row', false),
      },
      // With one column selected it stays the browser's reload.
      {
        keys: [['Control/Meta', 'r']],
        runOnlyIf: () => this.#allows('col') && selected().getWidth() > 1,
        callback: () => this.#fillWithin(selected(), 'col', false),
      },
      {
        keys: [['Control/Meta', 'e']],
        callback: () => this.#fillWithin(selected(), selected().getHeight() > 1 ? 'row' : 'col', true),
      },
    ]);
    this.onDisable(() => (this.#handle = void this.#handle?.remove()));
  }

  /** Extends the last selected range as far as a cell, as dragging the handle there does. */
  fillTo(row: number, col: number, asSeries = true): void {
    const source = this.hot.getSelectedRangeLast();
    const reach = source && this.#reach(source, new CellCoords(row, col));
    if (source && reach) this.#fill(source, reach.target, reach.key, asSeries);
  }

  #allows(key: Key): boolean {
    const { fillHandle } = this.hot.getSettings();
    return (
      (typeof fillHandle === 'object' ? fillHandle?.direction : fillHandle) !==
      (key === 'row' ? 'horizontal' : 'vertical')
    );
  }

  /** The cells between `source` and a place, along the axis on which that is further out. */
  #reach(source: CellRange, to: CellCoords): { target: CellRange; key: Key } | undefined {
    const [start, end] = [source.getTopStartCorner(), source.getBottomEndCorner()];
    const beyond = (key: Key): number =>
      this.#allows(key) ? Math.max(start[key] - to[key], to[key] - end[key], 0) : 0;
    const key = beyond('row') >= beyond('col') ? 'row' : 'col';
    if (!beyond(key)) return undefined;
    return {
      key,
      target:
        to[key] > end[key] ? along(source, key, end[key] + 1, to[key]) : along(source, key, to[key], start[key] - 1),
    };
  }

  #placeHandle(): void {
    const { hot } = this;
    const ranges = hot.getSelectedRange();
    const corner =
      ranges?.length === 1 && !hot.kit.isEditing && !hot.getSettings().readOnly
        ? ranges[0].getBottomEndCorner()
        : undefined;
    const { fixedColumnsStart, fixedColumnsLeft } = hot.getSettings();
    const isUnderFrozen = (col: number): boolean =>
      col >= (fixedColumnsStart || fixedColumnsLeft || 0) && col < hot.getFirstPartiallyVisibleColumn();
    if (!corner || isUnderFrozen(corner.col)) this.#handle?.hide();
    else (this.#handle ??= this.#createHandle()).show(corner.row, corner.col);
  }

  #createHandle(): Overlay {
    const { kit } = this.hot;
    const overlay = kit.createOverlay();
    const handle = overlay.box.appendChild(createElement(overlay.box, 'div', 'ht-fill-handle'));
    kit.addStyles(styles);
    handle.addEventListener('mousedown', (event) => event.button === 0 && this.#drag(event));
    handle.addEventListener('dblclick', () => this.#fillBesideNeighbour());
    return overlay;
  }

  #drag(press: MouseEvent): void {
    const { hot } = this;
    const source = hot.getSelectedRangeLast() as CellRange;
    const preview = hot.kit.createOverlay();
    let last: { row: number; col: number; event: MouseEvent } | undefined;
    preview.box.className = 'ht-fill-preview';
    press.preventDefault();
    hot.listen();
    hot.kit.drag(press, {
      move: (point) => {
        // The handle itself lies partly on the next cell.
        last = Math.hypot(point.dx, point.dy) > 6 ? point : undefined;
        const target = last && this.#reach(source, new CellCoords(last.row, last.col))?.target;
        if (target) preview.show(target.from.row, target.from.col, target.to.row, target.to.col);
        else preview.hide();
      },
      end: (isCancelled) => {
        preview.remove();
        if (last && !isCancelled) this.fillTo(last.row, last.col, !last.event.ctrlKey && !last.event.altKey);
      },
    });
  }

  /** Fills the empty cells below, for as far as a column beside them has values. */
  #fillBesideNeighbour(): void {
    const { hot } = this;
    const source = hot.getSelectedRangeLast() as CellRange;
    const [start, end] = [source.getTopStartCorner(), source.getBottomEndCorner()];
    const has = (row: number, col: number): boolean => !isEmpty(hot.getDataAtCell(row, col));
    const cols = hot.kit.cols.shownBetween(start.col, end.col);
    let { row } = end;
    while ((has(row + 1, start.col - 1) || has(row + 1, end.col + 1)) && !cols.some((col) => has(row + 1, col))) row++;
    this.fillTo(row, end.col);
  }

  /** Copies a range's first line, or goes on with the series that its first lines begin. One line is filled from the one before. */
  #fillWithin(range: CellRange, key: Key, asSeries: boolean): void {
    const { hot } = this;
    const start = range.getTopStartCorner();
    const last = range.getBottomEndCorner()[key];
    const first = start[key] - Number(start[key] === last);
    const has = (index: number): boolean =>
      !isEmpty(key === 'row' ? hot.getDataAtCell(index, start.col) : hot.getDataAtCell(start.row, index));
    let lastSeed = first;
    while (asSeries && lastSeed < last && has(lastSeed + 1)) lastSeed++;
    if (first < 0 || lastSeed === last || !this.#allows(key)) return;
    this.#fill(along(range, key, first, lastSeed), along(range, key, lastSeed + 1, last), key, asSeries, false);
  }

  #fill(source: CellRange, target: CellRange, key: Key, asSeries: boolean, selects = true): void {
    const { hot } = this;
    const [start, end] = [source.getTopStartCorner(), source.getBottomEndCorner()];
    const isBackwards = target.from[key] < start[key];
    const direction = key === 'row' ? (isBackwards ? 'up' : 'down') : isBackwards === hot.isRtl() ? 'right' : 'left';
    try {
      checkLimit('cells', Math.max(source.getCellsCount(), target.getCellsCount()), 'the fill');
      const data = hot.getData(start.row, start.col, end.row, end.col);
      const given: CellValue[][] | false = hot.runHooks('beforeAutofill', data, source, target, direction);
      if ((given as unknown) === false) return;
      const replacement = given !== data && Array.isArray(given) ? given : undefined;
      hot.batch(() => {
        if (replacement)
          hot.populateFromArray(
            target.from.row,
            target.from.col,
            replacement,
            target.to.row,
            target.to.col,
            'Autofill.fill',
          );
        else hot.kit.write(this.#writes(source, target, key, asSeries), 'Autofill.fill', { skipReadOnly: true });
        const [from, to] = isBackwards ? [target.from, end] : [start, target.to];
        if (selects) hot.selectCell(from.row, from.col, to.row, to.col, false, false);
      });
      hot.runHooks('afterAutofill', replacement ?? data, source, target, direction);
    } catch (error) {
      hot.kit.report(error);
    }
  }

  *#writes(source: CellRange, target: CellRange, key: Key, asSeries: boolean): Iterable<CellWrite> {
    const { kit, data } = this.hot;
    const sourcesOf = (range: CellRange, side: Key): number[] => {
      const axis = side === 'row' ? kit.rows : kit.cols;
      return axis
        .shownBetween(range.getTopStartCorner()[side], range.getBottomEndCorner()[side])
        .map((index) => axis.toSource(index));
    };
    const [seeds, targets] = [sourcesOf(source, key), sourcesOf(target, key)];
    const firstPosition = target.from[key] < source.getTopStartCorner()[key] ? -targets.length : seeds.length;

    for (const line of seeds.length ? sourcesOf(source, key === 'row' ? 'col' : 'row') : []) {
      const placeOf = (index: number): [sourceRow: number, sourceCol: number] =>
        key === 'row' ? [index, line] : [line, index];
      const cells = seeds.map((index) => kit.cellProperties(...placeOf(index)));
      const values = cells.map(({ row, col }) => kit.reader(col)(data[row]) ?? null);
      const series =
        asSeries && cells.every(({ type }) => type === cells[0].type) ? seriesOf(values, cells[0]) : repeating(values);

      for (const [offset, index] of targets.entries()) {
        const [sourceRow, sourceCol] = placeOf(index);
        const seed = cells.at((firstPosition + offset) % cells.length) ?? cells[0];
        const value = series(firstPosition + offset);
        if (!seed.copyable) continue;
        // Another type of cell reads it as it would a paste. A list is copied, so that no two records share it.
        const isForeign =
          key === 'col' && value !== null && kit.cellProperties(sourceRow, sourceCol).type !== seed.type;
        yield {
          sourceRow,
          sourceCol,
          value: isForeign ? textOf(value, seed) : Array.isArray(value) ? [...value] : value,
        };
      }
    }
  }
}
