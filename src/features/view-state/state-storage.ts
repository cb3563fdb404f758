import { badValue, BasePlugin, reasonIn, type AxisChange, type Grid, type GridState } from '../../kit/index.js';
import { capture } from './capture.js';
import { readState } from './check.js';
import { columnIds } from './column-ids.js';
import { restore } from './restore.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** The key in `localStorage` under which the grid keeps its state, and finds it again at the next visit. */
    stateKey?: string;
  }
}

/** Each sheet of a workbook has its own state, since a filter of one means nothing to the next. */
function keyOf(hot: Grid): string {
  const { stateKey = '' } = hot.getSettings();
  const workbook = hot.getPlugin('workbook');
  return workbook?.enabled && workbook.sheet !== workbook.sheetNames[0] ? `${stateKey}/${workbook.sheet}` : stateKey;
}

/** Keeps the grid's state in `localStorage`. Nothing is written until something changes. */
export class StateStorage extends BasePlugin {
  static readonly PLUGIN_KEY = 'stateStorage';
  /** It comes after all that it restores. */
  static override PLUGIN_PRIORITY = 960;
  static override SETTING_KEYS = ['stateKey'];
  #key = '';
  /** The ids of the columns at the last look. */
  #ids: string[] = [];
  /** The state at the last look, as JSON. */
  #seen = '';
  #isLookDue = false;
  /** The ways in which the columns have changed since the last look. */
  readonly #columnChanges = new Set<AxisChange['kind']>();
  /** Each kind of trouble is reported once, and not at every change. */
  readonly #reported = new Set<string>();

  override isEnabled(): boolean {
    return Boolean(this.hot.getSettings().stateKey);
  }

  override enablePlugin(): void {
    const { stateKey } = this.hot.getSettings();
    if (typeof stateKey !== 'string') throw badValue('stateKey', stateKey, 'text');
    super.enablePlugin();
    this.#ids = [];
    this.#reported.clear();
    const { rows, cols } = this.hot.kit;
    for (const axis of [rows, cols]) this.onDisable(axis.onChange(() => this.#lookSoon()));
    this.onDisable(cols.onChange(({ kind }) => void this.#columnChanges.add(kind)));
    this.addHook('afterUpdateSettings', () => this.#lookSoon());
    // Nothing but a draw tells of a new width.
    let widths = '';
    this.addHook('afterViewRender', () => {
      const before = widths;
      widths = [...cols.sizes].join();
      if (widths !== before) this.#lookSoon();
    });
    this.#look();
  }

  /** One look serves all the changes of a task. */
  #lookSoon(): void {
    if (this.#isLookDue) return;
    this.#isLookDue = true;
    queueMicrotask(() => {
      this.#isLookDue = false;
      try {
        if (this.enabled) this.#look();
      } catch (error) {
        this.hot.kit.report(error);
      }
    });
  }

  /** Other columns, as from a file that has loaded, are no change that a person made, and are not saved. */
  #look(): void {
    const { hot } = this;
    const key = keyOf(hot);
    if (key !== this.#key) this.#ids = [];
    this.#key = key;
    // An inserted column has an index for its id, but is not the column that a stored state knows by that index.
    const isSameTable =
      this.#ids.length > 0 && this.#columnChanges.has('splice') && !this.#columnChanges.has('replace');
    this.#columnChanges.clear();
    const ids = columnIds(hot);
    const idsBefore = new Set(isSameTable ? ids : this.#ids);
    this.#ids = ids;
    const newIds = this.#ids.filter((id) => !idsBefore.has(id));
    const hasOtherColumns = newIds.length > 0 || this.#ids.length !== idsBefore.size;
    if (newIds.length) this.#restoreFor(newIds, idsBefore.size === 0);

    const json = JSON.stringify(capture(hot));
    const isChanged = json !== this.#seen;
    this.#seen = json;
    if (isChanged && !hasOtherColumns && this.#ids.length) this.#write(json);
  }

  #restoreFor(newIds: string[], areFirst: boolean): void {
    const { hot } = this;
    const state = this.#read();
    if (!state || !(state.columns?.some(({ id }) => newIds.includes(id)) ?? areFirst)) return;
    // An app that has taken grouping away must not get it back from an old visit.
    restore(hot, hot.getSettings().groupBy == null ? { ...state, groups: undefined } : state);
  }

  /** Gives `null` if nothing is stored, and `undefined` if it cannot be read. */
  #read(): GridState | null | undefined {
    let json: string | null;
    try {
      json = this.hot.rootWindow.localStorage.getItem(this.#key);
    } catch (cause) {
      return this.#report('cannot be kept, since the browser blocks its storage', cause);
    }
    try {
      return json === null ? null : readState(JSON.parse(json));
    } catch (cause) {
      return this.#report('cannot be read, and is left as it is', cause);
    }
  }

  #write(json: string): void {
    // A later release may have written there since, in another tab.
    if (this.#read() === undefined) return;
    try {
      this.hot.rootWindow.localStorage.setItem(this.#key, json);
    } catch (cause) {
      this.#report('could not be stored', cause);
    }
  }

  #report(trouble: string, cause: unknown): undefined {
    if (this.#reported.has(trouble)) return;
    this.#reported.add(trouble);
    const reason = reasonIn(cause);
    this.hot.kit.report(new Error(`hot-grid: the state "${this.#key}" ${trouble}: ${reason}`, { cause }));
  }
}
