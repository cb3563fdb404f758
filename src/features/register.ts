import { registerLazyPlugin, registerPlugin } from '../kit/index.js';
import { BUILT_IN_PLUGINS } from './index.js';
import { LAZY_PLUGINS } from './lazy.js';

/** Registers the features that `hot-grid` has at once, and offers those that it fetches. */
export function registerStandardPlugins(): void {
  for (const plugin of BUILT_IN_PLUGINS) registerPlugin(plugin);
  for (const plugin of LAZY_PLUGINS) registerLazyPlugin(plugin);
}
