import { checkLimit, type Axis, type CellValue, type CellWrite, type Grid } from '../../kit/index.js';
import { NUMBERS_TYPE, selectedRanges } from './clipboard.js';
import { fromHtmlTable, fromNumbersTag } from './html-table.js';
import { fromTabText } from './tab-text.js';

/**
 * The visual indexes that a paste writes to, and how many of them get pasted values. The rest get what it `shifts`.
 * None is hidden, and they may go past the end.
 */
function placesOf(axis: Axis, first: number, last: number, size: number, shifts: boolean): [number[], number] {
  const pasted = Math.max(size, axis.shownBetween(first, last).length);
  const amount = pasted + (shifts ? axis.shownBetween(first, axis.count - 1).length : 0);
  return [axis.shownBetween(first, first + amount + axis.hidden.size - 1).slice(0, amount), pasted];
}

export function pasteFrom(hot: Grid, clipboard: DataTransfer): void {
  const html = clipboard.getData('text/html');
  pasteText(hot, clipboard.getData('text/plain'), html, clipboard.getData(NUMBERS_TYPE) || fromNumbersTag(html));
}

/** Plain text comes first: a spreadsheet's HTML shows what its cells look like, which may be `###`. */
export function pasteText(hot: Grid, text: string, html: string, numbersJson = ''): void {
  const { kit } = hot;
  // An empty table has no cell to select.
  const ranges = hot.countRows() ? selectedRanges(hot).slice(-1) : [{ startRow: 0, startCol: 0, endRow: 0, endCol: 0 }];
  const data: CellValue[][] = text ? fromTabText(text) : fromHtmlTable(html);
  if (!ranges.length || !data.length || !hot.hooksAllow('beforePaste', data, ranges) || !data.length) return;

  const [{ startRow, startCol, endRow, endCol }] = ranges;
  const width = data.reduce((widest, line) => Math.max(widest, line.length), 1);
  const { pasteMode } = Object(hot.getSettings().copyPaste) as { pasteMode?: string };
  const [rows, rowsPasted] = placesOf(kit.rows, startRow, endRow, data.length, pasteMode === 'shift_down');
  const [cols, colsPasted] = placesOf(kit.cols, startCol, endCol, width, pasteMode === 'shift_right');
  checkLimit('cells', rows.length * cols.length, 'the paste');
  const numbers = JSON.parse(numbersJson || '{}') as Record<string, unknown>;

  function* writes(): Iterable<CellWrite> {
    for (const [down, row] of rows.entries()) {
      for (const [across, col] of cols.entries()) {
        const [sourceRow, sourceCol] = [kit.rows.toSource(row), kit.cols.toSource(col)];
        const isShifted = down >= rowsPasted || across >= colsPasted;
        const value = isShifted
          ? hot.getDataAtCell(rows[down - rowsPasted] ?? row, cols[across - colsPasted] ?? col)
          : (data[down % data.length][across % width] ?? '');
        const number = numbersJson && !isShifted ? numbers[`${across % width}:${value}`] : undefined;
        const cell = typeof number === 'number' ? kit.cellProperties(sourceRow, sourceCol) : undefined;
        yield {
          sourceRow,
          sourceCol,
          value: cell && (cell.CELL_TYPE === 'numeric' || !cell.valueParser) ? number : value,
        };
      }
    }
  }

  hot.batch(() => {
    kit.write(writes(), 'CopyPaste.paste', { skipReadOnly: true });
    hot.selectCell(
      startRow,
      startCol,
      Math.min(rows[rowsPasted - 1], kit.rows.count - 1),
      Math.min(cols[colsPasted - 1], kit.cols.count - 1),
      false,
      false,
    );
  });
  hot.runHooks('afterPaste', data, ranges);
}
