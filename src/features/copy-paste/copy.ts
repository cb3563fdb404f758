import { checkLimit, stringify, textOf, type CellWrite, type Grid } from '../../kit/index.js';
import { NUMBERS_TYPE, selectedRanges, type ClipboardRange } from './clipboard.js';
import { toHtmlTable, toNumbersTag } from './html-table.js';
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

export function copyTo(hot: Grid, clipboard: DataTransfer, name: 'Copy' | 'Cut'): void {
  const { kit } = hot;
  const ranges = rangesToCopy(hot);
  const [rows, cols] = (['Row', 'Col'] as const).map((side) => {
    const axis = side === 'Row' ? kit.rows : kit.cols;
    const shown = ranges.flatMap((range) => axis.shownBetween(range[`start${side}`], range[`end${side}`]));
    return (ranges.length > 1 ? [...new Set(shown)].sort((a, b) => a - b) : shown).map((index) => axis.toSource(index));
  });
  checkLimit('cells', rows.length * cols.length, 'the selection');

  const readers = cols.map((sourceCol) => kit.reader(sourceCol));
  const numbers: Record<string, number> = {};
  const texts = new Set<string>();
  const cuts: CellWrite[] = [];
  const isSmall = rows.length * cols.length <= MOST_CELLS_AS_HTML;
  const data = rows.map((sourceRow) =>
    cols.map((sourceCol, index) => {
      const cell = kit.cellProperties(sourceRow, sourceCol);
      const value = readers[index](hot.data[sourceRow]);
      // What cannot be copied is not cut either, or it would be lost.
      if (!cell.copyable || value == null) return '';
      if (name === 'Cut') cuts.push({ sourceRow, sourceCol, value: null });
      const text = textOf(value, cell);
      if (typeof value === 'number' && (cell.CELL_TYPE === 'numeric' || !cell.valueToText))
        numbers[`${index}:${text}`] = value;
      else if (isSmall && typeof value === 'string' && !cell.valueScale) texts.add(text);
      return text;
    }),
  );

  if (!hot.hooksAllow(`before${name}`, data, ranges)) return;
  const table = data.map((line) => line.map(stringify));
  clipboard.setData('text/plain', toTabText(table));
  const numbersJson = JSON.stringify(numbers);
  clipboard.setData(NUMBERS_TYPE, numbersJson);
  if (isSmall)
    clipboard.setData(
      'text/html',
      toHtmlTable(table, (row, col) => texts.has(table[row][col])) + toNumbersTag(numbersJson),
    );
  kit.write(cuts, 'CopyPaste.cut', { skipReadOnly: true });
  hot.runHooks(`after${name}`, data, ranges);
}
