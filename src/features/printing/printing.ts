import { BasePlugin, createElement, setText } from '../../kit/index.js';
import { rowsAtHand } from '../missing-rows.js';
import { PaperTable } from './paper-table.js';
import { joinPrints } from './print-events.js';
import styles from './printing.css?inline';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Whether a print of the page has every row of the view, up to `maxRows`. `false` prints the window. @default true */
    printing?: boolean | { maxRows?: number };
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    printing: Printing;
  }
}

/** The browser lays out every cell before it shows its dialog. */
const MOST_ROWS = 5000;
const MOST_CELLS = 100_000;
/** The words of a table that is wider on screen would not fit the paper whole, even in the smallest type. */
const MOST_UNBROKEN_WIDTH = 1500;

/** Puts the whole view in the grid's place while the page is printed. A browser waits for no fetch, so this is never lazy. */
export class Printing extends BasePlugin {
  static readonly PLUGIN_KEY = 'printing';
  static override PLUGIN_PRIORITY = 300;
  static override SETTING_KEYS = false;
  /** Ends the print that is under way. */
  #end: (() => void) | undefined;

  override isEnabled(): boolean {
    return this.hot.getSettings().printing !== false;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    this.onDisable(joinPrints(this.hot.rootWindow, this));
    this.onDisable(() => this.tidyUp());
  }

  /** Prints the page. Under a `dataSource` it first fetches the rows, which the browser's own command cannot wait for. */
  print(): Promise<void> {
    const { hot } = this;
    return hot.kit.records.withRows(0, this.#limit - 1, () => hot.rootWindow.print());
  }

  /** @internal */
  prepare(): void {
    const { hot } = this;
    const { kit, rootElement } = hot;
    this.tidyUp();
    if (!kit.frame.offsetWidth) return;
    const { rows, isComplete } = this.#chooseRows();
    const cols = kit.cols.shownBetween(0, kit.cols.count - 1);
    const table = new PaperTable(hot, rows, cols);
    const paper = createElement(kit.frame, 'div', 'ht-paper');
    paper.part.add('print');
    paper.dir = hot.isRtl() ? 'rtl' : 'ltr';
    const width = cols.reduce((sum, col) => sum + hot.getColWidth(col), 0);
    paper.style.setProperty('--_width', String(width));
    paper.classList.toggle('ht-paper-wide', width > MOST_UNBROKEN_WIDTH);
    paper.append(table.element);
    if (!isComplete) {
      const count = rows.length.toLocaleString(hot.getSettings().locale);
      const note = paper.appendChild(createElement(paper, 'p'));
      setText(note, kit.phrase('Not all rows were printed. Rows printed: {count}', { count }));
    }
    kit.addStyles(styles);
    kit.frame.before(paper);
    rootElement.toggleAttribute('data-ht-printing', true);
    this.#end = () => {
      table.release();
      paper.remove();
      rootElement.toggleAttribute('data-ht-printing', false);
    };
    try {
      table.fill();
    } catch (error) {
      this.tidyUp();
      kit.report(error);
    }
  }

  /** @internal */
  tidyUp(): void {
    this.#end?.();
    this.#end = undefined;
  }

  get #limit(): number {
    const { cols } = this.hot.kit;
    const { maxRows } = Object(this.hot.getSettings().printing);
    return maxRows ?? Math.min(MOST_ROWS, Math.ceil(MOST_CELLS / (cols.count - cols.hidden.size)));
  }

  /** The rows of all pages. Details are left out. */
  #chooseRows(): { rows: number[]; isComplete: boolean } {
    const { hot } = this;
    const { rows: axis, records } = hot.kit;
    const limit = this.#limit;
    const [first, last] = records.hasRows(0, limit - 1) ? [0, axis.count - 1] : rowsAtHand(hot);
    const rows: number[] = [];
    let row = first;
    for (; row <= last && rows.length < limit && !records.isMissing(axis.toSource(row)); row++) {
      if (axis.isListed(row) || hot.getRowInfo(row)?.kind === 'group') rows.push(row);
    }
    return { rows, isComplete: first === 0 && row === axis.count };
  }
}
