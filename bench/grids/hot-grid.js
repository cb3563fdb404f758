import 'hot-grid';
import { controlsFor, settingsFor } from './shared-api.js';

export function show(host, table, cells) {
  const settings = { ...settingsFor(table, cells), ...(cells === 'live' && { rowId: 'id', filters: true }) };
  const { hot } = host.appendChild(Object.assign(document.createElement('hot-grid'), { settings }));
  return {
    ...controlsFor(hot),
    keepBelow(col, bound) {
      hot.getPlugin('filters').addCondition(col, 'lt', [bound]);
      hot.getPlugin('filters').filter();
    },
    update: (update) => hot.applyTransaction({ update }),
  };
}
