// A grid whose first column is computed from two others, or is a plain one.
import 'hot-grid';
import { controlsFor, settingsFor } from './shared-api.js';

export async function show(host, table, cells) {
  const settings = settingsFor(table);
  const first = cells === 'formula' ? { formula: '[k0] * [k2] / 7' } : { data: 'k0' };
  settings.columns.unshift({ ...first, title: 'First', type: 'numeric' });
  const element = host.appendChild(Object.assign(document.createElement('hot-grid'), { settings }));
  await element.updateComplete;
  return controlsFor(element.hot);
}
