import type { Sheet } from '../model/sheet.js';
import type { View } from '../view/view.js';
import { fetchPlugin, pluginsForHook, pluginsToFetch } from './lazy-plugins.js';
import type { PluginSet } from './plugin.js';

interface Parts {
  readonly sheet: Sheet;
  readonly view: View;
  readonly plugins: PluginSet;
}

/** The features that a grid is fetching. Its rows are not drawn until all are in, or have failed. */
export class Features {
  readonly #parts: Parts;
  readonly #awaited = new Set<Promise<unknown>>();
  readonly #fetching = new Set<string>();
  #ready: Promise<void> | undefined;

  /** @internal */
  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Whether the grid is waiting for a feature. */
  get isLoading(): boolean {
    return this.#ready !== undefined;
  }

  /** Resolves once the grid waits for nothing, and has drawn its rows. It never rejects. */
  get ready(): Promise<void> {
    return this.#ready ?? Promise.resolve();
  }

  /** Fetches a feature whose setting may be off, so that `getPlugin` has it. The rows do not wait for this. */
  load(name: string): Promise<void> {
    return fetchPlugin(name);
  }

  /** Makes the rows and `ready` wait for more that a plugin must fetch. A rejection is reported. */
  waitFor(work: Promise<unknown>): void {
    const { sheet, view } = this.#parts;
    const settled: Promise<unknown> = work
      .catch((error: unknown) => sheet.report(error))
      .finally(() => this.#awaited.delete(settled));
    this.#awaited.add(settled);
    view.isWaiting = sheet.reader.awaitsSuppliers = true;
    this.#ready ??= this.#drawWhenIn();
  }

  /** @internal Fetches what the changed settings call for. One that failed is thus tried again when they change. */
  fetchFor(changedKeys: string[]): void {
    const { settings, columns } = this.#parts.sheet;
    const columnSettings = columns.map((column) => column.settings);
    for (const name of pluginsToFetch(settings, columnSettings, changedKeys)) this.#fetch(name);
  }

  /** @internal Fetches what runs a hook. If another grid has done so, this one has yet to turn it on. */
  fetchForHook(hook: string): void {
    for (const name of pluginsForHook(hook)) if (!this.#parts.plugins.get(name)?.enabled) this.#fetch(name);
  }

  #fetch(name: string): void {
    if (this.#fetching.has(name)) return;
    this.#fetching.add(name);
    this.waitFor(fetchPlugin(name).finally(() => this.#fetching.delete(name)));
  }

  async #drawWhenIn(): Promise<void> {
    const { sheet, view, plugins } = this.#parts;
    while (this.#awaited.size) {
      await Promise.allSettled(this.#awaited);
      // Those that were fetched together are turned on together, by priority. Each may then ask for more.
      if (!this.#awaited.size) plugins.enableNewcomers();
    }
    this.#ready = undefined;
    view.isWaiting = sheet.reader.awaitsSuppliers = false;
    try {
      view.batch(() => view.invalidate('sizes', 'cells'));
    } catch (error) {
      sheet.report(error);
    }
  }
}
