// What `hot-grid` and `hot-grid/core` both export. Importing it defines and registers nothing.

// These stay in the type declarations, and bring along the settings and hooks that the built-ins add.
export type {} from '../cell-types/index.js';
export type {} from '../element/cells/element-forms.js';
export type {} from '../element/templates/index.js';
export type {} from '../features/index.js';

export type * from '../api/cells.js';
export type * from '../api/data.js';
export type * from '../api/hooks.js';
export type * from '../api/plugins.js';
export type * from '../api/settings.js';
export type { GridState } from '../api/state.js';
export type { Transaction } from '../api/transaction.js';
export { HotCellEditor } from '../element/cells/hot-cell-editor.js';
export { HotCellRenderer } from '../element/cells/hot-cell-renderer.js';
export { litRenderer } from '../element/cells/lit-renderer.js';
export type { HotChange, HotGridEventMap } from '../element/events.js';
export { HotColumn } from '../element/hot-column.js';
export { HotColumnGroup, type ColumnGroupSettings } from '../element/hot-column-group.js';
export { HotGrid } from '../element/hot-grid.js';
export { Grid, type ScrollTarget } from '../grid/grid.js';
export { BasePlugin, registerPlugin } from '../grid/plugin.js';
export { CellCoords, CellRange } from '../model/selection/range.js';
