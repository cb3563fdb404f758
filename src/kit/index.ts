// All that the built-in features and cell types may use.
export * from './basics.js';
export * from './public.js';
export * from './text.js';
