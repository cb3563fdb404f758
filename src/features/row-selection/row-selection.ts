import { badValue, BasePlugin, type RowData, type SpanHandle } from '../../kit/index.js';
import { drawBox, hideText, listenToBoxes, type BoxState } from './boxes.js';
import { sourcesOfAll, sourcesBetween, sourcesOfRow, type SourceRows } from './reach.js';
import styles from './row-selection.css?inline';
import { ArrayTicks, identityOf, KeptTicks, type Ticks } from './ticks.js';

declare module '../../api/settings.js' {
  interface GridSettings<Row> {
    /** Puts a checkbox in each row's header, for choosing one record or several. `true` is `'multiple'`. */
    rowSelection?: 'single' | 'multiple' | boolean;
    /** The records to tick, whenever this setting changes. They are found as the same objects, or by `rowId`. */
    selectedRecords?: readonly Row[];
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Other records are ticked than before. It gets all that are. */
    afterSelectRecords: (records: RowData[]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    rowSelection: RowSelection;
  }
}

/** The room that a checkbox takes beside a row's number, and alone. */
const BESIDE_NUMBER = 20;
const ALONE = 34;

/** Ticked records, which are apart from the selected cells. */
export class RowSelection extends BasePlugin {
  static readonly PLUGIN_KEY = 'rowSelection';
  static override PLUGIN_PRIORITY = 220;
  static override SETTING_KEYS = ['rowSelection', 'selectedRecords'];
  #ticks: Ticks = new ArrayTicks(this.hot);
  /** The source row whose box was last clicked, where a range starts. */
  #anchor = -1;
  #lastSetting: unknown;
  /** Records that were to be ticked before there were any. */
  #early: readonly RowData[] | undefined;
  #hasLostRecords = false;
  #marks: SpanHandle | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot, signal } = this;
    const { kit } = hot;
    kit.addStyles(styles);
    this.#chooseTicks();
    listenToBoxes(hot, (row, { shiftKey }) => this.#onClick(row, shiftKey), signal);
    this.addHook('afterGetRowHeader', (row, th) => this.#drawRowBox(row, th));
    this.addHook('afterGetColHeader', (col, th) => {
      if (col < 0 && !this.#isSingle) drawBox(th, this.#stateOfAll(), kit.phrase('Select all rows'));
    });
    this.addHook('modifyRowHeaderWidth', (width) => (hot.getSettings().rowHeaders ? width + BESIDE_NUMBER : ALONE));
    // The grid's own shortcut goes on to select the rows.
    this.addShortcuts([{ keys: [['Shift', 'Space']], callback: () => this.#tickSelectedRows() }]);
    this.#followRecords();
    this.#marks = kit.spans.describeRows({
      attributesOf: (row) => ({ 'data-ticked': this.#ticks.has(kit.rows.toSource(row)) ? '' : undefined }),
    });
    this.onDisable(() => {
      this.#ticks.assign([]);
      this.#lastSetting = this.#early = undefined;
      if (!hot.isDestroyed) this.#marks?.remove();
    });
    this.updatePlugin();
  }

  override updatePlugin(): void {
    const { rowSelection, selectedRecords } = this.hot.getSettings();
    if (![true, 'single', 'multiple'].includes(rowSelection as string)) {
      throw badValue('rowSelection', rowSelection, '"single" or "multiple"');
    }
    const isNew = selectedRecords && selectedRecords !== this.#lastSetting;
    this.#lastSetting = selectedRecords;
    if (isNew || this.#isSingle) this.setSelectedRecords(isNew ? selectedRecords : this.getSelectedRecords());
  }

  /** The ticked records, in the order of the data. Those that a filter hides are among them. */
  getSelectedRecords(): RowData[] {
    return this.#early ? [...this.#early] : this.#ticks.records();
  }

  /** Ticks these records and no others. One that is not in the data is passed over. */
  setSelectedRecords(records: readonly RowData[]): void {
    const { hot } = this;
    if (!Array.isArray(records)) throw badValue('selectedRecords', records, 'an array of records');
    const wanted = this.#isSingle ? records.slice(0, 1) : records;
    this.#early = hot.kit.records.isArray && !hot.kit.rows.sourceCount && wanted.length ? wanted : undefined;
    const before = new Set(this.#ticks.records().map((record) => identityOf(hot, record)));
    this.#ticks.assign(wanted);
    const after = this.#ticks.records();
    if (after.length !== before.size || after.some((record) => !before.has(identityOf(hot, record)))) this.#tell();
  }

  get #isSingle(): boolean {
    return this.hot.getSettings().rowSelection === 'single';
  }

  #chooseTicks(): void {
    const Kind = this.hot.kit.records.isArray ? ArrayTicks : KeptTicks;
    if (!(this.#ticks instanceof Kind)) this.#ticks = new Kind(this.hot);
  }

  /** Listeners hear of ticked records that are gone once the change that took them is complete. */
  #followRecords(): void {
    const stop = this.hot.kit.rows.onChange(({ kind, remap }) => {
      if (kind === 'arrange') return;
      const { count } = this.#ticks;
      this.#chooseTicks();
      this.#ticks.follow(remap);
      this.#anchor = this.#anchor < 0 ? -1 : remap(this.#anchor);
      this.#hasLostRecords ||= this.#ticks.count < count;
    });
    this.onDisable(stop);
    this.onDisable(this.hot.onRowSplice(({ isInsertion, records }) => isInsertion || this.#forget(records)));
    this.addHook('afterTransaction', ({ remove }) => this.#forget(remove));

    const settle = (): void => {
      if (this.#early) this.setSelectedRecords(this.#early);
      if (this.#hasLostRecords) this.#tell();
    };
    for (const name of ['afterChange', 'afterRemoveRow', 'afterTransaction'] as const) this.addHook(name, settle);
    // No `afterChange` follows an array that its owner changed in place, or the end of a data source.
    for (const name of ['afterLoadData', 'afterUpdateData'] as const) {
      this.addHook(name, (_data, _isFirst, source) => void (source === 'auto' && settle()));
    }
  }

  /** A row that leaves a data source's window may come back, so only a removal says that its record is gone. */
  #forget(records: readonly RowData[]): void {
    if (this.#ticks instanceof KeptTicks && this.#ticks.forget(records)) this.#hasLostRecords = true;
  }

  #stateOf(sources: SourceRows): BoxState {
    const { sourceCount } = this.hot.kit.rows;
    let state: boolean | undefined;
    for (let index = 0; this.#ticks.count && index < sources.length; index++) {
      if (sources[index] >= sourceCount) continue;
      const isTicked = this.#ticks.has(sources[index]);
      if (state === !isTicked) return 'mixed';
      state = isTicked;
    }
    return state ?? false;
  }

  #stateOfAll(): BoxState {
    if (!this.#ticks.count) return false;
    return this.hot.kit.records.isArray ? this.#stateOf(sourcesOfAll(this.hot)) : 'mixed';
  }

  #drawRowBox(row: number, th: HTMLElement): void {
    const { kit } = this.hot;
    const sources = sourcesOfRow(this.hot, row);
    const label = kit.rows.isAdded(row) ? kit.phrase('Select group') : kit.phrase('Select row {row}', { row: row + 1 });
    if (!this.hot.getSettings().rowHeaders && !kit.rows.isAdded(row)) hideText(th);
    if (sources.length) drawBox(th, this.#stateOf(sources), label);
  }

  #onClick(row: number, isRange: boolean): void {
    const { rows } = this.hot.kit;
    if (row < 0) return this.#toggleAll();
    const from = isRange && !this.#isSingle ? rows.toVisual(this.#anchor) : -1;
    this.#anchor = rows.toSource(row);
    this.#tick(
      sourcesBetween(this.hot, from < 0 ? row : from, row),
      this.#stateOf(sourcesOfRow(this.hot, row)) !== true,
    );
  }

  #tickSelectedRows(): void {
    const { hot } = this;
    const ranges = hot.getSelectedRange() ?? [];
    const active = ranges.at(-1)?.highlight.row ?? -1;
    if (!this.#isSingle && (active < 0 || hot.kit.selectionKind === 'all' || hot.kit.selectionKind === 'columns')) {
      return this.#toggleAll();
    }
    const spans = this.#isSingle ? [[active, active]] : ranges.map(({ from, to }) => [from.row, to.row]);
    const sources = spans.flatMap(([from, to]) => sourcesBetween(hot, from, to));
    this.#tick(sources, this.#stateOf(sources) !== true);
  }

  /** The rows of a data source are not all here to be ticked, so there it only clears. */
  #toggleAll(): void {
    if (!this.hot.kit.records.isArray) return this.setSelectedRecords([]);
    this.#tick(sourcesOfAll(this.hot), this.#stateOfAll() !== true);
  }

  #tick(sources: SourceRows, isTicked: boolean): void {
    const { kit } = this.hot;
    if (this.hot.getSettings().disabled || !sources.length) return;
    if (this.#isSingle && isTicked) this.#ticks.assign([]);
    let hasChanged = false;
    for (let index = 0; index < sources.length; index++)
      hasChanged = this.#ticks.set(sources[index], isTicked) || hasChanged;
    if (!hasChanged) return;
    kit.announce(kit.phrase('Selected rows: {count}', { count: this.#ticks.count }));
    this.#tell();
  }

  #tell(): void {
    const { hot } = this;
    this.#hasLostRecords = false;
    this.#marks?.changed();
    hot.runHooks('afterSelectRecords', this.#ticks.records());
  }
}
