import { areaOfRange, badValue, BasePlugin, CellCoords, CellRange, isEmpty, rangeOfArea } from '../../kit/index.js';
import type { CellValue } from '../../kit/index.js';
import { allows, along, fill, modifiedTarget, reach, type Corners, type Direction, type Key } from './fill.js';
import { FillHandle } from './handle.js';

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
    /** A fill is about to cover `entire`, which includes `source`. It may return an area that reaches less far, or further. */
    modifyAutofillRange: (entire: Corners, source: Corners) => Corners | void;
    /** The fill handle was pressed. */
    afterOnCellCornerMouseDown: (event: MouseEvent) => void;
    /** The fill handle was double-clicked. */
    afterOnCellCornerDblClick: (event: MouseEvent) => void;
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

declare module '../../api/plugins.js' {
  interface Plugins {
    autofill: Autofill;
  }
}

/** Fills cells with copies or a series: by the handle at the selection's corner, or by keys. */
export class Autofill extends BasePlugin {
  static readonly PLUGIN_KEY = 'autofill';
  static override PLUGIN_PRIORITY = 100;
  static override SETTING_KEYS = false;

  override isEnabled(): boolean {
    const { fillHandle, autofill } = this.hot.getSettings();
    return fillHandle !== false && autofill !== false;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const selected = (): CellRange => this.hot.getSelectedRangeLast() as CellRange;
    const handle = new FillHandle(this.hot, (...place) => this.fillTo(...place));
    this.addHook('afterViewRender', () => handle.place());
    this.addShortcuts([
      {
        keys: [['Control/Meta', 'd']],
        runOnlyIf: () => allows(this.hot, 'row'),
        callback: () => this.fillSelection('down'),
      },
      // With one column selected it stays the browser's reload.
      {
        keys: [['Control/Meta', 'r']],
        runOnlyIf: () => allows(this.hot, 'col') && selected().getWidth() > 1,
        callback: () => this.fillSelection('right'),
      },
      {
        keys: [['Control/Meta', 'e']],
        callback: () => this.#fillWithin(selected(), selected().getHeight() > 1 ? 'row' : 'col', true),
      },
    ]);
    this.onDisable(() => handle.remove());
  }

  /** Extends the last selected range as far as a cell, as dragging the handle there does. */
  fillTo(row: number, col: number, asSeries = true): void {
    const source = this.hot.getSelectedRangeLast();
    const reached = source && reach(this.hot, source, new CellCoords(row, col));
    if (!source || !reached) return;
    const target = modifiedTarget(this.hot, source, reached.target, reached.key);
    if (target) fill(this.hot, source, target, reached.key, asSeries);
  }

  /**
   * Copies the first row of the last selected range down it, or its first column across, as Ctrl+D and Ctrl+R do.
   * With `asSeries` it goes on with a series, as Ctrl+E does.
   */
  fillSelection(direction: 'down' | 'right', asSeries = false): void {
    if (direction !== 'down' && direction !== 'right') throw badValue('the direction', direction, '"down" or "right"');
    const range = this.hot.getSelectedRangeLast();
    if (range) this.#fillWithin(range, direction === 'down' ? 'row' : 'col', asSeries);
  }

  /**
   * Copies a range's first line, or goes on with the series that its first lines begin. A single line is filled from
   * the one before it.
   */
  #fillWithin(range: CellRange, key: Key, asSeries: boolean): void {
    const { hot } = this;
    const start = range.getTopStartCorner();
    const last = range.getBottomEndCorner()[key];
    const spansOf = (line: number): CellRange =>
      rangeOfArea(hot.kit.spans.around(areaOfRange(along(range, key, line, line))));
    // A line reaches as far as its merged cells do.
    const isOneLine = spansOf(start[key]).to[key] >= last;
    if (isOneLine && start[key] === 0) return;
    const { from, to } = spansOf(start[key] - Number(isOneLine));
    const first = from[key];
    const has = (index: number): boolean =>
      !isEmpty(key === 'row' ? hot.getDataAtCell(index, start.col) : hot.getDataAtCell(start.row, index));
    let lastSeed = to[key];
    while (asSeries && lastSeed < last && has(lastSeed + 1)) lastSeed = spansOf(lastSeed + 1).to[key];
    if (lastSeed >= last || !allows(hot, key)) return;
    fill(hot, along(range, key, first, lastSeed), along(range, key, lastSeed + 1, last), key, asSeries, false);
  }
}
