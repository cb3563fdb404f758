// Hooks that Handsontable has and the engine does without. They run only in a grid made by `hot-grid/base`.
import type { CellChange, CellCoords, CellProperties, CellValue, ChangeSource, RowData } from '../../kit/index.js';

declare module '../../api/hooks.js' {
  interface Hooks {
    /** `hot-grid/base` only. As `afterInit`, and just before it. */
    init: () => void;
    /** `hot-grid/base` only. Values were set, and `beforeChange` is next. Entries may be edited. */
    afterSetDataAtCell: (changes: CellChange[], source?: ChangeSource) => void;
    /** `hot-grid/base` only. As `afterSetDataAtCell`, for `setDataAtRowProp`. */
    afterSetDataAtRowProp: (changes: CellChange[], source?: ChangeSource) => void;
    /** `hot-grid/base` only. The grid got focus. */
    afterListen: () => void;
    /** `hot-grid/base` only. The grid lost focus. */
    afterUnlisten: () => void;
    /** `hot-grid/base` only. Settings were applied, the first ones too. */
    afterCellMetaReset: () => void;
    /** `hot-grid/base` only. As `afterGetCellMeta`, and just before it. */
    beforeGetCellMeta: (row: number, col: number, cellProperties: CellProperties) => void;
    /** `hot-grid/base` only. A person is starting a range at `coords`, which may be changed. */
    beforeSetRangeStart: (coords: CellCoords) => void;
    /** `hot-grid/base` only. Code is starting a range at `coords`, which may be changed. */
    beforeSetRangeStartOnly: (coords: CellCoords) => void;
    /** `hot-grid/base` only. A range is about to end at `coords`, which may be changed. */
    beforeSetRangeEnd: (coords: CellCoords) => void;
    /** `hot-grid/base` only. A cell is being filled from `input`, at `index` in it. `{ value }` replaces its value. */
    beforeAutofillInsidePopulate: (
      index: { row: number; col: number },
      direction: 'up' | 'down' | 'left' | 'right' | undefined,
      input: CellValue[][],
    ) => { value?: CellValue } | void;
    /** `hot-grid/base` only. A value is being read or stored. Assign `holder.value` to replace it. */
    modifyData: (sourceRow: number, col: number, holder: { value: CellValue }, mode: 'get' | 'set') => void;
    /** `hot-grid/base` only. Gives another record to read in place of this one. */
    modifyRowData: (sourceRow: number) => RowData;
    /** `hot-grid/base` only. Gives the source row to show in place of this one, or `null` to leave it out. */
    modifyRow: (row: number) => number | null | void;
    /** `hot-grid/base` only. Gives the source column to show in place of this one. */
    modifyCol: (col: number) => number | void;
    /** `hot-grid/base` only. The inverse of `modifyRow`. Without it the rows are searched. */
    unmodifyRow: (sourceRow: number) => number | null | void;
    /** `hot-grid/base` only. The inverse of `modifyCol`. Without it the columns are searched. */
    unmodifyCol: (sourceCol: number) => number | void;
  }
}
