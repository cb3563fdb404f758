import { checkLimit, sequence, type Axis, type CellValue, type CellWrite, type Grid } from '../../kit/index.js';
import { asText, carry, deliver, type Delivery } from '../carry.js';
import { cellLookup } from '../cell-lookup.js';
import { MANIFEST_TYPE, OBJECTS_TYPE, selectedRanges, type Flavours } from './clipboard.js';
import { Manifest } from './manifest.js';
import { pastedTable } from './pasted-table.js';
import { manifestIn } from './write-html.js';

/**
 * The visual indexes that a paste writes to, and how many of them get pasted values. The rest get what it `shifts`.
 * None is hidden or an added row, and they may go on to other pages and past the end.
 */
function placesOf(axis: Axis, first: number, last: number, size: number, shifts: boolean): [number[], number] {
  const selected = axis.shownBetween(first, last).filter((visual) => axis.isListed(visual));
  const pasted = Math.max(size, selected.length);
  const shifted = shifts ? sequence(first, axis.count - first).filter((visual) => axis.isListed(visual)).length : 0;
  const places: number[] = [];
  for (let visual = selected[0] ?? first; places.length < pasted + shifted; visual++) {
    if (axis.isListed(visual)) places.push(visual);
  }
  return [places, pasted];
}

export function pasteFrom(hot: Grid, clipboard: Flavours): void {
  const { kit } = hot;
  // An empty table has no cell to select.
  const ranges = hot.countRows() ? selectedRanges(hot).slice(-1) : [{ startRow: 0, startCol: 0, endRow: 0, endCol: 0 }];
  const html = clipboard.getData('text/html');
  const data: CellValue[][] = pastedTable(clipboard.getData('text/plain'), html);
  const manifest = Manifest.decode(
    clipboard.getData(MANIFEST_TYPE) || manifestIn(html),
    clipboard.getData(OBJECTS_TYPE),
  );
  // A hook may move rows, and the manifest knows them by where they were.
  const copiedRows = hot.hasHook('beforePaste') ? new Map(data.map((line, row) => [line, row])) : undefined;
  if (!ranges.length || !data.length || !hot.hooksAllow('beforePaste', data, ranges) || !data.length) return;

  const [{ startRow, startCol, endRow, endCol }] = ranges;
  const width = data.reduce((widest, line) => Math.max(widest, line.length), 1);
  const { pasteMode } = Object(hot.getSettings().copyPaste) as { pasteMode?: string };
  const [rows, rowsPasted] = placesOf(kit.rows, startRow, endRow, data.length, pasteMode === 'shift_down');
  const [cols, colsPasted] = placesOf(kit.cols, startCol, endCol, width, pasteMode === 'shift_right');
  checkLimit('cells', rows.length * cols.length, 'the paste');
  const cellAt = cellLookup(hot);

  function pasted(row: number, col: number, sourceRow: number, sourceCol: number): Delivery {
    const text: CellValue = data[row][col] ?? '';
    const cargo = manifest.cargoAt(copiedRows?.get(data[row]) ?? row, col, text);
    if (!cargo) return asText(text, cellAt(sourceRow, sourceCol));
    return deliver(cargo, text, kit.cellProperties(sourceRow, sourceCol));
  }

  function shifted(fromRow: number, fromCol: number, sourceRow: number, sourceCol: number): Delivery {
    const from = kit.cellProperties(kit.rows.toSource(fromRow), kit.cols.toSource(fromCol));
    return carry(hot.getDataAtCell(fromRow, fromCol), from, kit.cellProperties(sourceRow, sourceCol));
  }

  function* writes(): Iterable<CellWrite> {
    for (const [down, row] of rows.entries()) {
      for (const [across, col] of cols.entries()) {
        const [sourceRow, sourceCol] = [kit.rows.toSource(row), kit.cols.toSource(col)];
        const { value, isParsed } =
          down < rowsPasted && across < colsPasted
            ? pasted(down % data.length, across % width, sourceRow, sourceCol)
            : shifted(rows[down - rowsPasted] ?? row, cols[across - colsPasted] ?? col, sourceRow, sourceCol);
        yield { sourceRow, sourceCol, value, isParsed };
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
