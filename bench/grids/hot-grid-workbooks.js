import 'hot-grid';
import { toXlsx } from 'hot-grid/xlsx';
import { settingsFor } from './shared-api.js';

export function show(host, table) {
  const { hot } = host.appendChild(Object.assign(document.createElement('hot-grid'), { settings: settingsFor(table) }));
  return { save: async () => (await toXlsx(hot)).length };
}
