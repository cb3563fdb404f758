import type { LazyPlugin } from '../kit/index.js';

/**
 * The features that `hot-grid` fetches when one of their settings is first on, in alphabetical order. Each is also in
 * `at-once.ts`, unless it is too large for every entry point.
 */
export const LAZY_PLUGINS: LazyPlugin[] = [
  {
    name: 'collapsibleColumns',
    load: async () => (await import('./header-groups/collapsible-columns.js')).CollapsibleColumns,
  },
  { name: 'comments', load: async () => (await import('./comments/comments.js')).Comments },
  {
    name: 'dataSource',
    settings: ['dataSource', 'api'],
    load: async () => (await import('./data-source/data-source.js')).DataSourcePlugin,
  },
  { name: 'mergeCells', load: async () => (await import('./merge-cells/merge-cells.js')).MergeCells },
  { name: 'nestedHeaders', load: async () => (await import('./header-groups/nested-headers.js')).NestedHeaders },
  {
    name: 'spanRows',
    columnSettings: ['spanRows'],
    load: async () => (await import('./span-rows/span-rows.js')).SpanRows,
  },
];
