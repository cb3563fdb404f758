import type { CellSettings, GridSettings } from '../api/settings.js';
import { messageOf } from '../model/basics/errors.js';
import { hasPlugin, registerPlugin, type PluginClass } from './plugin.js';

/** A plugin whose code is fetched when a grid first has one of its settings on. */
export interface LazyPlugin {
  /** The name that the plugin is registered under, once it is in. */
  name: string;
  /** The grid's settings that call for it. A hook among them does so through `addHook` too. The default is its name. */
  settings?: readonly string[];
  /** The settings that call for it on a column, in `cell`, or on the grid for every column. */
  columnSettings?: readonly string[];
  load(): Promise<PluginClass>;
}

const lazyPlugins = new Map<string, LazyPlugin>();

/** Offers a feature to every grid, without its code. A plugin that is registered under that name is used instead. */
export function registerLazyPlugin(plugin: LazyPlugin): void {
  lazyPlugins.set(plugin.name, plugin);
}

export const hasLazyPlugin = (name: string): boolean => lazyPlugins.has(name);

/** The names of the plugins that are not in yet, and that a setting among `changedKeys` calls for. */
export function pluginsToFetch(grid: GridSettings, columns: CellSettings[], changedKeys: string[]): string[] {
  const changed = Object.fromEntries(changedKeys.map((key) => [key, grid[key]]));
  const levels = [changed, ...(changed.columns ? columns : []), ...(changed.cell ?? [])];
  // Array records can be grouped by their index 0.
  const isOn = (key: string): boolean => Boolean(changed[key]) || changed[key] === 0;
  const isCalledFor = ({ name, settings = [name], columnSettings = [] }: LazyPlugin): boolean =>
    settings.some(isOn) || columnSettings.some((key) => levels.some((level) => level[key]));
  return [...lazyPlugins.values()].filter((lazy) => !hasPlugin(lazy.name) && isCalledFor(lazy)).map(({ name }) => name);
}

/** The names of the plugins that a listener of this hook calls for, whether they are in or not. */
export function pluginsForHook(hook: string): string[] {
  return [...lazyPlugins.values()].filter(({ settings }) => settings?.includes(hook)).map(({ name }) => name);
}

/** Fetches a lazy plugin and registers it. */
export async function fetchPlugin(name: string): Promise<void> {
  if (hasPlugin(name)) return;
  const lazy = lazyPlugins.get(name);
  if (!lazy) throw new Error(`hot-grid: the feature "${name}" is not registered.`);
  try {
    const plugin = await lazy.load();
    if (!hasPlugin(name)) registerPlugin(name, plugin);
  } catch (cause) {
    throw new Error(`hot-grid: the feature "${name}" could not be loaded: ${messageOf(cause)}`, { cause });
  }
}
