import { BasePlugin, isEqual, stringify, type AxisChange, type TransactionEffect } from '../../kit/index.js';
import { shownColumns } from '../shown-columns.js';
import { atOnce, SlicedJob, type Steps } from '../slices.js';
import { Verdicts } from './verdicts.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Shows only the rows that have each of these words in some column that is shown. A `dataSource` is asked for them. */
    quickFilter?: string;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** The `quickFilter` setting has other words, and the rows of an array have been filtered by them. */
    afterQuickFilter: (text: string) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    quickFilter: QuickFilter;
  }
}

/** Filters the rows by words. */
export class QuickFilter extends BasePlugin {
  static readonly PLUGIN_KEY = 'quickFilter';
  static override PLUGIN_PRIORITY = 165;
  readonly #mask = this.hot.kit.rows.createMask();
  readonly #job = new SlicedJob((error) => this.hot.kit.report(error));
  #text = '';
  /** What the rows are filtered by. */
  #applied: Verdicts | undefined;
  /** What `search` is working out. */
  #coming: Verdicts | undefined;
  #searchedColumns: number[] = [];
  #hasSearched = false;

  /** Once `search` is in use it stays on, to follow the rows while it goes through them. */
  override isEnabled(): boolean {
    // The attribute `quick-filter="0"` is read as a number.
    return super.isEnabled() || Object.is(this.hot.getSettings().quickFilter, 0) || this.#hasSearched;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const { kit } = hot;
    this.#searchedColumns = this.#columns;
    this.onDisable(kit.rows.onChange((change) => this.#followRows(change)));
    this.onDisable(kit.values.onChange((sourceRows) => this.#followValues(sourceRows)));
    this.onDisable(kit.transactions.onApply((effect) => this.#followTransaction(effect)));
    this.onDisable(kit.cols.onChange(({ kind }) => this.#followColumns(kind)));
    for (const name of ['afterLoadData', 'afterUpdateData'] as const) this.addHook(name, () => this.#filterNewData());
    this.onDisable(() => {
      this.#job.stop();
      this.#applied = this.#coming = undefined;
      this.#text = '';
      if (hot.isDestroyed) return;
      hot.batch(() => this.#mask.remove());
      hot.runHooks('afterQuickFilter', '');
    });
    this.updatePlugin();
  }

  override updatePlugin(): void {
    const { hot } = this;
    const text = stringify(hot.getSettings().quickFilter).trim();
    if (text === this.#text) return;
    const verdicts = this.#coming?.text === text ? this.#coming : this.#verdictsOn(text);
    this.#job.stop();
    this.#coming = undefined;
    this.#text = text;
    this.#show(verdicts);
    hot.runHooks('afterQuickFilter', text);
  }

  /** @internal Whether `search` is still going through the rows. */
  get isSearching(): boolean {
    return this.#coming !== undefined;
  }

  /**
   * Sets `quickFilter` without blocking the page: it goes through the rows in short slices, and changes the setting when
   * it is done. A later call takes its place. It resolves when no search is under way.
   */
  search(text: string): Promise<void> {
    this.#hasSearched = true;
    if (!this.enabled) this.enablePlugin();
    const isNew = text.trim() !== this.#text;
    this.#coming = isNew ? this.#verdictsOn(text.trim()) : undefined;
    this.#job.start(this.#searchFor(text));
    return this.#job.whenIdle();
  }

  *#searchFor(text: string): Steps {
    if (this.#coming) yield* this.#coming.judgeAll();
    this.hot.updateSettings({ quickFilter: text });
  }

  get #columns(): number[] {
    return shownColumns(this.hot).sort((a, b) => a - b);
  }

  /** A row source filters its rows itself. */
  #verdictsOn(text: string): Verdicts | undefined {
    if (!text || !this.hot.kit.records.isArray) return undefined;
    const verdicts = new Verdicts(this.hot, text);
    if (this.#applied) verdicts.narrow(this.#applied);
    return verdicts;
  }

  #show(verdicts: Verdicts | undefined): void {
    if (!verdicts && !this.#applied) return;
    if (verdicts) atOnce(verdicts.judgeAll());
    this.#applied = verdicts;
    this.hot.batch(() => this.#mask.set(verdicts?.toMask() ?? null));
  }

  #followRows({ kind, remap }: AxisChange): void {
    const { records, transactions } = this.hot.kit;
    if (kind === 'arrange') return;
    if (!records.isArray) return void (this.#applied = undefined);
    const isByPerson = kind === 'splice' && !transactions.isApplying;
    this.#applied?.follow(remap, isByPerson);
    this.#coming?.follow(remap, false);
    if (kind === 'replace') this.#coming?.forget();
  }

  #followValues(sourceRows: readonly number[] | undefined): void {
    this.#coming?.forget(sourceRows);
    if (!this.hot.kit.transactions.isApplying) for (const sourceRow of sourceRows ?? []) this.#applied?.keep(sourceRow);
    // The rows stay as they are, but the next search cannot go by what this one found.
    this.#applied?.forget(sourceRows);
  }

  #followTransaction(effect: TransactionEffect): void {
    const applied = this.#applied;
    if (!applied) return;
    const sourceRows = effect.rowsToArrange(this.#searchedColumns);
    const { fixedRowsTop, fixedRowsBottom } = this.hot.getSettings();
    if (!sourceRows) return this.#lookAgain();
    const verdicts = new Map(sourceRows.map((sourceRow) => [sourceRow, applied.judge(sourceRow)]));
    if (fixedRowsTop || fixedRowsBottom) this.#show(applied);
    else this.#mask.update(verdicts);
  }

  #followColumns(kind: AxisChange['kind']): void {
    const before = this.#searchedColumns;
    this.#searchedColumns = this.#columns;
    if (kind === 'arrange' && isEqual(before, this.#searchedColumns)) return;
    this.#coming?.forget();
    // The rest of the grid has yet to catch up with the columns.
    queueMicrotask(() => this.#lookAgain());
  }

  /** The records that were there keep their verdicts for the moment, so an echo of an edit waits for no search. */
  #filterNewData(): void {
    this.#show(this.#applied ?? this.#verdictsOn(this.#text));
    this.#lookAgain();
  }

  #lookAgain(): void {
    const applied = this.#applied;
    if (!applied) return;
    applied.forget();
    if (!this.#coming) this.#job.start(this.#refresh(applied));
  }

  *#refresh(verdicts: Verdicts): Steps {
    yield* verdicts.judgeAll();
    if (verdicts === this.#applied) this.#show(verdicts);
  }
}
