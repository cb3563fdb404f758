// The table of `tools.mjs`.
import 'hot-grid/all';
import { settingsFor } from './shared-api.js';

export function show(host, table) {
  const settings = { ...settingsFor(table), height: 680, toolbar: true, findReplace: true, statusBar: true };
  return host.appendChild(Object.assign(document.createElement('hot-grid'), { settings })).hot;
}
