import 'hot-grid';
import { controlsFor, settingsFor } from './shared-api.js';

export function show(host, table, cells) {
  const element = Object.assign(document.createElement('hot-grid'), { settings: settingsFor(table, cells) });
  return controlsFor(host.appendChild(element).hot);
}
