// All that the built-in features and cell types may use.
export * from './areas.js';
export * from './basics.js';
export * from './public.js';
export * from './text.js';

// These are published elsewhere, or not at all.
export type * from '../api/data-source.js';
export type * from '../api/state.js';
export type { SlotName } from '../cells/slots.js';
export type { CellOnScreen } from '../grid/kit.js';
export { litBars } from '../grid/lit-bars.js';
export { hasPlugin, type PluginClass } from '../grid/plugin.js';
