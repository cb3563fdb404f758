import type { LazyPlugin } from '../kit/index.js';

/**
 * The features that `hot-grid` fetches when one of their settings is first on, in alphabetical order. Each is also in
 * `at-once.ts`, unless it is too large for every entry point.
 */
export const LAZY_PLUGINS: LazyPlugin[] = [
  {
    name: 'bindRowsWithHeaders',
    load: async () => (await import('./header-options/bind-rows-with-headers.js')).BindRowsWithHeaders,
  },
  {
    name: 'collapsibleColumns',
    load: async () => (await import('./header-groups/collapsible-columns.js')).CollapsibleColumns,
  },
  { name: 'columnSummary', load: async () => (await import('./column-summary/column-summary.js')).ColumnSummary },
  { name: 'comments', load: async () => (await import('./comments/comments.js')).Comments },
  {
    name: 'formulas',
    settings: ['formulas', 'formulaBar'],
    columnSettings: ['formula'],
    load: async () => (await import('./formulas/formulas.js')).Formulas,
  },
  { name: 'customBorders', load: async () => (await import('./custom-borders/custom-borders.js')).CustomBorders },
  {
    name: 'dataSource',
    settings: ['dataSource', 'api'],
    load: async () => (await import('./data-source/data-source.js')).DataSourcePlugin,
  },
  { name: 'emptyState', settings: ['emptyRenderer'], load: async () => (await import('./empty/empty.js')).EmptyState },
  { name: 'filterRow', load: async () => (await import('./filter-row/filter-row.js')).FilterRow },
  { name: 'findReplace', load: async () => (await import('./find-replace/find-replace.js')).FindReplace },
  { name: 'flashChanges', load: async () => (await import('./flash-changes/flash-changes.js')).FlashChanges },
  { name: 'headerTooltips', load: async () => (await import('./header-options/header-tooltips.js')).HeaderTooltips },
  { name: 'hiddenRows', load: async () => (await import('./hidden-rows/hidden-rows.js')).HiddenRows },
  { name: 'language', load: async () => (await import('./language/language.js')).Language },
  {
    name: 'manualColumnFreeze',
    load: async () => (await import('./column-freeze/manual-column-freeze.js')).ManualColumnFreeze,
  },
  { name: 'mergeCells', load: async () => (await import('./merge-cells/merge-cells.js')).MergeCells },
  { name: 'nestedHeaders', load: async () => (await import('./header-groups/nested-headers.js')).NestedHeaders },
  {
    name: 'outline',
    settings: ['groupBy', 'treeData', 'nestedRows', 'detailRenderer'],
    load: async () => (await import('./outline/outline.js')).Outline,
  },
  { name: 'pagination', load: async () => (await import('./pagination/pagination.js')).Pagination },
  {
    name: 'quickFilter',
    settings: ['quickFilter', 'toolbar'],
    load: async () => (await import('./quick-filter/quick-filter.js')).QuickFilter,
  },
  { name: 'rowSelection', load: async () => (await import('./row-selection/row-selection.js')).RowSelection },
  {
    name: 'selectionClasses',
    settings: [
      'currentRowClassName',
      'currentColClassName',
      'currentHeaderClassName',
      'activeHeaderClassName',
      'afterDrawSelection',
    ],
    columnSettings: ['disableVisualSelection'],
    load: async () => (await import('./selection-classes/selection-classes.js')).SelectionClasses,
  },
  {
    name: 'spanRows',
    columnSettings: ['spanRows'],
    load: async () => (await import('./span-rows/span-rows.js')).SpanRows,
  },
  {
    name: 'stateStorage',
    settings: ['stateKey'],
    load: async () => (await import('./view-state/state-storage.js')).StateStorage,
  },
  { name: 'statusBar', load: async () => (await import('./status-bar/status-bar.js')).StatusBar },
  { name: 'summaryRow', load: async () => (await import('./totals/summary-row.js')).SummaryRow },
  { name: 'toolbar', load: async () => (await import('./toolbar/toolbar.js')).Toolbar },
  { name: 'tooltips', columnSettings: ['tooltip'], load: async () => (await import('./tooltip/tooltip.js')).Tooltips },
  { name: 'trimRows', load: async () => (await import('./trim-rows/trim-rows.js')).TrimRows },
];
