import type { CellRange } from '../../kit/index.js';

/** A merged cell: its first row and column, and how many of each it has. */
export interface MergedCell {
  row: number;
  col: number;
  /** @default 1 */
  rowspan?: number;
  /** @default 1 */
  colspan?: number;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets cells be merged. A list gives the merges to start with, by source indexes. @default false */
    mergeCells?: boolean | readonly MergedCell[] | { cells?: readonly MergedCell[] };
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Cells are about to be merged. `auto` says that a paste or a fill does it, which cannot be stopped here. */
    beforeMergeCells: (range: CellRange, auto: boolean) => Veto;
    /** Cells were merged. What a listener writes is undone along with that. */
    afterMergeCells: (range: CellRange, merged: Required<MergedCell>, auto: boolean) => void;
    /** The merged cells in a range are about to be parted. */
    beforeUnmergeCells: (range: CellRange, auto: boolean) => Veto;
    /** The merged cells in a range were parted. */
    afterUnmergeCells: (range: CellRange, auto: boolean) => void;
  }
}
