// The features of `lazy.ts` that `hot-grid/all` and the `Handsontable` constructor have at once, in alphabetical order.
// Every export is a plugin class, and is published in `hot-grid/plugins`.
export { CollapsibleColumns } from './header-groups/collapsible-columns.js';
export { Comments } from './comments/comments.js';
export { DataSourcePlugin } from './data-source/data-source.js';
export { MergeCells } from './merge-cells/merge-cells.js';
export { NestedHeaders } from './header-groups/nested-headers.js';
export { SpanRows } from './span-rows/span-rows.js';
