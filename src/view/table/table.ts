import type { RowDescription } from '../../api/spans.js';
import { drawnParent, focusedElement, setAttribute } from '../../dom/elements.js';
import type { Remap } from '../../model/axes/remap.js';
import { areaOfCell, contains } from '../../model/selection/area.js';
import type { Sheet } from '../../model/sheet.js';
import { DrawnRow, GONE, type DrawnCell, type Line, type Slot } from './drawn.js';
import type { Frame } from '../layout/frame.js';
import { Press } from './press.js';
import { recycle, type Pool } from './recycle.js';
import type { RowPainter } from './row-painter.js';
import type { OutsideChanges } from './outside-changes.js';

export type SectionName = 'head' | 'frozenTop' | 'body' | 'frozenBottom' | 'foot';

/** The key of the first pinned row. The others count down from it. */
const FIRST_PINNED = GONE - 1;

export interface Columns {
  header: Slot | undefined;
  slots: readonly Slot[];
}

/** The row and cell elements. They are recycled by record and column, so a one-row scroll touches one row. */
export class Table {
  /** Whether rows take the height of their content. */
  rowsGrow = false;
  /** The cell that held focus when the present draw began. It is never moved or recycled. */
  focused: DrawnCell | undefined;
  readonly sections: Record<SectionName, DrawnRow[]> = {
    head: [],
    frozenTop: [],
    body: [],
    frozenBottom: [],
    foot: [],
  };
  readonly descriptions = new Set<RowDescription>();
  readonly painter: RowPainter;
  readonly #sheet: Sheet;
  readonly #frame: Frame;
  readonly #outsideChanges: OutsideChanges;
  readonly #press: Press;

  constructor(sheet: Sheet, frame: Frame, outsideChanges: OutsideChanges, painter: RowPainter) {
    this.#sheet = sheet;
    this.#frame = frame;
    this.#outsideChanges = outsideChanges;
    this.painter = painter;
    this.#press = new Press(
      frame.table,
      (event) => this.anyCellOf(event),
      ({ row }) => sheet.display.batch(() => sheet.display.touchRow(row.key)),
    );
    for (const type of ['focusin', 'input', 'pointerdown', 'click']) {
      frame.table.addEventListener(type, (event) => this.#noteUse(event), true);
    }
  }

  /** The drawn rows that have an index. Those of header groups come last, so that row -1 is first as without them. */
  get rows(): DrawnRow[] {
    const { head, frozenTop, body, frozenBottom } = this.sections;
    return [...head.slice(-1), ...frozenTop, ...body, ...frozenBottom, ...head.slice(0, -1)];
  }

  /** The rows that take the height of their content. */
  get growingRows(): DrawnRow[] {
    return this.rows.filter(({ row, isFullWidth }) => row >= 0 && (this.rowsGrow || isFullWidth));
  }

  /** The drawn cell or header at a visual position, or the one that shows the span there. */
  cellAt(row: number, col: number): DrawnCell | undefined {
    const { rows } = this;
    const drawn = rows.find((one) => one.row === row);
    if (col < 0) return drawn?.header;
    const own = drawn?.cells.find((cell) => cell.slot.col === col);
    if (own && !own.slot.isCovered) return own;
    const place = areaOfCell(row, col);
    return rows.flatMap(({ cells }) => cells).find(({ slot }) => slot.host && contains(slot.host.span, place));
  }

  /** The cell or header that an event happened in. Those of pinned rows have no index, and do not count. */
  cellOf(event: Event): DrawnCell | undefined {
    const cell = this.anyCellOf(event);
    return cell?.row.pinned ? undefined : cell;
  }

  anyCellOf(event: Event): DrawnCell | undefined {
    const cell = event.composedPath().find((node) => this.#outsideChanges.cellOf(node));
    return this.#outsideChanges.cellOf(cell);
  }

  findFocused(): DrawnCell | undefined {
    let node: Node | null = focusedElement(this.#frame.table);
    while (node && !this.#outsideChanges.cellOf(node)) node = drawnParent(node);
    this.focused = this.#outsideChanges.cellOf(node);
    this.painter.setFocused(this.focused);
    return this.focused;
  }

  /** Marks the rows of these records, or all rows and headers, as in need of drawing. */
  touch(sourceRows?: ReadonlySet<number>): void {
    for (const row of this.rows) {
      // Row -1 stands for all the headers, and a span's host may show a cell of another row.
      row.isStale ||=
        !sourceRows ||
        sourceRows.has(row.row < 0 ? -1 : row.key) ||
        row.cells.some(({ slot }) => slot.host && sourceRows.has(slot.host.sourceRow));
    }
    for (const row of this.sections.foot) row.isStale = true;
  }

  remapRows(remap: Remap): void {
    for (const row of this.rows) if (row.key >= 0) row.key = orGone(remap(row.key));
  }

  remapColumns(remap: Remap): void {
    for (const row of [...this.rows, ...this.sections.foot]) {
      row.slots = undefined;
      for (const cell of row.cells) if (cell.key >= 0) cell.key = orGone(remap(cell.key));
    }
  }

  draw(name: SectionName, lines: Line[], columns: Columns): void {
    const { rows, spans } = this.#sheet;
    const keys = lines.map(({ row, pinned }, index) => (pinned ? FIRST_PINNED - index : rows.toSource(row)));
    const firstAriaIndex = spans.headerRows + 1;
    const drawn = (this.sections[name] = recycle(this.#frame[name], this.sections[name], keys, this.#rowPool));
    lines.forEach((line, index) => {
      const { row, slots = columns.slots } = line;
      const one = drawn[index];
      if (one.key >= 0) one.place(line);
      one.isStale ||= one.row !== row;
      one.row = row;
      one.pinned = line.pinned;
      if (one.isStale) {
        setAttribute(one.element, 'aria-rowindex', row + firstAriaIndex);
        if (one.key >= 0 && (this.descriptions.size || one.isDescribed)) this.describe(one);
      }
      if (one.isStale || one.slots !== slots) this.painter.draw(one, columns.header, slots, this.#press.cell);
    });
  }

  /** Gives a row the attributes that features have for it. */
  describe(row: DrawnRow): void {
    try {
      const entries = [...this.descriptions].flatMap((one) => Object.entries(one.attributesOf(row.row)));
      row.describe(Object.fromEntries(entries));
    } catch (error) {
      this.#sheet.report(error);
    }
  }

  release(): void {
    for (const name of Object.keys(this.sections) as SectionName[])
      this.draw(name, [], { header: undefined, slots: [] });
  }

  readonly #rowPool: Pool<DrawnRow> = {
    create: () => new DrawnRow(this.#frame.table),
    reassign(row) {
      row.isStale = true;
      for (const cell of row.cells) if (cell.change !== 'column') cell.change = 'record';
    },
    release: (row) => [...row.cells, row.header].forEach((cell) => cell && this.painter.releaseCell(cell)),
    mustStay: (row) => row === this.focused?.row,
  };

  #noteUse(event: Event): void {
    const cell = this.anyCellOf(event);
    if (cell && event.composedPath()[0] !== cell.element) cell.isUsed = true;
  }
}

const orGone = (key: number): number => (key < 0 ? GONE : key);
