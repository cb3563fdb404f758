import type { Hooks } from '../api/hooks.js';
import { applyConstructor, takeUnbuilt } from '../model/basics/es5-subclasses.js';
import { Registry } from '../cells/registry.js';
import type { Shortcut } from '../input/shortcuts.js';
import type { Grid } from './grid.js';

/**
 * A feature. Every grid has one instance of each registered plugin, and turns it on and off by the setting of its name.
 * What it adds through `addHook`, `addShortcuts`, `onDisable` and `signal` goes when it is turned off.
 */
export class BasePlugin {
  /** The settings that it reads. Changing one calls `updatePlugin`. The default is its own name. */
  static SETTING_KEYS?: readonly string[] | boolean;
  /** Plugins are turned on and updated from the lowest number up. Those without one come last, as they were registered. */
  static PLUGIN_PRIORITY?: number;
  readonly hot: Grid;
  readonly pluginName: string;
  enabled = false;
  private life = new AbortController();

  constructor(hot: Grid, pluginName = '') {
    this.hot = hot;
    this.pluginName = pluginName;
    // What this constructor returns is `this` to the subclasses' constructors, and gets their fields.
    return Object.assign(takeUnbuilt() ?? this, this);
  }

  /** @internal An ES5 subclass runs its parent as `BasePlugin.apply(this, arguments)`, which a class would refuse. */
  static apply(plugin: object, values?: ArrayLike<unknown>): unknown {
    return applyConstructor(this, plugin, values);
  }

  /** @internal */
  static call(plugin: object, ...values: unknown[]): unknown {
    return applyConstructor(this, plugin, values);
  }

  /** Whether the settings ask for it. */
  isEnabled(): boolean {
    return Boolean(this.hot.getSettings()[this.pluginName]);
  }

  /** An override calls this first. */
  enablePlugin(): void {
    this.enabled = true;
  }

  /** An override calls this last. */
  disablePlugin(): void {
    this.enabled = false;
    this.life.abort();
    this.life = new AbortController();
  }

  /** Its settings changed, and it stays on. */
  updatePlugin(): void {
    this.disablePlugin();
    this.enablePlugin();
  }

  /** The grid is being destroyed. */
  destroy(): void {
    if (this.enabled) this.disablePlugin();
  }

  /** Aborts when the plugin is turned off. */
  protected get signal(): AbortSignal {
    return this.life.signal;
  }

  protected onDisable(cleanUp: () => void): void {
    this.signal.addEventListener('abort', () => cleanUp());
  }

  /** If `listener` throws, the error is reported and the grid goes on. */
  protected addHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name]): void {
    const contained = (...values: unknown[]): unknown => {
      try {
        return (listener as (...values: unknown[]) => unknown).apply(this.hot, values);
      } catch (error) {
        return name === 'afterError' ? console.error(error) : this.hot.kit.report(error);
      }
    };
    this.hot.addHook(name, contained as Hooks[Name]);
    this.onDisable(() => this.hot.removeHook(name, contained as Hooks[Name]));
  }

  /** Adds shortcuts for when a cell is selected and no editor is open. */
  protected addShortcuts(shortcuts: readonly Shortcut[]): void {
    this.onDisable(
      this.hot.getShortcutManager().getContext('grid').addShortcuts(shortcuts, { group: this.pluginName }),
    );
  }
}

export type PluginClass = (new (hot: Grid, pluginName: string) => BasePlugin) & {
  SETTING_KEYS?: readonly string[] | boolean;
  PLUGIN_PRIORITY?: number;
};

const classes = new Registry<PluginClass>('plugin');
const keyOf = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/** Adds a feature to every grid that is made or updated from now on. */
export function registerPlugin(name: string, plugin: PluginClass): void;
export function registerPlugin(plugin: PluginClass & { PLUGIN_KEY: string }): void;
export function registerPlugin(name: string | (PluginClass & { PLUGIN_KEY: string }), plugin?: PluginClass): void {
  if (typeof name === 'string') classes.set(keyOf(name), plugin as PluginClass);
  else classes.set(keyOf(name.PLUGIN_KEY), name);
}

/** The class of a registered plugin. */
export const getPlugin = (name: string): PluginClass => classes.get(keyOf(name));
export const hasPlugin = (name: string): boolean => classes.has(keyOf(name));

function namesByPriority(): string[] {
  const priorityOf = (name: string): number => classes.get(name).PLUGIN_PRIORITY ?? Number.MAX_SAFE_INTEGER;
  return classes.names.sort((a, b) => priorityOf(a) - priorityOf(b));
}

/** The plugins of one grid. One that fails is reported, and the others go on. */
export class PluginSet {
  readonly #hot: Grid;
  readonly #plugins = new Map<string, BasePlugin>();
  /** The plugins that have been asked whether the settings turn them on. */
  readonly #considered = new Set<string>();

  constructor(hot: Grid) {
    this.#hot = hot;
  }

  get(name: string): BasePlugin | undefined {
    const key = keyOf(name);
    if (!this.#plugins.has(key) && classes.has(key)) this.#plugins.set(key, new (classes.get(key))(this.#hot, key));
    return this.#plugins.get(key);
  }

  update(changedKeys: string[]): void {
    const names = namesByPriority();
    // One that goes must clear what it owns before one that comes takes that over, as the two sorters do.
    for (const name of names) {
      const plugin = this.#plugins.get(name);
      if (plugin?.enabled) this.#contain(() => plugin.isEnabled() || plugin.disablePlugin());
    }
    for (const name of names) this.#contain(() => this.#update(name, changedKeys));
  }

  /** Turns on the plugins that were registered since the last update, if the settings ask for them. */
  enableNewcomers(): void {
    if (this.#hot.isDestroyed) return;
    const names = namesByPriority().filter((name) => !this.#considered.has(name));
    for (const name of names) this.#contain(() => this.#update(name, []));
  }

  destroy(): void {
    for (const plugin of this.#plugins.values()) this.#contain(() => plugin.destroy());
  }

  #update(name: string, changedKeys: string[]): void {
    this.#considered.add(name);
    const plugin = this.get(name) as BasePlugin;
    const keys = classes.get(name).SETTING_KEYS ?? [name];
    const isAffected = typeof keys === 'boolean' ? keys : keys.some((key) => changedKeys.includes(key));
    if (!plugin.isEnabled()) {
      if (plugin.enabled) plugin.disablePlugin();
    } else if (!plugin.enabled) {
      plugin.enablePlugin();
    } else if (isAffected) {
      plugin.updatePlugin();
    }
  }

  #contain(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.#hot.kit.report(error);
    }
  }
}
