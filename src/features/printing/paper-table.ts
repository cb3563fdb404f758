// The view as one plain table, which a browser can break into pages with its head on each.
import { anchorOf, classesIn, countWhile, createElement, setText, shownText } from '../../kit/index.js';
import type { Area, CellProperties, CellValue, Grid } from '../../kit/index.js';
import { totalText } from '../totals/total-cell.js';

export class PaperTable {
  readonly element: HTMLTableElement;
  readonly #hot: Grid;
  /** Visual indexes. */
  readonly #rows: number[];
  readonly #cols: number[];
  /** The cells that a renderer has drawn in. */
  readonly #drawn: HTMLElement[] = [];

  constructor(hot: Grid, rows: number[], cols: number[]) {
    this.#hot = hot;
    this.#rows = rows;
    this.#cols = cols;
    this.element = createElement(hot.kit.frame, 'table');
  }

  /** Call it once the element is in the page, where templates and components can show. */
  fill(): void {
    if (this.#hot.hasColHeaders()) this.#fillHead();
    const body = this.element.createTBody();
    const cellsBySpan = new Map<string, HTMLTableCellElement>();
    for (const row of this.#rows) this.#fillRow(this.#addRow(body, this.#hot.getRowHeader(row)), row, cellsBySpan);
    if (this.#hot.getPlugin('summaryRow')?.enabled) this.#fillTotals(this.#addRow(body, 'Σ'));
  }

  release(): void {
    for (const td of this.#drawn) this.#hot.kit.slots.release(td);
  }

  #addRow(section: HTMLElement, header: unknown = ''): HTMLTableRowElement {
    const tr = section.appendChild(createElement(section, 'tr'));
    if (this.#hot.hasRowHeaders()) setText(tr.appendChild(createElement(tr, 'th')), String(header));
    return tr;
  }

  #fillHead(): void {
    const { kit } = this.#hot;
    const head = this.element.createTHead();
    const levels = kit.spans.headerLevels;
    for (let row = -1 - (levels?.count ?? 0); row < 0; row++) {
      const tr = this.#addRow(head);
      let last: { start: number; th: HTMLTableCellElement } | undefined;
      for (const col of this.#cols) {
        const group = row < -1 ? levels?.groupAt(row, col) : undefined;
        if (last && last.start === group?.col) {
          last.th.colSpan++;
          continue;
        }
        last = { start: group?.col ?? col, th: tr.appendChild(createElement(tr, 'th')) };
        setText(last.th, row < -1 ? (group?.text ?? '') : kit.describeColumn(col));
        if (row === -1) last.th.className = classesIn(this.#hot.getColumnMeta(col).headerClassName).join(' ');
      }
    }
  }

  #fillRow(tr: HTMLElement, row: number, cellsBySpan: Map<string, HTMLTableCellElement>): void {
    const { kit } = this.#hot;
    const { kind, level = 0 } = this.#hot.getRowInfo(row) ?? {};
    if (kind === 'group') tr.className = 'ht-paper-total';
    for (const col of this.#cols) {
      const span = kit.spans.at(row, col);
      // Equal neighbours are printed each, so that no page starts with a blank.
      const joined = span?.repeats ? undefined : span;
      const key = joined && `${joined.row} ${joined.col}`;
      if (key && cellsBySpan.has(key)) continue;
      const td = tr.appendChild(createElement(tr, 'td'));
      if (key) cellsBySpan.set(key, Object.assign(td, this.#extentOf(joined)));
      if (level && col === this.#cols[0]) td.style.paddingInlineStart = `${level + 0.5}em`;
      const shown = joined ? anchorOf(joined) : { row, col };
      const [sourceRow, sourceCol] = [kit.rows.toSource(shown.row), kit.cols.toSource(shown.col)];
      this.#draw(td, kit.values.computed(sourceRow, sourceCol) ?? null, kit.cellProperties(sourceRow, sourceCol));
    }
  }

  #extentOf({ row, col, lastRow, lastCol }: Area): { rowSpan: number; colSpan: number } {
    const countOf = (indexes: number[], first: number, last: number): number =>
      countWhile(indexes.length, (at) => indexes[at] <= last) - countWhile(indexes.length, (at) => indexes[at] < first);
    return { rowSpan: countOf(this.#rows, row, lastRow), colSpan: countOf(this.#cols, col, lastCol) };
  }

  #draw(td: HTMLTableCellElement, value: CellValue, cell: CellProperties): void {
    const hot = this.#hot;
    const renderer = hot.getCellRenderer(cell);
    td.className = [...classesIn(renderer.className), ...classesIn(cell.className)].join(' ');
    if (renderer.drawsText) return setText(td, shownText(value, cell));
    hot.kit.slots.draw(renderer, td, { cell, value: cell.valueFormatter ? cell.valueFormatter(value, cell) : value });
    this.#drawn.push(td);
  }

  #fillTotals(tr: HTMLElement): void {
    const hot = this.#hot;
    tr.className = 'ht-paper-total';
    for (const col of this.#cols) {
      const text = totalText(hot.getPlugin('summaryRow').getValue(col), hot.getColumnMeta(col));
      const td = tr.appendChild(createElement(tr, 'td', text ? 'htNumeric' : ''));
      setText(td, text || (col === this.#cols[0] ? hot.kit.phrase('Total') : ''));
    }
  }
}
