// Merged cells on their way through a copy, a paste or a fill. `mergeCells` itself is fetched only by grids that use it.
import { anchorOf, countWhile, type Area, type CellWrite, type Grid, type Plugins } from '../kit/index.js';

/** The merges in a block of cells, counted from the block's first cell. A larger block repeats it. */
export interface MergePattern {
  readonly height: number;
  readonly width: number;
  readonly areas: readonly Area[];
}

export type SourceCell = [sourceRow: number, sourceCol: number];
export type WrittenCell = Pick<CellWrite, 'sourceRow' | 'sourceCol'>;

/** Gives a function that finds the area that a place of a pattern is in. Places past its ends go round. */
export function areaFinder<One extends Area>(
  pattern: MergePattern & { areas: readonly One[] },
): (row: number, col: number) => One | undefined {
  const { height, width } = pattern;
  const areas: readonly One[] = pattern.areas;
  const byPlace = new Map<number, One>();
  for (const area of areas) {
    for (let row = area.row; row <= area.lastRow; row++) {
      for (let col = area.col; col <= area.lastCol; col++) byPlace.set(row * width + col, area);
    }
  }
  return (row, col) => (areas.length ? byPlace.get((row % height) * width + (col % width)) : undefined);
}

/** The first and last places in an ascending list of the indexes from `first` to `last`. */
function placesIn(list: readonly number[], first: number, last: number): [number, number] {
  return [countWhile(list.length, (at) => list[at] < first), countWhile(list.length, (at) => list[at] <= last) - 1];
}

/** Some rows and columns as people see them: a merged cell is in its first place among them, and the rest are blank. */
export class ShownBlock implements MergePattern {
  readonly height: number;
  readonly width: number;
  readonly areas: readonly (Area & { shows: SourceCell })[];
  /** The source indexes. */
  readonly rows: readonly number[];
  readonly cols: readonly number[];
  readonly #areaAt: (row: number, col: number) => (Area & { shows: SourceCell }) | undefined;

  /** `rows` and `cols` are visual, and ascend. */
  constructor({ kit }: Grid, rows: readonly number[], cols: readonly number[]) {
    this.height = rows.length;
    this.width = cols.length;
    this.rows = rows.map((row) => kit.rows.toSource(row));
    this.cols = cols.map((col) => kit.cols.toSource(col));
    const around = { row: rows[0], col: cols[0], lastRow: rows[rows.length - 1], lastCol: cols[cols.length - 1] };
    this.areas = (rows.length && cols.length ? kit.spans.within(around) : []).flatMap((span) => {
      const [row, lastRow] = placesIn(rows, span.row, span.lastRow);
      const [col, lastCol] = placesIn(cols, span.col, span.lastCol);
      if (span.repeats || row > lastRow || col > lastCol) return [];
      const anchor = anchorOf(span);
      const shows: SourceCell = [kit.rows.toSource(anchor.row), kit.cols.toSource(anchor.col)];
      return { row, col, lastRow, lastCol, shows };
    });
    this.#areaAt = areaFinder(this);
  }

  /** The cell that shows at a place of the block, unless a merge covers that. */
  cellAt(row: number, col: number): SourceCell | undefined {
    const area = this.#areaAt(row, col);
    if (!area) return [this.rows[row], this.cols[col]];
    return area.row === row && area.col === col ? area.shows : undefined;
  }
}

/** Source rows and columns as they will be once they have the merges of a pattern. A first few may be -1, for none. */
export class TiledBlock {
  readonly height: number;
  readonly width: number;
  readonly rows: readonly number[];
  readonly cols: readonly number[];
  readonly #pattern: MergePattern;
  readonly #areaAt: (row: number, col: number) => Area | undefined;

  constructor(pattern: MergePattern, { rows, cols }: Pick<ShownBlock, 'rows' | 'cols'>) {
    this.height = rows.length;
    this.width = cols.length;
    this.rows = rows;
    this.cols = cols;
    this.#pattern = pattern;
    this.#areaAt = areaFinder(pattern);
  }

  /** The cell at a place of the block, unless a merge will cover that. */
  cellAt(row: number, col: number): SourceCell | undefined {
    const { rows, cols } = this;
    const { height, width } = this.#pattern;
    if (rows[row] < 0 || cols[col] < 0) return undefined;
    const area = this.#areaAt(row, col);
    const isUnderOne = area && row % height > area.row && rows[row - 1] >= 0;
    const isAfterOne = area && col % width > area.col && cols[col - 1] >= 0;
    return isUnderOne || isAfterOne ? undefined : [rows[row], cols[col]];
  }
}

/** The plugin, if it is on and people may change merges. */
export function merger(hot: Grid): Plugins['mergeCells'] | undefined {
  const plugin = hot.getPlugin('mergeCells');
  return plugin?.isOpenToPeople ? plugin : undefined;
}
