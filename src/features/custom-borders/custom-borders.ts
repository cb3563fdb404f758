import { badValue, BasePlugin, CellCoords, type CellRange } from '../../kit/index.js';
import type { SelectedArea } from '../areas.js';
import { cellsIn } from '../cell-setting.js';
import { onFreshData } from '../fresh-data.js';
import { cornersOf, outlineOf, withSides, type CellBorders, type Sides } from './borders.js';
import styles from './custom-borders.css?inline';
import { Lines } from './lines.js';
import { bordersItem } from './menu-items.js';

declare module '../../api/plugins.js' {
  interface Plugins {
    customBorders: CustomBorders;
  }
}

/** What `getSelected` or `getSelectedRange` gives. `[row, col]` is one cell. */
export type BorderRanges = readonly (readonly number[] | CellRange)[];

function areasOf(ranges: BorderRanges): SelectedArea[] {
  if (!Array.isArray(ranges)) throw badValue('the ranges', ranges, 'an array');
  return ranges.map((range) => {
    const [row, col, row2 = row, col2 = col] = range.from
      ? [range.from.row, range.from.col, range.to.row, range.to.col]
      : range;
    // A selection of whole rows or columns starts at a header.
    const start = new CellCoords(Math.max(Math.min(row, row2), 0), Math.max(Math.min(col, col2), 0));
    return { start, end: new CellCoords(Math.max(row, row2), Math.max(col, col2)) };
  });
}

/** Lines around cells. They are each cell's `borders` setting, and so follow its record. */
export class CustomBorders extends BasePlugin {
  static readonly PLUGIN_KEY = 'customBorders';
  static override PLUGIN_PRIORITY = 185;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const lines = new Lines(hot);
    hot.kit.addStyles(styles);
    this.addHook('afterViewRender', () => lines.draw());
    this.addHook(
      'afterContextMenuDefaultOptions',
      ({ items }) => void items.push({ name: '---------' }, bordersItem(hot)),
    );
    this.onDisable(() => lines.remove());
    this.onDisable(onFreshData(hot, hot.kit.rows, () => this.#applySetting()));
    this.#applySetting();
  }

  /** A new list takes the place of all borders. */
  override updatePlugin(): void {
    if (Array.isArray(this.hot.getSettings().customBorders)) this.clearBorders();
    super.updatePlugin();
  }

  /** Gives every cell in `ranges` these lines, and leaves its other sides. Without `sides` it is `clearBorders`. */
  setBorders(ranges: BorderRanges, sides?: Sides): void {
    const { hot } = this;
    for (const { visualRow: row, visualCol: col, borders } of cellsIn(hot, areasOf(ranges))) {
      hot.setCellMeta(row, col, 'borders', sides && withSides(borders, sides, { row, col }));
    }
    hot.render();
  }

  /** The borders of the cells in `ranges`, or of all, each with the visual position that its cell now has. */
  getBorders(ranges?: BorderRanges): CellBorders[] {
    const { kit } = this.hot;
    const areas = ranges && areasOf(ranges);
    const isWanted = (row: number, col: number): boolean =>
      !areas ||
      areas.some(({ start, end }) => row >= start.row && row <= end.row && col >= start.col && col <= end.col);
    const found = [...kit.cellsWithSettings()].flatMap(([sourceRow, sourceCol, { borders }]) => {
      const [row, col] = [kit.rows.toVisual(sourceRow), kit.cols.toVisual(sourceCol)];
      return (borders && row >= 0 && isWanted(row, col) && withSides(borders, {}, { row, col })) || [];
    });
    return found.sort((a, b) => a.row - b.row || a.col - b.col);
  }

  /** Takes away the borders of the cells in `ranges`, or of all. */
  clearBorders(ranges?: BorderRanges): void {
    const { hot } = this;
    for (const { row, col } of this.getBorders(ranges)) hot.removeCellMeta(row, col, 'borders');
    // A record that is filtered out has no visual index to be named by.
    if (!ranges) for (const [, , own] of hot.kit.cellsWithSettings()) Reflect.deleteProperty(own, 'borders');
    hot.render();
  }

  /** Its positions are source indexes, so that a sort to start with does not change which records they mean. */
  #applySetting(): void {
    const { hot } = this;
    const { customBorders } = hot.getSettings();
    if (customBorders === true) return;
    if (!Array.isArray(customBorders)) throw badValue('customBorders', customBorders, 'true or an array');
    const outlines = customBorders.map((entry, index) => [
      ...outlineOf(...cornersOf(entry, `customBorders[${index}]`), entry),
    ]);
    for (const [place, line] of outlines.flat()) {
      const cell = hot.kit.keptCellProperties(place.row, place.col);
      cell.borders = withSides(cell.borders, line, place);
    }
  }
}
