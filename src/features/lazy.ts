import type { LazyPlugin } from '../kit/index.js';

/**
 * The features that `hot-grid` fetches when one of their settings is first on, in alphabetical order. Each is also in
 * `at-once.ts`, unless it is too large for every entry point.
 */
export const LAZY_PLUGINS: LazyPlugin[] = [
  { name: 'comments', load: async () => (await import('./comments/comments.js')).Comments },
];
