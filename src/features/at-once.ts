// The features of `lazy.ts` that `hot-grid/all` and the `Handsontable` constructor have at once, in alphabetical order.
// Every export is a plugin class, and is published in `hot-grid/plugins`.
export { BindRowsWithHeaders } from './header-options/bind-rows-with-headers.js';
export { CollapsibleColumns } from './header-groups/collapsible-columns.js';
export { ColumnSummary } from './column-summary/column-summary.js';
export { Comments } from './comments/comments.js';
export { CustomBorders } from './custom-borders/custom-borders.js';
export { DataSourcePlugin } from './data-source/data-source.js';
export { EmptyState } from './empty/empty.js';
export { FlashChanges } from './flash-changes/flash-changes.js';
export { HeaderTooltips } from './header-options/header-tooltips.js';
export { HiddenRows } from './hidden-rows/hidden-rows.js';
export { ManualColumnFreeze } from './column-freeze/manual-column-freeze.js';
export { MergeCells } from './merge-cells/merge-cells.js';
export { NestedHeaders } from './header-groups/nested-headers.js';
export { Outline } from './outline/outline.js';
export { Pagination } from './pagination/pagination.js';
export { QuickFilter } from './quick-filter/quick-filter.js';
export { RowSelection } from './row-selection/row-selection.js';
export { SelectionClasses } from './selection-classes/selection-classes.js';
export { SpanRows } from './span-rows/span-rows.js';
export { StateStorage } from './view-state/state-storage.js';
export { SummaryRow } from './totals/summary-row.js';
export { TrimRows } from './trim-rows/trim-rows.js';
