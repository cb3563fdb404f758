import type { Action, CellValue, Prop, RowData } from '../api/data.js';
import type { Phrase } from '../api/phrase.js';
import type { RowSource } from '../api/row-source.js';
import type { AddedRow } from '../api/rows.js';
import type { CellProperties } from '../api/settings.js';
import { Axis } from './axes/axis.js';
import { Cascade, type CellPlace, type TypeSource } from './settings/cascade.js';
import { CellReader } from './records/cell-reader.js';
import { DEFAULT_SETTINGS, type Settings } from './settings/defaults.js';
import { Echoes } from './echoes/echoes.js';
import { globalHooks, HookList } from './hooks.js';
import { Records, SAMPLE_SIZE } from './records/records.js';
import { isAddedSource } from './axes/row-list.js';
import { SpanMap } from './selection/span-map.js';
import { columnLetters, holdsArrays, inferredColumn, type Column } from './records/shape.js';
import { countSpares } from './records/spare-rows.js';
import { fillIn, isEmpty, sequence, stringify } from './basics/values.js';

/** How the model tells whoever shows it that something changed. */
export interface Display {
  /** Marks a record as in need of drawing. */
  touchRow(sourceRow: number): void;
  /** Marks every cell so. */
  touchAll(): void;
  /** Runs `work`, then draws what it changed, unless an outer batch is still running. */
  batch<Result>(work: () => Result): Result;
}

/** The state of one table, with no DOM: records, columns, their order and their settings. */
export class Sheet {
  /** The `data` array. */
  readonly records = new Records();
  /** Where the records come from: that array, unless a plugin has put another source in its place. */
  source: RowSource = this.records;
  readonly rows = new Axis((error) => this.report(error));
  readonly cols = new Axis((error) => this.report(error));
  readonly echoes: Echoes = new Echoes(this);
  readonly reader: CellReader = new CellReader(this);
  readonly spans: SpanMap = new SpanMap(this);
  readonly hooks: HookList;
  readonly cascade: Cascade;
  /** By source index. */
  columns: Column[] = [];
  settings = Object.create(DEFAULT_SETTINGS) as Settings;
  display: Display = { touchRow() {}, touchAll() {}, batch: (work) => work() };
  /** Hears of each action as it is done, before the step that it is part of has ended. */
  onAction = (_action: Action): void => {};
  readonly #owner: unknown;
  /** Built-in text in the grid's language, by its English wording. */
  translation: Readonly<Record<string, string>> = {};
  #step: Action[] | undefined;
  #isUnsaved = false;
  #lastLogged = '';

  constructor(owner: unknown, types: TypeSource) {
    this.#owner = owner;
    this.hooks = new HookList(owner, globalHooks);
    this.cascade = new Cascade(owner, types);
    this.cascade.configure(this.settings);
    this.rows.onChange(({ kind, remap }) => kind !== 'arrange' && this.cascade.cells.remapRows(remap));
    this.cols.onChange(({ kind, remap }) => kind !== 'arrange' && this.cascade.cells.remapColumns(remap));
  }

  /** Columns can be added and removed only where they are simply the positions in array records. */
  get canAlterColumns(): boolean {
    return this.hasArray && !this.settings.columns && holdsArrays(this.records.data, this.columns, this.settings);
  }

  /** Past the end, it is the column that growing the table would add. */
  column(sourceCol: number): Column {
    return this.columns[sourceCol] ?? inferredColumn(sourceCol, this.settings);
  }

  /** The source column that shows `prop`, or -1. */
  columnOf(prop: Prop): number {
    if (typeof prop === 'number' && prop >= 0 && this.canAlterColumns) return prop;
    return this.columns.findIndex(({ field }) => field.prop === prop);
  }

  get hasArray(): boolean {
    return this.source === this.records;
  }

  /** `rows.replace` must follow. */
  setSource(source: RowSource): void {
    this.source = source;
    const addedRow = (sourceRow: number): AddedRow | undefined => source.addedRowAt?.(sourceRow);
    const isAside = (sourceRow: number): boolean => sourceRow >= source.count && this.record(sourceRow) !== undefined;
    this.rows.outside = this.hasArray ? undefined : { addedRow, isAside };
  }

  /** Records that show the shape of the data. Only the first ones count. */
  get sample(): readonly RowData[] {
    if (this.hasArray) return this.records.data;
    const records = sequence(0, Math.min(this.source.count, SAMPLE_SIZE)).map((sourceRow) => this.record(sourceRow));
    return records.filter((record) => record !== undefined);
  }

  record(sourceRow: number): RowData {
    return this.source.recordAt(sourceRow);
  }

  /** Whether a row is an added one, or is missing. A hole in an array is an empty record. */
  lacksRecord(sourceRow: number): boolean {
    return isAddedSource(sourceRow) || this.#isVacant(sourceRow);
  }

  /** Whether the source has yet to give a row's record. */
  isMissing(sourceRow: number): boolean {
    return this.#isVacant(sourceRow) && !this.rows.addedRow(sourceRow);
  }

  #isVacant(sourceRow: number): boolean {
    return !this.hasArray && sourceRow >= 0 && sourceRow < this.source.count && this.record(sourceRow) === undefined;
  }

  /** Whether the table would have to grow to have a source row. */
  isPastEnd(sourceRow: number): boolean {
    return sourceRow >= this.rows.sourceCount && !this.rows.outside?.isAside(sourceRow);
  }

  missingRowsError(): Error {
    return new Error(`hot-grid: ${this.phrase('Some of these rows have not been loaded.')}`, { cause: 'missing rows' });
  }

  /** Ends a run of changes to the records. Their source saves them at the end of the step. */
  publish(): void {
    if (this.hasArray) this.records.publish();
    this.step(() => (this.#isUnsaved = true));
  }

  /** A cell's computed value. */
  value(sourceRow: number, sourceCol: number): CellValue {
    return this.reader.computed(sourceRow, sourceCol);
  }

  place(row: number, col: number): CellPlace {
    return { row, col, visualRow: this.rows.toVisual(row), visualCol: this.cols.toVisual(col) };
  }

  /** A new object with the settings of a cell. */
  properties(sourceRow: number, sourceCol: number): CellProperties {
    return this.propertiesAt(this.place(sourceRow, sourceCol));
  }

  propertiesAt(place: CellPlace): CellProperties {
    const column = this.column(place.col);
    if (this.lacksRecord(place.row)) return this.cascade.ofAddedCell(column, place, this.#standInAt(place.row));
    const properties = this.cascade.ofCell(column, place);
    // Where nothing can be edited, dimming tells nothing.
    if (!this.source.write) Object.assign(properties, { readOnly: true, readOnlyCellClassName: '' });
    if (this.hooks.has('afterGetCellMeta')) {
      this.hooks.run('afterGetCellMeta', place.visualRow, place.visualCol, properties);
    }
    return properties;
  }

  #standInAt(sourceRow: number): AddedRow | undefined {
    if (!this.isMissing(sourceRow)) return this.rows.addedRow(sourceRow);
    return { key: sourceRow, settings: (sourceCol) => this.source.placeholderAt?.(sourceRow, sourceCol) };
  }

  /** Runs a renderer or an editor, and makes what it assigns to `properties` settings of that cell. Returns whether it did. */
  keepAssigned(properties: CellProperties, work: () => void): boolean {
    const { row, col } = properties;
    const before = Object.values(properties);
    work();
    const keys = Object.keys(properties);
    let hasAssigned = false;
    for (let index = 0; index < keys.length; index++) {
      const value = properties[keys[index]];
      if (value === before[index]) continue;
      this.cascade.cells.ensure(row, col)[keys[index]] = value;
      hasAssigned = true;
    }
    return hasAssigned;
  }

  columnProperties(sourceCol: number): CellProperties {
    return this.cascade.ofColumn(this.column(sourceCol));
  }

  isEmptyRow(sourceRow: number): boolean {
    const { isEmptyRow } = this.settings;
    // A record that is filtered out has no visual index to be asked about.
    const row = isEmptyRow ? this.rows.toVisual(sourceRow) : -1;
    if (isEmptyRow && row >= 0) return isEmptyRow.call(this.#owner, row);
    return this.#isEmptyRecord(this.record(sourceRow));
  }

  /** How many of the last records of `data` are the empty ones that `minSpareRows` or `minRows` asks for. */
  countSpares(data: readonly RowData[]): number {
    return countSpares(data.length, this.settings, (sourceRow) => this.#isEmptyRecord(data[sourceRow]));
  }

  #isEmptyRecord(record: RowData): boolean {
    // A record that holds only its schema's defaults counts as empty, or spare rows would never stop growing.
    const { dataSchema } = this.settings;
    const blank: RowData = typeof dataSchema === 'function' ? undefined : dataSchema;
    return this.columns.every(({ field }) => {
      const value = field.read(record);
      return isEmpty(value) || value === field.read(blank);
    });
  }

  isEmptyColumn(sourceCol: number): boolean {
    const { isEmptyCol } = this.settings;
    if (isEmptyCol) return isEmptyCol.call(this.#owner, this.cols.toVisual(sourceCol));
    for (let sourceRow = 0; sourceRow < this.source.count; sourceRow++) {
      // A row that is not loaded may have a value.
      if (this.isMissing(sourceRow) || !isEmpty(this.value(sourceRow, sourceCol))) return false;
    }
    return true;
  }

  get hasColumnHeaders(): boolean {
    const { colHeaders } = this.settings;
    if (colHeaders != null) return colHeaders !== false;
    if (this.spans.headers) return true;
    return this.columns.some(({ settings }) => settings.title != null || settings.headerRenderer);
  }

  columnHeader(col: number): string {
    const visualCol = this.hooks.modify('modifyColHeader', col);
    const { colHeaders } = this.settings;
    const sourceCol = this.cols.toSource(visualCol);
    const given = typeof colHeaders === 'function' ? colHeaders(sourceCol) : (colHeaders as string[])?.[sourceCol];
    const title = this.spans.headers?.titleOf?.(sourceCol) ?? this.columns[sourceCol]?.settings.title;
    return stringify(title ?? given ?? columnLetters(this.reader.hasFormulas ? sourceCol : visualCol));
  }

  rowHeader(row: number): string | number {
    if (this.rows.isAdded(row)) return '';
    const visualRow = this.hooks.modify('modifyRowHeader', row);
    const { rowHeaders } = this.settings;
    const sourceRow = this.rows.toSource(visualRow);
    return (
      (typeof rowHeaders === 'function' ? rowHeaders(sourceRow) : (rowHeaders as string[])?.[sourceRow]) ??
      // A formula's references go by the record, whatever the sort.
      (this.reader.hasFormulas ? sourceRow : visualRow) + 1
    );
  }

  /** Built-in text in the user's language. `{name}` in it stands for `values.name`. */
  phrase(english: Phrase, values: Record<string, unknown> = {}): string {
    return fillIn(this.settings.phrases?.[english] ?? this.translation[english] ?? english, values);
  }

  /** Runs `work` with one draw at its end. All that it does is one step to undo. */
  step<Result>(work: () => Result): Result {
    if (this.#step) return this.display.batch(work);
    const actions: Action[] = (this.#step = []);
    return this.display.batch(() => {
      try {
        return work();
      } finally {
        this.#step = undefined;
        if (this.#isUnsaved) void this.#save();
        if (actions.length) this.hooks.run('afterActions', actions);
      }
    });
  }

  async #save(): Promise<void> {
    this.#isUnsaved = false;
    try {
      await this.source.save?.();
    } catch (error) {
      this.report(error);
    }
  }

  /** Adds an action to the running step, or makes a step of it. */
  did(action: Action): void {
    this.onAction(action);
    this.step(() => this.#step?.push(action));
  }

  /** Tells of a failure that the grid survives. The console gets it too, unless a listener returns `false`. */
  report(error: unknown, cell?: { row: number; col: number }): void {
    const isHandled = this.hooks.run('afterError', error, cell) === false;
    // A broken renderer fails alike in every cell.
    if (!isHandled && String(error) !== this.#lastLogged) console.error(error);
    this.#lastLogged = String(error);
  }
}
