import type { RowData } from '../../api/data.js';
import { ArrangedValues } from './arranged-values.js';
import type { Remap } from '../axes/remap.js';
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
  /** Until the grid has changed the data, there is nothing to echo. */
  #hasChanged = false;
  /** How many records there were after the last change of the rows. */
  #count = 0;

  constructor(sheet: Sheet) {
    this.edits = new RecentEdits(sheet);
    this.values = new ArrangedValues(sheet);
    sheet.rows.onChange(({ kind, remap }) => {
      const countBefore = this.#count;
      this.#count = sheet.rows.sourceCount;
      if (this.#isReceiving) return;
      // Only an array can be handed back.
      if (!sheet.hasArray) return this.values.forget();
      if (kind === 'arrange') this.values.readPassed();
      else if (kind === 'splice') this.#noteSplice(remap, countBefore);
      else this.values.readAll();
    });
    sheet.cols.onChange(({ kind, remap }) => kind !== 'arrange' && this.values.followColumns(remap));
  }

  /** The grid has written these cells, which are in these source rows. */
  noteWrite(cells: readonly EditedCell[], sourceRows: readonly number[]): void {
    this.#hasChanged = true;
    this.edits.note(cells);
    for (const sourceRow of sourceRows) this.values.readRow(sourceRow);
  }

  /** Runs `takeIn`, which puts `data` in the sheet, and tells it whether that is an echo. */
  receive(data: readonly RowData[], remap: Remap, takeIn: (isEcho: boolean) => void): void {
    const { edits, values } = this;
    const isEcho = this.#hasChanged && values.areIn(data, remap, edits.rowsAnsweredIn(data, remap));
    edits.settle(data, remap);
    values.forget();
    this.#isReceiving = true;
    try {
      takeIn(isEcho);
    } finally {
      this.#isReceiving = false;
    }
    this.#hasChanged = isEcho || !edits.isEmpty;
    // Other data is sorted and filtered again, and its values are copied then.
    if (isEcho) values.readAll();
  }

  #noteSplice(remap: Remap, countBefore: number): void {
    this.#hasChanged = true;
    this.edits.note([]);
    // An edit of the last row adds a spare one, which moves no other.
    const isAppended = this.#count > countBefore && remap(countBefore - 1) === countBefore - 1;
    if (!isAppended) return this.values.followRows(remap);
    for (let sourceRow = countBefore; sourceRow < this.#count; sourceRow++) this.values.readRow(sourceRow);
  }
}
