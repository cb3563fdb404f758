// These two stay in the type declarations, and bring along the settings and hooks that the built-ins add.
export type {} from '../cell-types/index.js';
export type {} from '../features/index.js';

export { Handsontable as default } from '../compat/handsontable.js';
export { CellCoords, CellRange } from '../model/selection/range.js';
export type * from './settings.js';
