import type { CellValue, RowData } from '../api/data.js';
import type { Transaction, TransactionEffect } from '../api/transaction.js';
import { badValue } from '../model/basics/errors.js';
import { isPlainObject } from '../model/basics/values.js';
import { Effect } from '../model/live/effect.js';
import { LiveRecords } from '../model/live/live-records.js';
import type { Sheet } from '../model/sheet.js';
import type { Writer } from '../model/writing/writer.js';
import type { Audit } from '../model/writing/audit.js';
import type { View } from '../view/view.js';
import type { Loader } from './loader.js';
import { visibleRows } from './methods/screen.js';
import type { RecordAccess } from './record-access.js';

interface Parts {
  readonly sheet: Sheet;
  readonly view: View;
  readonly loader: Loader;
  readonly writer: Writer;
  readonly audit: Audit;
  readonly records: RecordAccess;
}

type Checked = Required<Transaction>;

/** In nested data, a list in a record may be one of further records. */
function mayBringChildren({ add, update }: Checked): boolean {
  return [...add, ...update].some((record) => Object.values(record).some(Array.isArray));
}

/** Changes that come from outside the grid, as those of a live feed. It is `hot.kit.transactions`. */
export class Transactions {
  /** @internal The source rows that are removed along with these, as a parent's children are. */
  dependentsOf = (_sourceRows: number[]): number[] => [];
  readonly #parts: Parts;
  readonly #listeners = new Set<(effect: TransactionEffect) => void>();
  readonly #spliceListeners = new Set<() => void>();
  #live: LiveRecords | undefined;
  /** A source row that changed while it was being edited, and has not been put in its place yet. */
  #heldRow = -1;

  /** @internal */
  constructor(parts: Parts) {
    this.#parts = parts;
    parts.sheet.rows.onChange(({ remap }) => this.#heldRow >= 0 && (this.#heldRow = remap(this.#heldRow)));
  }

  /** @internal Whether one is being applied. What `values.onChange` tells of meanwhile is also in its effect. */
  get isApplying(): boolean {
    return this.#parts.sheet.rows.isLive;
  }

  /**
   * Calls `listener` once the records have changed, and before they are drawn. All that the listeners do to the order
   * of the rows takes effect together, after the last. The result ends that.
   */
  onApply(listener: (effect: TransactionEffect) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** @internal Calls `listener` when one has added or removed rows, in time for a supplier to say what that changes. */
  onSplice(listener: () => void): () => void {
    this.#spliceListeners.add(listener);
    return () => this.#spliceListeners.delete(listener);
  }

  /** @internal */
  apply(given: Transaction): void {
    const { sheet, view } = this.#parts;
    const transaction = this.#check(given);
    if (this.isApplying) return queueMicrotask(() => this.apply(transaction));
    view.batch(() => (sheet.hasArray ? this.#applyToArray(transaction) : this.#applyToSource(transaction)));
    sheet.hooks.run('afterTransaction', transaction);
  }

  /** A bad one changes nothing. */
  #check(given: Transaction): Checked {
    const { sheet, writer } = this.#parts;
    const { rowId } = sheet.settings;
    if (rowId == null) throw badValue('rowId', rowId, 'set for applyTransaction');
    if (!isPlainObject(given)) throw badValue('a transaction', given, 'an object with add, update or remove');
    const transaction: Record<keyof Checked, RowData[]> = { add: [], update: [], remove: [] };
    for (const [name, records] of Object.entries(given)) {
      if (!Object.hasOwn(transaction, name)) throw badValue("a transaction's key", name, 'add, update or remove');
      if (records == null) continue;
      if (!Array.isArray(records)) throw badValue(name, records, 'an array of records');
      const index = records.findIndex((record) => Object(record) !== record || this.#idOf(record) == null);
      if (index >= 0) throw badValue(`${name}[${index}]`, records[index], 'a record with its id');
      transaction[name as keyof Checked] = records;
    }
    writer.rows.checkRoom(transaction.add.length - transaction.remove.length, 'a transaction');
    return transaction;
  }

  #applyToArray(transaction: Checked): void {
    const { sheet, loader, writer, audit } = this.#parts;
    if (sheet.records.count !== sheet.rows.sourceCount) loader.sync();
    const isFirstData = transaction.add.length > 0 && sheet.records.count === sheet.countSpares(sheet.records.data);
    const effect = new Effect(sheet);
    sheet.rows.live(() => {
      this.#change(transaction, effect);
      this.#holdEditedRow(effect);
      this.#tell(effect);
    });
    // To those who arrange the rows, it is now like one that a person has edited.
    if (this.#heldRow >= 0) sheet.reader.notify([this.#heldRow]);
    if (isFirstData) this.#takeFirstData();
    else if (sheet.records.shape && mayBringChildren(transaction)) loader.sync();
    writer.keepSpares();
    audit.recheckChanged();
  }

  /** Changes the records, and lets whatever depends on their values catch up. */
  #change(transaction: Checked, effect: Effect): void {
    const { sheet, view } = this.#parts;
    sheet.reader.listeners.add(effect.noteChange);
    try {
      (this.#live ??= new LiveRecords(sheet, (sourceRows) => this.dependentsOf(sourceRows))).apply(transaction, effect);
      if (transaction.add.length || transaction.remove.length) for (const listener of this.#spliceListeners) listener();
      const { updatedRows } = effect;
      for (const sourceRow of updatedRows) view.touchRow(sourceRow);
      if (updatedRows.length) sheet.reader.notify(updatedRows);
    } finally {
      sheet.reader.listeners.delete(effect.noteChange);
    }
    effect.compare();
  }

  /** The row with an open editor stays under the person's eyes. A later transaction puts it in its place. */
  #holdEditedRow(effect: Effect): void {
    if (this.#heldRow >= 0) effect.suspect(this.#heldRow);
    const editedRow = this.#parts.view.layout.pinned()?.sourceRow ?? -1;
    const mustMove = editedRow >= 0 && (effect.rowsToArrange()?.includes(editedRow) ?? true);
    this.#heldRow = effect.heldRow = mustMove ? editedRow : -1;
  }

  /** A feed may start with an empty table. Its columns, and their widths, then come from the first records. */
  #takeFirstData(): void {
    const { sheet, loader } = this.#parts;
    loader.load(sheet.records.given, 'Update', 'auto');
  }

  /** The source keeps its own rows. Which of its cells have changed is known only for those in view. */
  #applyToSource(transaction: Checked): void {
    const { sheet, view } = this.#parts;
    const { source } = sheet;
    if (!source.takeTransaction) throw new Error('hot-grid: the source of the rows takes no transactions.');
    const updatedIds = new Set<CellValue>(transaction.update.map((record) => this.#idOf(record)));
    const effect = new Effect(sheet);
    const [first, last] = visibleRows(view);
    for (let row = first; row <= last; row++) if (updatedIds.has(this.#idOf(sheet.record(row)))) effect.remember(row);
    source.takeTransaction(transaction);
    effect.compare();
    this.#tell(effect);
  }

  #idOf(record: RowData): CellValue {
    return this.#parts.records.idOf(record);
  }

  #tell(effect: Effect): void {
    for (const listener of [...this.#listeners]) {
      try {
        listener(effect);
      } catch (error) {
        this.#parts.sheet.report(error);
      }
    }
  }
}
