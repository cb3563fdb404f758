import { drawnParent, focusedElement, setAttribute } from '../../dom/elements.js';
import type { Remap } from '../../model/axes/axis.js';
import type { Sheet } from '../../model/sheet.js';
import type { CellPainter } from './cell-painter.js';
import { DrawnCell, DrawnRow, GONE, type Slot } from './drawn.js';
import type { Frame } from '../layout/frame.js';
import type { HeaderPainter } from './header-painter.js';
import { Press } from './press.js';
import { recycle, type Pool } from './recycle.js';
import type { OutsideChanges } from './outside-changes.js';

export type SectionName = 'head' | 'frozenTop' | 'body' | 'frozenBottom';

/** A row to draw. */
export interface Line {
  row: number;
  top: number;
  height: number;
}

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
  readonly sections: Record<SectionName, DrawnRow[]> = { head: [], frozenTop: [], body: [], frozenBottom: [] };
  readonly #sheet: Sheet;
  readonly #frame: Frame;
  readonly #outsideChanges: OutsideChanges;
  readonly #press: Press;
  readonly #cellPainter: CellPainter;
  readonly #headerPainter: HeaderPainter;

  constructor(
    sheet: Sheet,
    frame: Frame,
    outsideChanges: OutsideChanges,
    cellPainter: CellPainter,
    headerPainter: HeaderPainter,
  ) {
    this.#sheet = sheet;
    this.#frame = frame;
    this.#outsideChanges = outsideChanges;
    this.#cellPainter = cellPainter;
    this.#headerPainter = headerPainter;
    this.#press = new Press(
      frame.table,
      (event) => this.cellOf(event),
      ({ row }) => sheet.display.batch(() => sheet.display.touchRow(row.key)),
    );
    for (const type of ['focusin', 'input', 'pointerdown', 'click']) {
      frame.table.addEventListener(type, (event) => this.#noteUse(event), true);
    }
  }

  get rows(): DrawnRow[] {
    return Object.values(this.sections).flat();
  }

  /** The drawn cell or header at a visual position. */
  cellAt(row: number, col: number): DrawnCell | undefined {
    const drawn = this.rows.find((one) => one.row === row);
    return col < 0 ? drawn?.header : drawn?.cells.find((cell) => cell.slot.col === col);
  }

  cellOf(event: Event): DrawnCell | undefined {
    const cell = event.composedPath().find((node) => this.#outsideChanges.cellOf(node));
    return this.#outsideChanges.cellOf(cell);
  }

  findFocused(): DrawnCell | undefined {
    let node: Node | null = focusedElement(this.#frame.table);
    while (node && !this.#outsideChanges.cellOf(node)) node = drawnParent(node);
    return (this.focused = this.#cellPainter.focused = this.#headerPainter.focused = this.#outsideChanges.cellOf(node));
  }

  /** Marks the rows of these records, or all rows and headers, as in need of drawing. */
  touch(sourceRows?: ReadonlySet<number>): void {
    for (const row of this.rows) if (!sourceRows || sourceRows.has(row.key)) row.isStale = true;
  }

  remapRows(remap: Remap): void {
    for (const row of this.rows) if (row.key >= 0) row.key = orGone(remap(row.key));
  }

  remapColumns(remap: Remap): void {
    for (const row of this.rows) {
      row.slots = undefined;
      for (const cell of row.cells) if (cell.key >= 0) cell.key = orGone(remap(cell.key));
    }
  }

  draw(name: SectionName, lines: Line[], columns: Columns): void {
    const { rows, hasColumnHeaders } = this.#sheet;
    const keys = lines.map(({ row }) => rows.toSource(row));
    const drawn = (this.sections[name] = recycle(this.#frame[name], this.sections[name], keys, this.#rowPool));
    lines.forEach(({ row, top, height }, index) => {
      const one = drawn[index];
      if (row >= 0) one.place(top, height, this.rowsGrow && !rows.sizes.has(one.key));
      if (one.row !== row || one.isStale) setAttribute(one.element, 'aria-rowindex', row + (hasColumnHeaders ? 2 : 1));
      one.isStale ||= one.row !== row;
      one.row = row;
      if (one.isStale || one.slots !== columns.slots) this.#drawCells(one, columns);
    });
  }

  release(): void {
    for (const name of Object.keys(this.sections) as SectionName[])
      this.draw(name, [], { header: undefined, slots: [] });
  }

  paint(cell: DrawnCell): void {
    this.#painterOf(cell).paint(cell);
  }

  releaseCell(cell: DrawnCell): void {
    try {
      this.#painterOf(cell).release(cell);
    } catch (error) {
      this.#sheet.report(error);
    }
  }

  #painterOf({ role }: DrawnCell): CellPainter | HeaderPainter {
    return role === 'gridcell' ? this.#cellPainter : this.#headerPainter;
  }

  readonly #rowPool: Pool<DrawnRow> = {
    create: () => new DrawnRow(this.#frame.table),
    reassign(row) {
      row.isStale = true;
      for (const cell of row.cells) if (cell.change !== 'column') cell.change = 'record';
    },
    release: (row) => [...row.cells, row.header].forEach((cell) => cell && this.releaseCell(cell)),
    mustStay: (row) => row === this.focused?.row,
  };

  #drawCells(row: DrawnRow, { header, slots }: Columns): void {
    if (row.slots !== slots) {
      row.slots = slots;
      this.#placeRowHeader(row, header);
      row.cells = recycle(
        row.element,
        row.cells,
        slots.map(({ key }) => key),
        {
          create: () => this.#outsideChanges.watch(new DrawnCell(row, row.row < 0 ? 'columnheader' : 'gridcell')),
          reassign: (cell) => (cell.change = 'column'),
          release: (cell) => this.releaseCell(cell),
          mustStay: (cell) => cell === this.focused,
        },
      );
      row.cells.forEach((cell, index) => cell.place(slots[index]));
    }

    const { isStale } = row;
    // A renderer that writes to its record makes the row stale again.
    row.isStale = false;
    if (row.header) this.#paintIfChanged(row.header, isStale);
    for (const cell of row.cells) this.#paintIfChanged(cell, isStale);
    // A renderer may have assigned the class of its whole row.
    if (row.element.className !== 'ht-row') row.element.classList.add('ht-row');
  }

  #paintIfChanged(cell: DrawnCell, isStale: boolean): void {
    if (isStale) cell.change ??= 'value';
    if (cell.change && !(cell.change === 'value' && cell === this.#press.cell)) this.paint(cell);
  }

  #placeRowHeader(row: DrawnRow, slot: Slot | undefined): void {
    if (slot && !row.header) {
      row.header = this.#outsideChanges.watch(new DrawnCell(row, row.row < 0 ? 'columnheader' : 'rowheader'));
      row.header.key = -1;
      row.element.prepend(row.header.element);
    } else if (!slot && row.header) {
      this.releaseCell(row.header);
      row.header.element.remove();
      row.header = undefined;
    }
    if (slot) row.header?.place(slot);
  }

  #noteUse(event: Event): void {
    const cell = this.cellOf(event);
    if (cell && event.composedPath()[0] !== cell.element) cell.isUsed = true;
  }
}

const orGone = (key: number): number => (key < 0 ? GONE : key);
