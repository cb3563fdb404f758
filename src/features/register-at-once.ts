import { hasPlugin, registerPlugin, type PluginClass } from '../kit/index.js';
import * as atOnce from './at-once.js';

/** Registers the features that would otherwise be fetched. A name that is already taken keeps what it has. */
export function registerPluginsAtOnce(): void {
  for (const plugin of Object.values<PluginClass & { PLUGIN_KEY: string }>(atOnce)) {
    if (!hasPlugin(plugin.PLUGIN_KEY)) registerPlugin(plugin);
  }
}
