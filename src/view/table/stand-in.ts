import { createElement, setAttribute, setText } from '../../dom/elements.js';
import type { CellCoords } from '../../model/selection/range.js';
import { hasRowHeaders } from '../../model/settings/defaults.js';
import type { Sheet } from '../../model/sheet.js';
import { activeCellId } from './selection-marks.js';
import type { View } from '../view.js';

function shownText(cell: HTMLElement): string {
  const slotted = cell.querySelector('slot')?.assignedElements()[0];
  return (slotted ?? cell).textContent ?? '';
}

/** An unseen cell for `aria-activedescendant` to point to, while the active one is scrolled out of the DOM. */
export class StandIn {
  readonly #sheet: Sheet;
  readonly #view: View;
  readonly #nameOf: (cell: CellCoords) => string;
  #row: HTMLElement | undefined;
  /** What the active cell showed when it was last drawn. Its value itself may be a secret, as a password is. */
  #seen: { id: string; value: unknown; text: string } | undefined;

  /** `nameOf` says where a cell is, for one whose text is not known. */
  constructor(sheet: Sheet, view: View, nameOf: (cell: CellCoords) => string) {
    this.#nameOf = nameOf;
    this.#sheet = sheet;
    this.#view = view;
  }

  /** Gives the active cell's own element, or else the one that stands in for it. */
  elementFor(active: CellCoords | undefined): HTMLElement | undefined {
    const drawn = active && this.#view.table.cellAt(active.row, active.col)?.element;
    if (active && !drawn) return this.#show(active);
    this.#row = void this.#row?.remove();
    this.#seen = drawn && { id: drawn.id, value: this.#valueAt(active), text: shownText(drawn) };
    return drawn;
  }

  #valueAt({ row, col }: CellCoords): unknown {
    const sheet = this.#sheet;
    return sheet.value(sheet.rows.toSource(row), sheet.cols.toSource(col));
  }

  #show(active: CellCoords): HTMLElement {
    const { row, col } = active;
    const sheet = this.#sheet;
    const { table } = this.#view.frame;
    const line = (this.#row ??= table.appendChild(createElement(table, 'div', 'ht-unseen', 'row')));
    const cell = (line.firstChild ?? line.appendChild(createElement(table, 'div'))) as HTMLElement;
    const id = activeCellId(this.#view.id, row, col);
    setAttribute(line, 'aria-rowindex', row + sheet.spans.headerRows + 1);
    setAttribute(cell, 'aria-colindex', col + (hasRowHeaders(sheet.settings) ? 2 : 1));
    setAttribute(cell, 'role', row < 0 ? 'columnheader' : col < 0 ? 'rowheader' : 'gridcell');
    setAttribute(cell, 'id', id);
    setAttribute(cell, 'aria-selected', 'true');
    const seen = this.#seen;
    const isKnown = seen?.id === id && Object.is(seen.value, this.#valueAt(active));
    setText(cell, isKnown ? seen.text : this.#nameOf(active));
    return cell;
  }
}
