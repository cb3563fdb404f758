// The features of `lazy.ts` that `hot-grid/all` and the `Handsontable` constructor have at once, in alphabetical order.
// Every export is a plugin class, and is published in `hot-grid/plugins`.
export { Comments } from './comments/comments.js';
