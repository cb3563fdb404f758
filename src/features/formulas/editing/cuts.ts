import { followMove } from '../../../formulas/graph/rewriting.js';
import type { Sheet } from '../../../formulas/graph/sheet.js';
import {
  isEmpty,
  isEqual,
  sequence,
  stringify,
  type Axis,
  type AxisChange,
  type CellProperties,
  type CellValue,
  type Grid,
} from '../../../kit/index.js';
import { followUndoably } from '../splices.js';

/** By visual indexes. */
type Area = Record<'startRow' | 'startCol' | 'endRow' | 'endCol', number>;

/** The source indexes of the cells of a cut, and their texts, by which a paste is known to be of that cut. */
interface Cut {
  rows: number[];
  cols: number[];
  texts: string[][];
}

const textsOf = (data: CellValue[][]): string[][] => data.map((line) => line.map(stringify));

/** The source indexes that a cut takes between two visual ones. */
const cutFrom = (axis: Axis, first: number, last: number): number[] =>
  axis
    .shownBetween(first, last)
    .filter((visual) => !axis.isAdded(visual))
    .map((visual) => axis.toSource(visual));

/** The source indexes of the first `count` places that a paste `takes`, from a visual index on. */
function pastedTo(axis: Axis, first: number, count: number, takes: (visual: number) => boolean): number[] {
  const sources: number[] = [];
  for (let visual = first; visual < axis.count && sources.length < count; visual++) {
    if (takes(visual)) sources.push(axis.toSource(visual));
  }
  return sources;
}

const refusesPaste = (cell: CellProperties): boolean =>
  Boolean(cell.readOnly || cell.skipRowOnPaste || cell.skipColumnOnPaste);

const paired = (from: number[], to: number[]): Map<number, number> =>
  new Map(sequence(0, from.length).map((nth) => [from[nth], to[nth]]));

/** Makes references follow cells that are cut, and then pasted in the same grid with no edit in between. */
export class Cuts {
  readonly #hot: Grid;
  readonly #sheet: Sheet;
  #cut: Cut | undefined;
  /** Where that is being pasted. */
  #target: Area | undefined;

  constructor(hot: Grid, sheet: Sheet) {
    this.#hot = hot;
    this.#sheet = sheet;
  }

  noteCut(data: CellValue[][], [area, ...others]: Area[]): void {
    const { kit } = this.#hot;
    this.forget();
    if (!area || others.length) return;
    this.#cut = {
      rows: cutFrom(kit.rows, area.startRow, area.endRow),
      cols: cutFrom(kit.cols, area.startCol, area.endCol),
      texts: textsOf(data),
    };
  }

  notePaste(data: CellValue[][], [area]: Area[]): void {
    const { values } = this.#hot.kit;
    const cut = this.#cut;
    // A read-only cell keeps its value in a cut, so it has not moved.
    const isGone = cut?.rows.every((row) => cut.cols.every((col) => isEmpty(values.computed(row, col))));
    if (isGone && isEqual(textsOf(data), cut?.texts)) this.#target = area;
    else this.forget();
  }

  /** The rewriting becomes a part of the paste's step. */
  noteChange(source: string | undefined): void {
    if (source === 'CopyPaste.cut' || source === 'auto') return;
    const [cut, target] = [this.#cut, this.#target];
    this.forget();
    if (source !== 'CopyPaste.paste' || !cut || !target) return;

    const { kit } = this.#hot;
    const rows = pastedTo(kit.rows, target.startRow, cut.rows.length, (row) => kit.rows.isListed(row));
    const cols = pastedTo(kit.cols, target.startCol, cut.cols.length, (col) => !kit.cols.isHidden(col));
    const fits = rows.length === cut.rows.length && cols.length === cut.cols.length;
    if (!fits || rows.some((row) => cols.some((col) => refusesPaste(kit.cellProperties(row, col))))) return;
    const move = { rows: paired(cut.rows, rows), cols: paired(cut.cols, cols) };
    followUndoably(this.#hot, (keepsOwn) => followMove(this.#sheet, move, keepsOwn));
  }

  /** The cut goes along with an insertion. New data with the same records, as an app hands back, leaves it alone. */
  noteRemap(axis: 'rows' | 'cols', { kind, remap }: AxisChange): void {
    const cut = this.#cut;
    if (!cut?.[axis].some((source) => remap(source) !== source)) return;
    cut[axis] = cut[axis].map((source) => remap(source));
    if (kind !== 'splice' || cut[axis].includes(-1)) this.forget();
  }

  forget(): void {
    this.#cut = this.#target = undefined;
  }
}
