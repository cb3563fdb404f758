export type {} from '../cell-types/index.js';
export type {} from '../features/index.js';

export type * from '../api/cells.js';
export type { Accessor, Action, CellChange, CellValue, ChangeSource, Prop, RowData } from '../api/data.js';
export type * from '../api/hooks.js';
export type * from '../api/settings.js';
export type { ColumnSettings as CellMeta } from '../api/settings.js';
