// All that the built-in features and cell types may use.
export * from './areas.js';
export * from './basics.js';
export * from './public.js';
export * from './text.js';
export { litBars } from '../grid/lit-bars.js';
