import { checkLimit, percentText, readableText, stringify } from '../../kit/index.js';
import type { Axis, CellValue, CellWrite, Grid } from '../../kit/index.js';
import { pack, type Cargo } from '../carry.js';
import { ShownBlock } from '../merge-patterns.js';
import { MANIFEST_TYPE, OBJECTS_TYPE, selectedRanges, type ClipboardRange } from './clipboard.js';
import { Manifest } from './manifest.js';
import { toHtmlTable } from './write-html.js';
import { toTabText } from './tab-text.js';

/** Past this many cells only plain text is copied, which every spreadsheet reads. */
const MOST_CELLS_AS_HTML = 100_000;

/** Several ranges are copied together if they line up, and else only the last is. */
function rangesToCopy(hot: Grid): ClipboardRange[] {
  const ranges = selectedRanges(hot);
  const agree = (...keys: (keyof ClipboardRange)[]): boolean =>
    ranges.every((one) => keys.every((key) => one[key] === ranges[0][key]));
  return agree('startRow', 'endRow') || agree('startCol', 'endCol') ? ranges : ranges.slice(-1);
}

/** The visual indexes of the records or columns that are shown within `spans`, in their order and once each. */
function shownIn(axis: Axis, spans: [first: number, last: number][]): number[] {
  const shown = spans
    .flatMap(([first, last]) => axis.shownBetween(first, last))
    .filter((index) => !axis.isAdded(index));
  return spans.length > 1 ? [...new Set(shown)].sort((a, b) => a - b) : shown;
}

/** One row of a copy. Hooks get only its `texts`, and may change them. */
interface CopiedRow {
  texts: CellValue[];
  original: string[];
  cargo: (Cargo | undefined)[];
}

/** The cargo of `table`, which is `data` as text, for the cells that hooks have left alone. */
function cargoFor(data: CellValue[][], table: string[][], copied: CopiedRow[]): (Cargo | undefined)[][] {
  const byTexts = new Map(copied.map((row) => [row.texts, row]));
  return data.map((texts, index) => {
    const row = byTexts.get(texts) ?? copied[index];
    return table[index].map((text, col) => (text === row?.original[col] ? row.cargo[col] : undefined));
  });
}

/** Whether a spreadsheet should take a cell as text, and not look for a number, a date or a formula in it. */
function isText(cargo: Cargo | undefined): boolean {
  if (!cargo) return true;
  const isPlaced = cargo.family === 'date' || cargo.family === 'time' || typeof cargo.meaning === 'number';
  return typeof cargo.value === 'string' && !isPlaced;
}

/** Hands `put` the selection in each of its flavours, and for a cut empties it then. */
export function copySelection(hot: Grid, name: 'Copy' | 'Cut', put: (flavours: Record<string, string>) => void): void {
  const { kit } = hot;
  const ranges = hot.runHooks('modifyCopyableRange', rangesToCopy(hot));
  const rows = shownIn(
    kit.rows,
    ranges.map(({ startRow, endRow }) => [startRow, endRow]),
  );
  const cols = shownIn(
    kit.cols,
    ranges.map(({ startCol, endCol }) => [startCol, endCol]),
  );
  checkLimit('cells', rows.length * cols.length, 'the selection');

  const block = new ShownBlock(hot, rows, cols);
  const cuts: CellWrite[] = [];
  const copied = rows.map((_, down): CopiedRow => {
    const cargo: CopiedRow['cargo'] = [];
    const texts = cols.map((_, across) => {
      const shown = block.cellAt(down, across);
      const [sourceRow, sourceCol] = shown ?? [block.rows[down], block.cols[across]];
      const cell = kit.cellProperties(sourceRow, sourceCol);
      // What cannot be copied is not cut either, or it would be lost.
      const value = shown && cell.copyable ? kit.values.computed(sourceRow, sourceCol) : null;
      cargo.push(pack(value, cell));
      if (value == null) return '';
      if (name === 'Cut') cuts.push({ sourceRow, sourceCol, value: null });
      return percentText(value, cell) ?? readableText(value, cell);
    });
    return { texts, original: [...texts], cargo };
  });

  const data = copied.map(({ texts }) => texts);
  if (!hot.hooksAllow(`before${name}`, data, ranges)) return;
  const table = data.map((line) => line.map(stringify));
  const cargo = cargoFor(data, table, copied);
  const { json, objectsJson } = Manifest.of(table, cargo).encode();
  const isSmall = rows.length * cols.length <= MOST_CELLS_AS_HTML;
  // A hook that has changed the table's shape, or its order, has taken the cells away from their merges.
  const isInShape =
    data.length === rows.length && data.every((line, row) => line === copied[row].texts && line.length === cols.length);
  const merges = { height: rows.length, width: cols.length, areas: isInShape ? block.areas : [] };
  put({
    'text/plain': toTabText(table),
    ...(isSmall && {
      'text/html': toHtmlTable(table, (row, col) => table[row][col] !== '' && isText(cargo[row][col]), json, merges),
    }),
    [MANIFEST_TYPE]: json,
    [OBJECTS_TYPE]: objectsJson,
  });
  kit.write(cuts, 'CopyPaste.cut', { skipReadOnly: true });
  hot.runHooks(`after${name}`, data, ranges);
}
