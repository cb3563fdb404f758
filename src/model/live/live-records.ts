import type { CellValue, Prop, RowData } from '../../api/data.js';
import type { Transaction } from '../../api/transaction.js';
import type { Placement } from '../axes/axis.js';
import { describe } from '../basics/errors.js';
import { sequence } from '../basics/values.js';
import { createField, type Field } from '../records/field.js';
import type { Sheet } from '../sheet.js';
import type { Effect } from './effect.js';
import { IdIndex } from './id-index.js';

/**
 * Applies transactions to the `data` array. They go past the write path, as new data does: what has happened elsewhere
 * is not for a validator or a hook to refuse, and must not be sent back as an edit.
 */
export class LiveRecords {
  readonly #sheet: Sheet;
  readonly #dependentsOf: (sourceRows: number[]) => number[];
  #index: IdIndex | undefined;

  /** `dependentsOf` gives the source rows that are removed along with others. */
  constructor(sheet: Sheet, dependentsOf: (sourceRows: number[]) => number[]) {
    this.#sheet = sheet;
    this.#dependentsOf = dependentsOf;
    sheet.rows.onChange(({ kind, remap }) => {
      if (kind === 'arrange') return;
      if (kind === 'splice' && sheet.rows.isLive) this.#index?.follow(remap);
      else this.#index = undefined;
    });
    // An edit may be one of an id.
    sheet.reader.listeners.add((sourceRows) => {
      if (!sheet.rows.isLive) for (const sourceRow of sourceRows ?? []) this.#index?.read(sourceRow);
    });
  }

  /** Removes, adds and updates, in that order. Call it inside `rows.live`. */
  apply({ add, update, remove }: Required<Transaction>, effect: Effect): void {
    const { read } = this.#ids.field;
    this.#remove(remove.map((record) => this.#ids.find(read(record))));

    const fresh = new Map<CellValue, RowData>();
    const repeated: RowData[] = [];
    for (const record of add) {
      const id: CellValue = read(record);
      if (fresh.has(id) || this.#ids.find(id) >= 0) repeated.push(record);
      else fresh.set(id, record);
    }
    effect.addedRows = this.#add([...fresh.values()]);

    const removedIds = new Set(remove.map((record) => read(record)));
    const unknownIds = this.#update([...repeated, ...update], effect).filter((id) => !removedIds.has(id));
    if (unknownIds.length) {
      const others = unknownIds.length > 1 ? `, nor those of ${unknownIds.length - 1} more updates` : '';
      this.#sheet.report(new Error(`hot-grid: no record has the id ${describe(unknownIds[0])}${others}.`));
    }
  }

  get #ids(): IdIndex {
    const rowId = this.#sheet.settings.rowId as Prop;
    if (this.#index?.field.prop !== rowId) this.#index = new IdIndex(this.#sheet, createField(rowId));
    return this.#index;
  }

  #remove(found: number[]): void {
    const { records, rows } = this.#sheet;
    const named = [...new Set(found)].filter((sourceRow) => sourceRow >= 0);
    if (!named.length) return;
    const sourceRows = [...named, ...this.#dependentsOf(named)].sort((a, b) => a - b);
    records.remove(sourceRows);
    records.publish();
    rows.remove(sourceRows);
  }

  /** They go last, but before the spare rows and those that are frozen at the bottom. Gives their source rows. */
  #add(added: RowData[]): number[] {
    if (!added.length) return [];
    const sheet = this.#sheet;
    const { records, rows, settings } = sheet;
    const behind = Math.max(sheet.countSpares(records.data), settings.fixedRowsBottom);
    const sources = sequence(Math.max(records.count - behind, 0), added.length);
    const standing = (): Placement['orders']['sorted'] => ({ positions: sources, sources });
    records.insert(sources, added);
    records.publish();
    rows.insert({ sources, orders: { moved: standing(), sorted: standing() } });
    for (const sourceRow of sources) this.#ids.read(sourceRow);
    return sources;
  }

  /** Gives the ids that it could not find. */
  #update(updates: RowData[], effect: Effect): CellValue[] {
    if (!updates.length) return [];
    const ids = this.#ids;
    const found = updates.map((update) => ids.find(ids.field.read(update)));
    // A formula of one row may read another, so all are looked at before any is written.
    for (const sourceRow of found) if (sourceRow >= 0) effect.remember(sourceRow);

    const { records, echoes } = this.#sheet;
    const fields = new Map<string, Field>();
    found.forEach((sourceRow, index) => {
      if (sourceRow < 0) return;
      // The owner has changed the record itself.
      if (updates[index] === records.data[sourceRow]) effect.suspect(sourceRow);
      else this.#merge(sourceRow, updates[index], fields);
      echoes.values.readRow(sourceRow);
    });
    records.publish();
    return updates.filter((_update, index) => found[index] < 0).map((update) => ids.field.read(update));
  }

  #merge(sourceRow: number, update: RowData, fields: Map<string, Field>): void {
    const { records } = this.#sheet;
    for (const key of Object.keys(update)) {
      const field = fields.get(key) ?? createField(key, false);
      fields.set(key, field);
      const value: CellValue = update[key];
      if (value === undefined || Object.is(value, field.read(records.data[sourceRow]))) continue;
      try {
        records.write(sourceRow, field, value);
      } catch (error) {
        // A setter may refuse, and the rest must still be shown.
        this.#sheet.report(error);
      }
    }
  }
}
