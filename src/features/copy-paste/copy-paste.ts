import { BasePlugin, checkLimit, stringify, textOf } from '../../kit/index.js';
import type { Axis, CellValue, CellWrite } from '../../kit/index.js';
import { fromHtmlTable, fromNumbersTag, toHtmlTable, toNumbersTag } from './html-table.js';
import { fromTabText, toTabText } from './tab-text.js';

/** A copied or pasted range, by visual indexes. */
export interface ClipboardRange {
  startRow: number;
  startCol: number;
  endRow: number;
  endCol: number;
}

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Copy, cut and paste. A paste overwrites, unless `pasteMode` shifts what is there. @default true */
    copyPaste?: boolean | { pasteMode?: 'overwrite' | 'shift_down' | 'shift_right' };
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Cells are about to be copied. `data` is their text, and may be changed. */
    beforeCopy: (data: CellValue[][], ranges: ClipboardRange[]) => Veto;
    /** Cells were copied. */
    afterCopy: (data: CellValue[][], ranges: ClipboardRange[]) => void;
    /** Cells are about to be cut. */
    beforeCut: (data: CellValue[][], ranges: ClipboardRange[]) => Veto;
    /** Cells were cut. */
    afterCut: (data: CellValue[][], ranges: ClipboardRange[]) => void;
    /** Text is about to be pasted into the selection. `data` may be changed. */
    beforePaste: (data: CellValue[][], ranges: ClipboardRange[]) => Veto;
    /** Text was pasted. */
    afterPaste: (data: CellValue[][], ranges: ClipboardRange[]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    copyPaste: CopyPaste;
  }
}

/** Between grids, numbers also travel as numbers, so that no locale can misread them. */
const NUMBERS_TYPE = 'application/x-hot-grid-numbers';
/** Past this many cells only plain text is copied, which every spreadsheet reads. */
const MOST_CELLS_AS_HTML = 100_000;

/**
 * The visual indexes that a paste writes to, and how many of them get pasted values. The rest get what it `shifts`.
 * None is hidden, and they may go past the end.
 */
function placesOf(axis: Axis, first: number, last: number, size: number, shifts: boolean): [number[], number] {
  const pasted = Math.max(size, axis.shownBetween(first, last).length);
  const amount = pasted + (shifts ? axis.shownBetween(first, axis.count - 1).length : 0);
  return [axis.shownBetween(first, first + amount + axis.hidden.size - 1).slice(0, amount), pasted];
}

/** The clipboard. It acts only on events from the grid's own focus field, so an editor keeps the browser's. */
export class CopyPaste extends BasePlugin {
  static readonly PLUGIN_KEY = 'copyPaste';

  override isEnabled(): boolean {
    return this.hot.getSettings().copyPaste !== false;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    const listen = (type: string, handle: (clipboard: DataTransfer) => void): void => {
      const listener = (event: Event): void => {
        const { clipboardData } = event as ClipboardEvent;
        if (kit.isEditing || !(this.hot.getSelected() || type === 'paste')) return;
        event.preventDefault();
        try {
          if (clipboardData) handle(clipboardData);
        } catch (error) {
          kit.report(error);
        }
      };
      kit.focusField.addEventListener(type, listener, { signal: this.signal });
    };
    listen('copy', (clipboard) => this.#copyTo(clipboard, 'Copy'));
    listen('cut', (clipboard) => this.#copyTo(clipboard, 'Cut'));
    listen('paste', (clipboard) => {
      const html = clipboard.getData('text/html');
      this.#paste(clipboard.getData('text/plain'), html, clipboard.getData(NUMBERS_TYPE) || fromNumbersTag(html));
    });
    // Safari allows copying from an empty field only if these are cancelled.
    for (const type of ['beforecopy', 'beforecut']) listen(type, () => {});
  }

  /** Copies the selection. Browsers allow it only in answer to a click or a key. */
  copy(): void {
    this.hot.listen();
    this.hot.rootDocument.execCommand('copy');
  }

  /** As `copy`, and empties the cells. */
  cut(): void {
    this.hot.listen();
    this.hot.rootDocument.execCommand('cut');
  }

  /** Pastes tab-separated text, or else an HTML table, into the selection. */
  paste(text = '', html = ''): void {
    this.#paste(text, html, '');
  }

  #ranges(): ClipboardRange[] {
    return (this.hot.getSelectedRange() ?? []).map((range) => {
      const [start, end] = [range.getTopStartCorner(), range.getBottomEndCorner()];
      return { startRow: start.row, startCol: start.col, endRow: end.row, endCol: end.col };
    });
  }

  /** Several ranges are copied together if they line up, and else only the last is. */
  #rangesToCopy(): ClipboardRange[] {
    const ranges = this.#ranges();
    const agree = (...keys: (keyof ClipboardRange)[]): boolean =>
      ranges.every((one) => keys.every((key) => one[key] === ranges[0][key]));
    return agree('startRow', 'endRow') || agree('startCol', 'endCol') ? ranges : ranges.slice(-1);
  }

  #copyTo(clipboard: DataTransfer, name: 'Copy' | 'Cut'): void {
    const { hot } = this;
    const { kit } = hot;
    const ranges = this.#rangesToCopy();
    const [rows, cols] = (['Row', 'Col'] as const).map((side) => {
      const axis = side === 'Row' ? kit.rows : kit.cols;
      const shown = ranges.flatMap((range) => axis.shownBetween(range[`start${side}`], range[`end${side}`]));
      return (ranges.length > 1 ? [...new Set(shown)].sort((a, b) => a - b) : shown).map((index) =>
        axis.toSource(index),
      );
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

  /** Plain text comes first: a spreadsheet's HTML shows what its cells look like, which may be `###`. */
  #paste(text: string, html: string, numbersJson: string): void {
    const { hot } = this;
    const { kit } = hot;
    // An empty table has no cell to select.
    const ranges = hot.countRows() ? this.#ranges().slice(-1) : [{ startRow: 0, startCol: 0, endRow: 0, endCol: 0 }];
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
}
