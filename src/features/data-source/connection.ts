import { isEqual, type CellValue, type DataSource, type Grid, type QueryResult } from '../../kit/index.js';
import type { CellSettings, Remap, RowData, RowSource, RowSourceHandle } from '../../kit/index.js';
import { criteriaOf } from './criteria.js';
import { ServedGroups } from './groups.js';
import { blockOf } from './rows/row-list.js';
import { RowStore } from './rows/row-store.js';
import { ServedRows } from './rows/served-rows.js';
import { Editing } from './saving/editing.js';
import { applyTo } from './transaction.js';

interface Owner {
  /** Rows, saves or failures have changed. */
  changed(): void;
  describe(columns: QueryResult['columns']): void;
}

/** One data source in use by one grid. It puts the parts together, and is what the grid takes its rows from. */
export class Connection {
  readonly hot: Grid;
  readonly source: DataSource;
  readonly isEditable: boolean;
  readonly store: RowStore;
  readonly served: ServedRows;
  readonly editing: Editing;
  readonly groups: ServedGroups;
  readonly #owner: Owner;
  #handle: RowSourceHandle | undefined;
  #isCheckDue = false;

  constructor(hot: Grid, source: DataSource, isEditable: boolean, owner: Owner) {
    this.hot = hot;
    this.source = source;
    this.isEditable = isEditable;
    this.#owner = owner;
    this.store = new RowStore({
      idOf: this.idOf,
      isOpen: (group) => this.groups.isOpen(group),
      update: (held, record, serial) => this.editing.update(held, record, serial),
    });
    this.served = new ServedRows(hot, source, this.store, { changed: this.changed, describe: owner.describe });
    this.editing = new Editing(this);
    this.groups = new ServedGroups(this);
  }

  readonly idOf = (record: RowData): CellValue => this.hot.kit.records.idOf(record);

  readonly changed = (remap?: Remap): void => {
    if (!this.#handle || this.hot.isDestroyed) return;
    this.#handle.changed(remap);
    this.#owner.changed();
  };

  open(): void {
    this.#handle = this.hot.kit.records.use(this.#asRowSource());
    this.checkCriteriaSoon();
  }

  /** Saves that are under way or waiting their turn still go out. */
  close(): void {
    const handle = this.#handle;
    this.#handle = undefined;
    this.served.close();
    this.groups.detach();
    if (!this.hot.isDestroyed) handle?.remove();
  }

  /** A sort, a filter and groups that are set in one go make one query. */
  checkCriteriaSoon(): void {
    if (this.#isCheckDue) return;
    this.#isCheckDue = true;
    // A feature that is being fetched, such as the outline, may have a say in it.
    void this.hot.kit.features.ready.then(() => this.checkCriteria());
  }

  /** Returns whether it has started on another query. */
  checkCriteria(): boolean {
    this.#isCheckDue = false;
    if (!this.#handle) return false;
    if (this.groups.attach()) this.changed();
    try {
      const criteria = criteriaOf(this.hot);
      if (isEqual(criteria, this.served.criteria)) return false;
      this.served.start(criteria);
      return true;
    } catch (error) {
      this.hot.kit.report(error);
      return false;
    }
  }

  #asRowSource(): RowSource {
    const { store, served, editing, groups } = this;
    const writing: Partial<RowSource> = {
      write: (sourceRow, field, value) => editing.write(sourceRow, field, value),
      insert: (sourceRows, records) => editing.insert(sourceRows, records),
      remove: (sourceRows) => editing.remove(sourceRows),
      save: () => {
        editing.saves.close();
        this.#owner.changed();
      },
    };
    return {
      get count() {
        return store.map.count;
      },
      get isCountKnown() {
        return store.map.isComplete;
      },
      recordAt: (sourceRow) => store.recordAt(sourceRow),
      rowsOf: (records) => store.rowsOf(records),
      takeTransaction: (transaction) => applyTo(this, transaction),
      addedRowAt: (sourceRow) => groups.rowAt(sourceRow),
      placeholderAt: (sourceRow, sourceCol) => this.#placeholderAt(sourceRow, sourceCol),
      show: (first, last) => served.show(first, last),
      load: (first, last, signal) => {
        this.checkCriteria();
        return served.load([first, last], signal);
      },
      ...(this.isEditable && writing),
    };
  }

  #placeholderAt(sourceRow: number, sourceCol: number): CellSettings {
    const { kit } = this.hot;
    const place = this.store.map.locate(sourceRow);
    if (place?.list.failures.has(blockOf(place.index))) return { className: 'htLoadFailed', renderer: 'text' };
    const renderer = kit.slots.renderer('loading', kit.columnProperties(sourceCol));
    return { className: renderer ? 'htCustomLoading' : 'htLoading', renderer: renderer ?? 'text', isBusy: true };
  }
}
