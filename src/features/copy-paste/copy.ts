import { checkLimit, percentText, readableText, stringify } from '../../kit/index.js';
import type { Axis, CellValue, CellWrite, Grid } from '../../kit/index.js';
import { packCell, type Cargo } from '../carry.js';
import { ShownBlock } from '../merge-patterns.js';
import { reportUnlessAborted } from '../missing-rows.js';
import { MANIFEST_TYPE, OBJECTS_TYPE, selectedRanges, type ClipboardRange } from './clipboard.js';
import { Manifest } from './manifest.js';
import { toHtmlTable } from './write-html.js';
import { rememberCopy, writeTextLater } from './system-clipboard.js';
import { toTabText } from './tab-text.js';

/** Past this many cells only plain text is copied, which every spreadsheet reads. */
const MOST_CELLS_AS_HTML = 100_000;

type Put = (flavours: Record<string, string>) => void;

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
export function copySelection(hot: Grid, name: 'Copy' | 'Cut', put: Put): void {
  const { records } = hot.kit;
  const ranges = hot.runHooks('modifyCopyableRange', rangesToCopy(hot));
  const isAtHand = ranges.every(({ startRow, endRow }) => records.hasRows(startRow, endRow));
  if (!isAtHand && name === 'Copy') return copyOnceFetched(hot, ranges);
  // A cut must not empty cells before it is sure that the clipboard has them.
  for (const { startRow, endRow } of ranges) records.checkRows(startRow, endRow);
  copyRanges(hot, name, ranges, put);
}

/** The clipboard is promised the text now, while the key or the click still allows that. */
function copyOnceFetched(hot: Grid, ranges: ClipboardRange[]): void {
  const fetchFrom = async (index: number): Promise<string> => {
    const { startRow, endRow } = ranges[index] ?? {};
    if (index < ranges.length) return hot.kit.records.withRows(startRow, endRow, () => fetchFrom(index + 1));
    let copied: Record<string, string> | undefined;
    copyRanges(hot, 'Copy', ranges, (flavours) => (copied = flavours));
    if (!copied) throw new DOMException('A hook has stopped the copy.', 'AbortError');
    rememberCopy(copied);
    return copied['text/plain'];
  };
  const text = fetchFrom(0);
  const written = writeTextLater(hot.rootWindow, text).catch(async () => {
    // The browser's error hides that of the fetch.
    await text;
    const reason = hot.kit.phrase('The browser does not let this page write to the clipboard.');
    throw new Error(`hot-grid: ${reason}`, { cause: 'missing rows' });
  });
  reportUnlessAborted(hot, Promise.all([text, written]));
}

function copyRanges(hot: Grid, name: 'Copy' | 'Cut', ranges: ClipboardRange[], put: Put): void {
  const { kit } = hot;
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
      cargo.push(packCell(value, cell, name === 'Cut'));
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
