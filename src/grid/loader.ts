import type { ChangeSource, RowData } from '../api/data.js';
import type { DataShape } from '../api/data-shape.js';
import type { RowSource } from '../api/row-source.js';
import type { CellSettings, GridSettings } from '../api/settings.js';
import type { Remap } from '../model/axes/remap.js';
import { checkLimit } from '../model/basics/limits.js';
import { checkTable, matchRecords } from '../model/records/records.js';
import { columnsFor, recordMaker, inferredColumn, type Column } from '../model/records/shape.js';
import { withSpares, type Arrival } from '../model/records/spare-rows.js';
import { sequence } from '../model/basics/values.js';
import { checkEntry } from './check-settings.js';
import type { Engine } from './engine.js';

/** Finds old columns among new ones by what they show. Accessors are often new functions, and go by position. */
function matchColumns(old: Column[], next: Column[]): Remap {
  const propOf = (column?: Column): unknown =>
    typeof column?.field.prop === 'function' ? Function : column?.field.prop;
  return (source) => {
    if (source >= old.length) return -1;
    if (propOf(old[source]) === propOf(next[source])) return source;
    return next.findIndex(
      ({ field }, index) => field.prop === old[source].field.prop && propOf(old[index]) !== field.prop,
    );
  };
}

/** Puts data, columns and the `cell` setting into the sheet. */
export class Loader {
  /** True while new data comes in and plugins sort and filter it again. */
  isLoading = false;
  readonly #engine: Engine;
  #isFirst = true;
  /** Whether a plugin's row source has yet to give its first records. */
  #awaitsRecords = false;
  /** What the `cell` setting put on cells. */
  #declared: [own: CellSettings, keys: string[]][] = [];

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** The columns that `data` would have under `settings`. Throws if they cannot be shown. */
  planColumns(data: readonly RowData[], settings: GridSettings): Column[] {
    const columns = columnsFor(data, settings);
    checkLimit('columns', columns.length, 'data');
    if (typeof settings.columns === 'function') {
      columns.forEach((column, index) => checkEntry(`columns(${index})`, column.settings, settings));
    }
    return columns;
  }

  setColumns(columns: Column[]): void {
    const { sheet } = this.#engine;
    const old = sheet.columns;
    sheet.columns = columns;
    const isSame =
      old.length === columns.length && old.every(({ field }, index) => field.prop === columns[index].field.prop);
    if (!isSame) sheet.cols.replace(columns.length, matchColumns(old, columns));
    // A function gives columns for as many values as the data has, and so new data may call for a feature.
    if (!isSame && typeof sheet.settings.columns === 'function') this.#engine.features.fetchFor(['columns']);
  }

  /** The table to start with when there is no data. */
  emptyTable(): RowData[] {
    const { settings } = this.#engine.sheet;
    const columns = settings.columns
      ? columnsFor([], settings)
      : sequence(0, settings.startCols).map((col) => inferredColumn(col, settings));
    return sequence(0, settings.startRows).map(recordMaker([], columns, settings));
  }

  /**
   * `'Load'` starts afresh and `'Update'` keeps what is known of the records. With `rowId`, both keep it.
   * `whenIn` runs once the data is in, before hooks hear of it.
   */
  load(
    given: readonly RowData[] | null | undefined,
    kind: 'Load' | 'Update',
    source?: ChangeSource,
    whenIn?: () => void,
  ): void {
    const { sheet, view } = this.#engine;
    const isFirst = this.#isFirst;
    checkTable((given ??= this.emptyTable()));
    const modified = sheet.hooks.modify(`before${kind}Data`, given, isFirst, source);
    checkTable(modified);
    const data = sheet.records.listOf(modified) as RowData[];
    const columns = this.planColumns(data, sheet.settings);
    this.#isFirst = false;
    if (!sheet.hasArray) {
      // The array waits until the other source has gone, which `whenIn` may see to.
      sheet.records.shape?.take(data, () => -1);
      sheet.records.replace(data, []);
      return whenIn?.();
    }

    view.batch(() => {
      const keepsState = kind === 'Update' || sheet.settings.rowId != null;
      const wasEmpty = sheet.rows.sourceCount === 0;
      const remap = keepsState ? this.findRecordsIn(data) : (): number => -1;
      const arrival = keepsState ? withSpares(sheet, data, remap) : { data, spares: [], remap };
      this.#swap(arrival, columns, () => {
        if (!keepsState || wasEmpty) this.declareCells();
        whenIn?.();
        sheet.hooks.run(`after${kind}Data`, sheet.records.shape?.data ?? data, isFirst, source);
      });
      this.#engine.audit.recheckInvalid();
    });
    sheet.hooks.run('afterChange', null, kind === 'Load' ? 'loadData' : 'updateData');
  }

  /** Takes the rows from a plugin's source, or from the array again. Nothing of the rows before is kept. */
  setSource(source: RowSource): void {
    const { sheet, view, lateEcho } = this.#engine;
    lateEcho.cancel();
    sheet.setSource(source);
    this.#awaitsRecords = !sheet.hasArray;
    view.batch(() => {
      if (!sheet.hasArray) return this.followSource(() => -1);
      const { data } = sheet.records;
      const tell = (): unknown => sheet.hooks.run('afterLoadData', data, false, 'auto');
      this.#swap({ data, spares: [], remap: () => -1 }, this.planColumns(data, sheet.settings), tell);
    });
  }

  /** Reads the caller's data in another shape, or as a plain list again. */
  setShape(shape: DataShape | undefined): void {
    const { records } = this.#engine.sheet;
    const data = shape ? shape.flatten(records.given, records.data) : records.given;
    records.shape = shape;
    this.#relist(data as RowData[]);
  }

  /** A plugin's source has other rows, or has moved them by `remap`. */
  followSource(remap?: Remap): void {
    const { sheet, view } = this.#engine;
    const { count } = sheet.source;
    const wasLoading = this.isLoading;
    view.batch(() => {
      this.isLoading = true;
      try {
        if (remap || count !== sheet.rows.sourceCount) {
          sheet.rows.replace(count, remap ?? ((sourceRow) => (sourceRow < count ? sourceRow : -1)));
        }
      } finally {
        this.isLoading = wasLoading;
      }
      view.invalidate('sizes', 'cells');
      sheet.reader.notify();
      if (this.#awaitsRecords) this.#takeFirstRecords();
    });
  }

  /** They are to the grid what new data is: the columns, and their widths, come from them. */
  #takeFirstRecords(): void {
    const { sheet } = this.#engine;
    const sample = [...sheet.sample];
    if (!sample.length) return;
    this.#awaitsRecords = false;
    this.setColumns(this.planColumns(sample, sheet.settings));
    this.declareCells();
    sheet.hooks.run('afterLoadData', sample, false, 'rowSource');
    sheet.hooks.run('afterChange', null, 'loadData');
  }

  /** The owner has handed back the very array that the grid has, which answers every edit. */
  takeBack(): void {
    const { sheet, lateEcho } = this.#engine;
    lateEcho.cancel();
    sheet.echoes.edits.settleAll();
    this.sync();
  }

  /** Notices what the owner did to the array without telling. */
  sync(): void {
    if (this.#engine.sheet.hasArray) this.#syncRecords();
    this.#engine.audit.recheckChanged();
  }

  /** Finds records that were added, removed or moved. */
  #syncRecords(): void {
    const { sheet, view } = this.#engine;
    const data = sheet.records.listOf(sheet.records.given) as RowData[];
    if (data !== sheet.records.data) return this.#relist(data);
    const columns = sheet.settings.columns || !data.length ? sheet.columns : this.planColumns(data, sheet.settings);
    const hasSameSize = data.length === sheet.rows.sourceCount && columns.length <= sheet.columns.length;
    if (hasSameSize && sheet.records.isAsKnown) return;
    const remap = this.findRecordsIn(data);
    const edited = view.layout.pinned()?.sourceRow ?? -1;
    const isInOrder =
      sheet.records.known?.every((record, source) => record === data[source] || remap(source) === source) ??
      remap(edited) === edited;
    if (isInOrder && hasSameSize) return sheet.records.remember();
    checkTable(data);
    const tell = (): unknown => sheet.hooks.run('afterUpdateData', data, false, 'auto');
    view.batch(() => this.#swap({ data, spares: [], remap }, columns, tell));
  }

  /** The caller's data is the same array as before, and gives another list of records. */
  #relist(data: RowData[]): void {
    const { sheet, view } = this.#engine;
    const arrival = { data, spares: [], remap: this.findRecordsIn(data) };
    const tell = (): unknown => sheet.hooks.run('afterUpdateData', sheet.records.given, false, 'auto');
    view.batch(() => this.#swap(arrival, this.planColumns(data, sheet.settings), tell));
  }

  /** Where the present records are in `data`, which may be the same array after its owner has changed it. */
  findRecordsIn(data: readonly RowData[]): Remap {
    const { records, settings, columns } = this.#engine.sheet;
    const old = data === records.data ? records.known : records.data;
    if (old) return matchRecords(old, data, settings.rowId, columns);
    // Only the edited record can be found, so the state of the others stays in place.
    const [from, to] = this.#moveOfEdit();
    return (source) => {
      const next = source === from ? to : source === to ? from : source;
      return next < data.length ? next : -1;
    };
  }

  /** The source row that an open edit is at, and the one that its record is at now: -1 if the owner removed it. */
  #moveOfEdit(): [from: number, to: number] {
    const { sheet, view } = this.#engine;
    const { data } = sheet.records;
    const { sourceRow = -1, record } = view.layout.pinned() ?? {};
    if (sourceRow < 0 || data[sourceRow] === record) return [sourceRow, sourceRow];
    const { rowId } = sheet.settings;
    const found =
      rowId == null ? data.indexOf(record as RowData) : matchRecords([record as RowData], data, rowId, [])(0);
    const wasReplaced = found < 0 && rowId == null && data.length >= sheet.rows.sourceCount;
    return [sourceRow, wasReplaced ? sourceRow : found];
  }

  /** Applies the `cell` setting, in place of what it said before. */
  declareCells(): void {
    const { cascade, rows, cols, settings } = this.#engine.sheet;
    for (const [own, keys] of this.#declared) for (const key of keys) delete own[key];
    this.#declared = (settings.cell ?? []).map(({ row, col, ...rest }) => [
      Object.assign(cascade.cells.ensure(rows.toSource(row), cols.toSource(col)), rest),
      Object.keys(rest),
    ]);
  }

  #swap({ data, spares, remap }: Arrival, columns: Column[], tell: () => void): void {
    const { sheet, writer, lateEcho } = this.#engine;
    lateEcho.cancel();
    const wasLoading = this.isLoading;
    this.isLoading = true;
    try {
      sheet.records.shape?.take(data, remap);
      sheet.records.replace(data, spares);
      sheet.rows.holdStages(() => {
        sheet.echoes.receive(sheet.records.data, remap, (isEcho) => {
          if (isEcho) sheet.rows.echo(remap);
          else sheet.rows.replace(sheet.records.data.length, remap);
          this.setColumns(columns);
          writer.keepSpares();
        });
        tell();
      });
    } finally {
      this.isLoading = wasLoading;
    }
  }
}
