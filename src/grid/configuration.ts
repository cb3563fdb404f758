import type { GridSettings } from '../api/settings.js';
import { DEFAULT_SETTINGS, type Settings } from '../model/settings/defaults.js';
import { isHookName } from '../model/hooks.js';
import { copyOf, isEqual } from '../model/basics/values.js';
import { checkSettings } from './check-settings.js';
import type { Engine } from './engine.js';
import { warnOfUnsupported } from './unsupported.js';

/** Deep enough for `columns[0].source[0].key`; anything deeper is compared by identity. */
const DEPTH = 5;
/** The hooks that have a say in what is drawn. */
const DRAWING_HOOKS = /^modify|Render|Header|CellMeta|Draw|Stretching/;
const SHAPE_KEYS = ['columns', 'dataSchema', 'dataDotNotation'];

/** Applies settings: all of them or none, and only those that differ from the present ones. */
export class Configuration {
  readonly #engine: Engine;
  /** Copies, since people change a `columns` array in place and pass it again. */
  readonly #applied = new Map<string, unknown>();
  #isFirst = true;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** Returns whether anything changed. */
  apply(given: GridSettings): boolean {
    const { sheet, view, loader, lateEcho, plugins, features, writer } = this.#engine;
    const { settings, records } = sheet;
    const isFirst = this.#isFirst;
    checkSettings(given, settings);
    const changed = Object.keys(given).filter((key) => this.#differs(key, given[key]));
    const hasNewShape = changed.some((key) => SHAPE_KEYS.includes(key));
    const isLateEcho = !isFirst && given.data != null && lateEcho.setAside(given.data, 'updateSettings');
    const hasNewData = isFirst || (given.data !== undefined && given.data !== records.given && !isLateEcho);
    const next = Object.assign(Object.create(DEFAULT_SETTINGS), settings, given) as Settings;
    const columns = hasNewShape || hasNewData ? loader.planColumns(given.data ?? sheet.sample, next) : undefined;
    if (changed.includes('minSpareRows')) writer.rows.checkSpares(next, hasNewData ? given.data?.length : undefined);
    if (changed.includes('minSpareCols') && !next.columns) writer.cols.checkSpares(next, columns?.length);

    this.#isFirst = false;
    if (changed.length) warnOfUnsupported(given);
    for (const key of changed) this.#set(key, given[key]);
    if (isFirst) sheet.hooks.run('beforeInit');
    const shown = changed.filter((key) => !isHookName(key) || DRAWING_HOOKS.test(key));
    if (given.data === records.given) loader.takeBack();
    if (!shown.length && !hasNewData) return changed.length > 0;

    const updatePlugins = (): void => {
      features.fetchFor(changed);
      plugins.update(changed);
    };
    view.batch(() => {
      records.immutable = settings.immutable;
      sheet.rows.setLimit(settings.maxRows);
      sheet.cols.setLimit(settings.maxCols);
      if (shown.length) sheet.cascade.configure(settings);
      view.invalidate('sizes', 'cells');
      if (columns && !hasNewData) loader.setColumns(columns);
      if (hasNewData)
        loader.load(given.data, isFirst ? 'Load' : 'Update', isFirst ? undefined : 'updateSettings', updatePlugins);
      else updatePlugins();
      if (changed.includes('cell') && !isFirst) loader.declareCells();
      writer.keepSpares();
    });
    return true;
  }

  #differs(key: string, value: unknown): boolean {
    if (key === 'data' || key === '__proto__') return false;
    // The grid itself rewrites `colHeaders` when columns come and go.
    const present = key === 'colHeaders' ? this.#engine.sheet.settings.colHeaders : this.#applied.get(key);
    return !isEqual(value, this.#applied.get(key), DEPTH) || !isEqual(value, present, DEPTH);
  }

  #set(key: string, value: unknown): void {
    const { settings, hooks } = this.#engine.sheet;
    if (isHookName(key)) {
      const listeners = (given: unknown): (() => void)[] => [given ?? []].flat() as (() => void)[];
      for (const listener of listeners(settings[key])) hooks.remove(key, listener);
      for (const listener of listeners(value)) hooks.add(key, listener);
    }
    if (value === undefined || (value === null && key in DEFAULT_SETTINGS)) delete settings[key];
    else settings[key] = value;
    this.#applied.set(key, copyOf(value, DEPTH));
  }
}
