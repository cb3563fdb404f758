import { badValue, BasePlugin, type CellValue } from '../../kit/index.js';
import { isSameSource } from '../../source/same-source.js';
import type { ColumnConditions } from '../filters/conditions.js';
import { DescribedColumns } from './columns.js';
import { Connection } from './connection.js';
import { isAskable, propOf, queryFilters } from './criteria.js';
import styles from './data-source.css?inline';
import { Drafts } from './drafts.js';
import { markUnsaved } from './marks.js';
import { objectionsTo, sourceIn } from './settings.js';
import { StatusBar } from './status-bar.js';

export type {} from './settings.js';

declare module '../../api/plugins.js' {
  interface Plugins {
    dataSource: DataSourcePlugin;
  }
}

/** Shows the rows of a `dataSource`, which sorts, filters, groups and saves them. */
export class DataSourcePlugin extends BasePlugin {
  static readonly PLUGIN_KEY = 'dataSource';
  /** It comes before the features that must know whether the rows are an array. */
  static override PLUGIN_PRIORITY = 5;
  static override SETTING_KEYS = ['dataSource', 'api', 'rowId'];
  #connection: Connection | undefined;
  /** The `dataSource` or `api` that the connection was made from. */
  #given: unknown;
  #bar: StatusBar | undefined;
  #lastPending = 0;
  #objections: string[] = [];
  readonly #columns = new DescribedColumns(this.hot);

  override isEnabled(): boolean {
    const { dataSource, api } = this.hot.getSettings();
    return Boolean(dataSource || api);
  }

  override enablePlugin(): void {
    const { hot } = this;
    const settings = hot.getSettings();
    const source = sourceIn(settings);
    super.enablePlugin();
    if (settings.dataSource?.save && settings.rowId == null && !settings.readOnly) {
      console.warn('hot-grid: a dataSource can save only with rowId, so the grid is read-only.');
    }
    const connection = new Connection(hot, source, source.save !== undefined && settings.rowId != null, {
      changed: () => this.#showStatus(),
      describe: (columns) => this.#columns.take(columns),
    });
    this.#connection = connection;
    this.#given = settings.dataSource || settings.api;
    hot.kit.addStyles(styles);
    this.onDisable(() => this.#disconnect(connection));
    connection.open();

    this.onDisable(hot.kit.rows.onChange(({ kind }) => kind === 'arrange' && connection.checkCriteriaSoon()));
    this.onDisable(hot.kit.cols.onChange(() => connection.checkCriteriaSoon()));
    this.addHook('afterUpdateSettings', () => {
      connection.checkCriteriaSoon();
      this.#object();
    });
    this.addHook('afterGetRowInfo', (row, info) => connection.groups.describe(row, info));
    for (const name of ['beforeLoadData', 'beforeUpdateData'] as const) {
      // The same call may go on to take the source away.
      this.addHook(name, () => queueMicrotask(() => this.enabled && this.#object()));
    }
    this.addHook('beforeColumnSort', (_, next) =>
      isAskable(
        hot,
        next.map(({ column }) => hot.kit.cols.toSource(column)),
        'sorted',
      ),
    );
    this.addHook('beforeFilter', (next) =>
      isAskable(
        hot,
        next.map(({ column }) => column),
        'filtered',
      ),
    );
    if (connection.isEditable) this.#followEdits(connection);
    this.#bar = new StatusBar(connection);
    this.addHook('afterError', (error) => this.#bar?.noteError(error));
    this.#object();
  }

  override updatePlugin(): void {
    const { dataSource, api, rowId } = this.hot.getSettings();
    const { source, isEditable } = this.#connected;
    const isAsEditable = isEditable === (source.save !== undefined && rowId != null);
    if (!isAsEditable || !isSameSource(dataSource || api, this.#given)) super.updatePlugin();
  }

  /** How many edited cells, and added or removed rows, are not saved: on their way, waiting, or failed. */
  get pending(): number {
    return this.#connection?.editing.saves.pending ?? 0;
  }

  /**
   * Fetches the rows in view again, and the others when they are next needed. The scroll position, the selection, an
   * open edit and unsaved values stay. It resolves once they have come or have failed.
   */
  refresh(): Promise<void> {
    const connection = this.#connected;
    connection.editing.unpinSaved();
    if (!connection.checkCriteria()) connection.served.renew('all');
    this.#showStatus();
    return connection.served.fetcher.requests.whenIdle();
  }

  /** Tries again all that has failed, saves and rows. It resolves when that is over, however it went. */
  async retry(): Promise<void> {
    const { served, editing, changed } = this.#connected;
    const saved = editing.saves.retry();
    served.retry();
    changed();
    await saved;
    await served.fetcher.requests.whenIdle();
  }

  /** Gives up the changes that are not saved, but for those that are on their way. */
  revert(): void {
    this.#connected.editing.revert();
  }

  /** @internal Whether some records have no row, since their group is closed. */
  get hasClosedGroups(): boolean {
    return this.#connection?.groups.hasClosed ?? false;
  }

  /** @internal Gives every record a row until `work` is done. */
  withGroupsOpen<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#connection?.groups.whileAllOpen(work) ?? work();
  }

  /** @internal */
  get listsValues(): boolean {
    return this.#connection?.source.getValues !== undefined;
  }

  /** @internal The values for the filter's list. */
  async listValues(
    sourceCol: number,
    otherColumns: ColumnConditions[],
    search: string,
    signal: AbortSignal,
  ): Promise<CellValue[]> {
    const { hot, source } = this.#connected;
    const prop = propOf(hot.kit.columnProperties(sourceCol), 'filtered');
    const filters = queryFilters(hot, otherColumns);
    const values = await source.getValues?.({
      prop,
      ...(search && { search }),
      ...(filters.length > 0 && { filters }),
      signal,
    });
    if (!Array.isArray(values)) throw badValue('the answer of getValues', values, 'an array');
    return values;
  }

  get #connected(): Connection {
    if (!this.#connection) throw badValue('dataSource', undefined, 'set');
    return this.#connection;
  }

  #disconnect({ editing }: Connection): void {
    const { hot } = this;
    // A draft goes to its record while that is still there.
    if (!hot.isDestroyed) hot.kit.finishEditing();
    this.#connection?.close();
    this.#connection = undefined;
    this.#objections = [];
    this.#bar?.remove();
    const lost = editing.saves.failed.flatMap(({ sent }) => sent?.changes ?? []);
    if (!lost.length || hot.isDestroyed) return;
    hot.kit.report(new Error('hot-grid: the dataSource was replaced while it had unsaved changes.', { cause: lost }));
  }

  #followEdits({ store }: Connection): void {
    const { rows } = this.hot.kit;
    const drafts = new Drafts(this.hot, store);
    this.addHook('afterBeginEditing', (row, col) => drafts.begin(row, col));
    this.addHook('afterFinishEditing', () => drafts.end());
    // A value that waits for its validator must stay with its record.
    this.addHook('beforeChange', (changes) => {
      for (const change of changes) if (change && rows.has(change[0])) store.hold(rows.toSource(change[0]));
    });
    this.addHook('afterGetCellMeta', (_row, _col, cell) => {
      const held = store.heldAt(cell.row);
      if (held) markUnsaved(cell, held);
    });
  }

  #object(): void {
    const known = this.#objections;
    this.#objections = objectionsTo(this.hot);
    for (const text of this.#objections) if (!known.includes(text)) this.hot.kit.report(new Error(text));
  }

  #showStatus(): void {
    this.#bar?.update();
    const { pending } = this;
    if (pending === this.#lastPending || this.hot.isDestroyed) return;
    this.#lastPending = pending;
    this.hot.runHooks('afterPendingChange', pending);
  }
}
