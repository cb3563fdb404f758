import { anchorOf, sequence, type CellWrite, type Grid } from '../../kit/index.js';

/** Whether a merge hides the value of the cell at a visual position. */
export function isCovered({ kit }: Grid, row: number, col: number): boolean {
  const span = kit.spans.at(row, col);
  return span !== undefined && !span.repeats && (anchorOf(span).row !== row || anchorOf(span).col !== col);
}

/** Handsontable empties the cells that a new merge covers. It is a part of the merge's step, so an undo fills them again. */
export function emptyCoveredCells(hot: Grid): void {
  hot.addHook('afterMergeCells', (_range, { row, col, rowspan, colspan }) => {
    const { rows, cols, values } = hot.kit;
    const writes = sequence(row, rowspan).flatMap((down) =>
      sequence(col, colspan).flatMap((across): CellWrite[] => {
        const [sourceRow, sourceCol] = [rows.toSource(down), cols.toSource(across)];
        const isKept = !isCovered(hot, down, across) || values.stored(sourceRow, sourceCol) == null;
        return isKept ? [] : [{ sourceRow, sourceCol, value: null }];
      }),
    );
    hot.kit.write(writes, 'MergeCells', { skipReadOnly: true });
  });
}
