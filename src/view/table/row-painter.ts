import type { Sheet } from '../../model/sheet.js';
import type { CellPainter } from './cell-painter.js';
import { DrawnCell, type DrawnRow, type Slot } from './drawn.js';
import type { HeaderPainter } from './header-painter.js';
import type { OutsideChanges } from './outside-changes.js';
import { recycle } from './recycle.js';

/** Gives a row a cell for each slot, and has those painted that have changed. */
export class RowPainter {
  readonly #sheet: Sheet;
  readonly #outsideChanges: OutsideChanges;
  readonly #cellPainter: CellPainter;
  readonly #headerPainter: HeaderPainter;

  constructor(sheet: Sheet, outsideChanges: OutsideChanges, cellPainter: CellPainter, headerPainter: HeaderPainter) {
    this.#sheet = sheet;
    this.#outsideChanges = outsideChanges;
    this.#cellPainter = cellPainter;
    this.#headerPainter = headerPainter;
  }

  /** Names the cell that holds focus during this draw. */
  setFocused(cell: DrawnCell | undefined): void {
    this.#cellPainter.focused = cell;
    this.#headerPainter.focused = cell;
  }

  /** `pressed` is a cell that must wait with a new value. */
  draw(row: DrawnRow, header: Slot | undefined, slots: readonly Slot[], pressed: DrawnCell | undefined): void {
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
          mustStay: (cell) => cell === this.#cellPainter.focused,
        },
      );
      row.cells.forEach((cell, index) => cell.takeSlot(slots[index]));
    }

    const { isStale } = row;
    // A renderer that writes to its record makes the row stale again.
    row.isStale = false;
    if (row.header) this.#paintIfChanged(row.header, isStale, pressed);
    for (const cell of row.cells) this.#paintIfChanged(cell, isStale, pressed);
    // A renderer may have assigned the class of its whole row.
    if (row.element.className !== 'ht-row') row.element.classList.add('ht-row');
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

  #paintIfChanged(cell: DrawnCell, isStale: boolean, pressed: DrawnCell | undefined): void {
    if (isStale) cell.change ??= 'value';
    if (!cell.change || (cell.change === 'value' && cell === pressed)) return;
    if (cell.slot.isCovered) this.#empty(cell);
    else this.paint(cell);
  }

  #empty(cell: DrawnCell): void {
    if (cell.change === 'column') {
      this.releaseCell(cell);
      cell.element.replaceChildren();
    }
    cell.change = undefined;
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
}
