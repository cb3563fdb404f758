import { BasePlugin, classesIn, type CellProperties, type CellValue, type SupplyHandle } from '../../kit/index.js';
import { checkHasAllRows, SOURCE_KEYS } from '../checks.js';
import { onFreshData } from '../fresh-data.js';
import { calculate, rounded } from './calculate.js';
import { followColumns, followRows, readEndpoints, type SummaryEndpoint } from './endpoints.js';
import styles from './column-summary.css?inline';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Cells that show a sum or another result of a column. A function is asked again when rows or columns come or go. */
    columnSummary?: readonly SummaryEndpoint[] | ((this: ColumnSummary) => readonly SummaryEndpoint[]);
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    columnSummary: ColumnSummary;
  }
}

/** Shows results in cells of the table. They are worked out when they are read, and never written to the records. */
export class ColumnSummary extends BasePlugin {
  static readonly PLUGIN_KEY = 'columnSummary';
  static override PLUGIN_PRIORITY = 190;
  static override SETTING_KEYS = ['columnSummary', ...SOURCE_KEYS];
  /** Unset until they are next needed. */
  #endpoints: SummaryEndpoint[] | undefined;
  /** The entries by the source column, and then the source row, that shows them. */
  #destinations: Map<number, Map<number, SummaryEndpoint>> | undefined;
  readonly #results = new Map<SummaryEndpoint, CellValue>();
  #isAnnouncing = false;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const { rows, cols, values } = hot.kit;
    checkHasAllRows(hot, 'columnSummary');
    this.#forget(undefined);
    hot.kit.addStyles(styles);
    for (const axis of [rows, cols]) {
      const follow = axis === rows ? followRows : followColumns;
      const stop = axis.onChange(({ kind, remap }) => {
        if (kind === 'arrange') return;
        const isAskedAgain = typeof hot.getSettings().columnSummary === 'function';
        if (isAskedAgain) this.#forget(undefined);
        else this.#forget(kind === 'splice' ? this.#endpoints?.map((one) => follow(one, remap)) : this.#endpoints);
      });
      this.onDisable(stop);
    }
    this.onDisable(onFreshData(hot, rows, () => this.#forget(undefined)));
    this.addHook('afterGetCellMeta', (_row, _col, cell) => this.#dress(cell));
    // The app may have changed its records directly.
    this.addHook('beforeRender', (isForced) => isForced && this.#results.clear());

    const supply = values.supply({
      covers: (sourceCol) => this.#byColumn().has(sourceCol),
      valueAt: (sourceRow, sourceCol, value) => {
        const endpoint = this.#byColumn().get(sourceCol)?.get(sourceRow);
        return endpoint ? this.#resultOf(endpoint) : value;
      },
    });
    this.onDisable(values.onChange(() => this.#announce(supply)));
    this.onDisable(() => {
      this.#forget([]);
      supply.remove();
    });
    this.#byColumn();
  }

  /** The value at source indexes, or `null` in a cell that shows a result. It is for a `customFunction`. */
  getCellValue(sourceRow: number, sourceCol: number): CellValue {
    return this.#byColumn().get(sourceCol)?.has(sourceRow) ? null : this.hot.kit.values.computed(sourceRow, sourceCol);
  }

  #forget(endpoints: SummaryEndpoint[] | undefined): void {
    this.#endpoints = endpoints;
    this.#destinations = undefined;
    this.#results.clear();
    this.#undress();
  }

  #announce(supply: SupplyHandle): void {
    // With no result in use there is nothing to tell, which also ends an exchange with formulas that read results.
    if (this.#isAnnouncing || !this.#results.size) return;
    this.#results.clear();
    this.#isAnnouncing = true;
    try {
      supply.changed([...this.#byColumn().values()].flatMap((byRow) => [...byRow.keys()]));
    } finally {
      this.#isAnnouncing = false;
    }
  }

  #byColumn(): Map<number, Map<number, SummaryEndpoint>> {
    if (this.#destinations) return this.#destinations;
    // It is set first, since a function that gives the entries may read cells.
    const destinations = (this.#destinations = new Map<number, Map<number, SummaryEndpoint>>());
    const { sourceCount } = this.hot.kit.rows;
    for (const endpoint of (this.#endpoints ??= this.#read())) {
      const { destinationRow, destinationColumn: col, reversedRowCoords } = endpoint;
      const row = reversedRowCoords ? sourceCount - 1 - destinationRow : destinationRow;
      if (row < 0 || row >= sourceCount || col < 0) continue;
      destinations.set(col, (destinations.get(col) ?? new Map()).set(row, endpoint));
    }
    return destinations;
  }

  #read(): SummaryEndpoint[] {
    const { columnSummary } = this.hot.getSettings();
    try {
      return readEndpoints(typeof columnSummary === 'function' ? columnSummary.call(this) : (columnSummary ?? []));
    } catch (error) {
      this.hot.kit.report(error);
      return [];
    }
  }

  #resultOf(endpoint: SummaryEndpoint): CellValue {
    if (this.#results.has(endpoint)) return this.#results.get(endpoint);
    // A value that depends on this very result finds it blank.
    this.#results.set(endpoint, null);
    try {
      this.#results.set(endpoint, rounded(this.#workOut(endpoint), endpoint));
    } catch (error) {
      this.hot.kit.report(error);
    }
    return this.#results.get(endpoint);
  }

  #workOut(endpoint: SummaryEndpoint): CellValue {
    const { kit } = this.hot;
    const lastRow = kit.rows.sourceCount - 1;
    const { destinationColumn, sourceColumn = destinationColumn, ranges = [[0, lastRow]] } = endpoint;
    if (sourceColumn < 0) return null;
    const valueAt = kit.values.column(sourceColumn);
    // Results are left out, so that a total does not count its subtotals again.
    const results = this.#byColumn().get(sourceColumn);
    const values: CellValue[] = [];
    for (const [first, last = first] of ranges) {
      for (let row = first; row <= Math.min(last, lastRow); row++) if (!results?.has(row)) values.push(valueAt(row));
    }
    if (endpoint.type !== 'custom') return calculate(endpoint, values, (error) => kit.report(error));
    return endpoint.customFunction?.call(this, { ...endpoint, sourceColumn, ranges }, values);
  }

  #dress(cell: CellProperties): void {
    const endpoint = this.#byColumn().get(cell.col)?.get(cell.row);
    if (!endpoint) return;
    const own = (key: string): CellValue => (Object.hasOwn(cell, key) ? cell[key] : undefined);
    cell.beforeSummary ??= { readOnly: own('readOnly'), className: own('className') };
    cell.readOnly = endpoint.readOnly ?? true;
    cell.className = [...new Set([...classesIn(cell.className), 'columnSummaryResult'])].join(' ');
  }

  /** `getCellMeta` keeps what `#dress` assigns, which must not outlast the result's stay in that cell. */
  #undress(): void {
    for (const [, , kept] of this.hot.kit.cellsWithSettings()) {
      if (!kept.beforeSummary) continue;
      for (const [key, value] of Object.entries({ ...kept.beforeSummary, beforeSummary: undefined })) {
        if (value === undefined) Reflect.deleteProperty(kept, key);
        else Reflect.set(kept, key, value);
      }
    }
  }
}
