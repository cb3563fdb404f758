'use client';
export type {} from '../react/jsx.js';

export type { HotEditor, HotEditorOptions } from '../react/editor-types.js';
export { EditorComponent, useHotEditor, type EditorComponentProps } from '../react/editors.js';
export { HotColumn, type HotColumnProps } from '../react/hot-column.js';
export { HotColumnGroup, type HotColumnGroupProps } from '../react/hot-column-group.js';
export { HotTable, type HotTableProps, type HotTableRef } from '../react/hot-table.js';
export type { HotRendererProps } from '../react/renderers.js';
