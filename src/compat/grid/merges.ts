import { sequence, type CellWrite, type Grid } from '../../kit/index.js';

/** Handsontable empties the cells that a new merge covers. It is a part of the merge's step, so an undo fills them again. */
export function emptyCoveredCells(hot: Grid): void {
  hot.addHook('afterMergeCells', (_range, { row, col, rowspan, colspan }) => {
    const { rows, cols, values } = hot.kit;
    const shown = hot.kit.spans.at(row, col)?.anchor ?? { row, col };
    const writes = sequence(row, rowspan).flatMap((down) =>
      sequence(col, colspan).flatMap((across): CellWrite[] => {
        const [sourceRow, sourceCol] = [rows.toSource(down), cols.toSource(across)];
        const isKept = (down === shown.row && across === shown.col) || values.stored(sourceRow, sourceCol) == null;
        return isKept ? [] : [{ sourceRow, sourceCol, value: null }];
      }),
    );
    hot.kit.write(writes, 'MergeCells', { skipReadOnly: true });
  });
}
