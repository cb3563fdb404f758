import type { RowData } from '../../api/data.js';
import { ArrangedValues } from './arranged-values.js';
import type { Remap } from '../axes/axis.js';
import { RecentEdits, type EditedCell } from './recent-edits.js';
import type { Sheet } from '../sheet.js';

/**
 * Tells new data from an echo: the grid's own edits, which come back from the owner's store in a new array.
 * Sorting an echo would move the rows from under a person who is typing down a column.
 */
export class Echoes {
  readonly edits: RecentEdits;
  readonly values: ArrangedValues;
  #isReceiving = false;

  constructor(sheet: Sheet) {
    this.edits = new RecentEdits(sheet);
    this.values = new ArrangedValues(sheet);
    sheet.rows.onChange(({ kind }) => {
      if (this.#isReceiving) return;
      if (kind === 'splice') this.edits.note([]);
      if (kind === 'splice' || this.values.isKnown) this.values.readAll();
    });
    sheet.cols.onChange(({ kind }) => kind === 'splice' && this.values.forget());
  }

  /** The grid has written these cells. */
  noteWrite(cells: readonly EditedCell[]): void {
    this.edits.note(cells);
    if (!this.values.isKnown) this.values.readAll();
    else for (const { sourceRow } of cells) this.values.readRow(sourceRow);
  }

  /** Runs `takeIn`, which puts `data` in the sheet, and tells it whether that is an echo. */
  receive(data: readonly RowData[], remap: Remap, takeIn: (isEcho: boolean) => void): void {
    const { edits, values } = this;
    const isEcho = values.areIn(data, remap, edits.rowsAnsweredIn(data, remap));
    edits.settle(data, remap);
    values.forget();
    this.#isReceiving = true;
    try {
      takeIn(isEcho);
    } finally {
      this.#isReceiving = false;
    }
    if (isEcho || !edits.isEmpty) values.readAll();
  }
}
