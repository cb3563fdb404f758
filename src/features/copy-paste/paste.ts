import { checkLimit, sequence } from '../../kit/index.js';
import type { Axis, CellProperties, CellValue, CellWrite, Grid } from '../../kit/index.js';
import { asText, carry, deliver, type Delivery } from '../carry.js';
import { cellLookup } from '../cell-lookup.js';
import { merger, ShownBlock, TiledBlock } from '../merge-patterns.js';
import { whenRowsAreIn } from '../missing-rows.js';
import { MANIFEST_TYPE, OBJECTS_TYPE, selectedRanges, type ClipboardRange, type Flavours } from './clipboard.js';
import { Manifest } from './manifest.js';
import { pastedPattern } from './pasted-merges.js';
import { pastedTable } from './pasted-table.js';
import { manifestIn } from './write-html.js';

/** One axis of a paste: what is selected along it, and how many lines there are to paste. */
interface Reach {
  axis: Axis;
  first: number;
  last: number;
  size: number;
  shifts: boolean;
  isSkipped(visual: number): boolean;
}

/**
 * The visual indexes that a paste writes to, and how many of them get pasted values. The rest get what it `shifts`.
 * None is hidden, skipped or an added row, and they may go on to other pages and past the end.
 */
function placesOf({ axis, first, last, size, shifts, isSkipped }: Reach): [number[], number] {
  const takes = (visual: number): boolean => axis.isListed(visual) && !isSkipped(visual);
  const selected = axis.shownBetween(first, last).filter(takes);
  const pasted = Math.max(size, selected.length);
  const shifted = shifts ? sequence(first, axis.count - first).filter(takes).length : 0;
  const places: number[] = [];
  for (let visual = selected[0] ?? first; places.length < pasted + shifted; visual++) {
    if (takes(visual)) places.push(visual);
    // What skips one line past the end may skip them all.
    else if (visual >= axis.count) break;
  }
  return [places, Math.min(pasted, places.length)];
}

interface Paste {
  data: CellValue[][];
  html: string;
  ranges: ClipboardRange[];
  manifest: Manifest;
  /** Where each line of `data` stood in the copy. */
  copiedRows: Map<CellValue[], number> | undefined;
}

export function pasteFrom(hot: Grid, clipboard: Flavours): void {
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

  const [{ startRow, endRow }] = ranges;
  const lastRow = Math.max(endRow, startRow + data.length - 1);
  whenRowsAreIn(hot, startRow, lastRow, () => layDown(hot, { data, html, ranges, manifest, copiedRows }));
}

function layDown(hot: Grid, { data, html, ranges, manifest, copiedRows }: Paste): void {
  const { kit } = hot;
  const [{ startRow, startCol, endRow, endCol }] = ranges;
  const pattern = pastedPattern(hot, data, html, ranges[0]);
  const { height, width } = pattern ?? { height: 1, width: 1 };
  const { pasteMode } = Object(hot.getSettings().copyPaste) as { pasteMode?: string };
  const cellAt = cellLookup(hot);
  const settingsAt = (row: number, col: number): CellProperties =>
    cellAt(kit.rows.toSource(row), kit.cols.toSource(col));
  const [rows, rowsPasted] = placesOf({
    axis: kit.rows,
    first: startRow,
    last: endRow,
    size: height,
    shifts: pasteMode === 'shift_down',
    isSkipped: (row) => Boolean(settingsAt(row, startCol).skipRowOnPaste),
  });
  const [cols, colsPasted] = placesOf({
    axis: kit.cols,
    first: startCol,
    last: endCol,
    size: width,
    shifts: pasteMode === 'shift_right',
    isSkipped: (col) => kit.cols.isHidden(col) || Boolean(settingsAt(startRow, col).skipColumnOnPaste),
  });
  if (!rowsPasted || !colsPasted) return;
  checkLimit('cells', rows.length * cols.length, 'the paste');

  function pasted(row: number, col: number, sourceRow: number, sourceCol: number): Delivery {
    const text: CellValue = data[row]?.[col] ?? '';
    const cargo = manifest.cargoAt(copiedRows?.get(data[row]) ?? row, col, text);
    if (!cargo) return asText(text, cellAt(sourceRow, sourceCol));
    return deliver(cargo, text, kit.cellProperties(sourceRow, sourceCol));
  }

  function shifted(fromRow: number, fromCol: number, sourceRow: number, sourceCol: number): Delivery {
    const from = kit.cellProperties(kit.rows.toSource(fromRow), kit.cols.toSource(fromCol));
    const entered: CellValue = kit.values.entered(from.row, from.col);
    if (kit.values.isFormula(entered)) return { value: entered };
    return carry(hot.getDataAtCell(fromRow, fromCol), from, kit.cellProperties(sourceRow, sourceCol));
  }

  const block = new ShownBlock(hot, rows, cols);
  // Shifted values leave their merges behind, so those stay as they are.
  const merges = pattern && rows.length === rowsPasted && cols.length === colsPasted ? merger(hot) : undefined;
  // What a merge will cover keeps its value.
  const targets = pattern ? new TiledBlock(merges ? pattern : { ...pattern, areas: [] }, block) : block;

  function* writes(): Iterable<CellWrite> {
    for (let down = 0; down < rows.length; down++) {
      for (let across = 0; across < cols.length; across++) {
        const target = targets.cellAt(down, across);
        if (!target) continue;
        const { 0: sourceRow, 1: sourceCol } = target;
        const { value, isParsed } =
          down < rowsPasted && across < colsPasted
            ? pasted(down % height, across % width, sourceRow, sourceCol)
            : shifted(
                rows[down - rowsPasted] ?? rows[down],
                cols[across - colsPasted] ?? cols[across],
                sourceRow,
                sourceCol,
              );
        yield { sourceRow, sourceCol, value, isParsed };
      }
    }
  }

  kit.step(() => {
    kit.writeThen(writes(), 'CopyPaste.paste', { skipReadOnly: true }, (stored) => {
      if (pattern && merges?.enabled) merges.repeat(pattern, block, stored);
    });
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
