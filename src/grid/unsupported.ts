import type { GridSettings } from '../api/settings.js';
import { hasLazyPlugin } from './lazy-plugins.js';
import { hasPlugin } from './plugin.js';

/** Handsontable's settings and hooks that have no effect here. docs/migrating.md lists them too. */
const UNSUPPORTED = `
  beforeDrawBorders dataProvider dialog emptyDataState fragmentSelection ganttChart loading
  modifyGetCellCoords modifySourceData observeChanges persistentState
`;

const unannounced = new Set(UNSUPPORTED.trim().split(/\s+/));

/** Says once, for the whole page, that a setting or hook of this name does nothing. */
export function warnIfUnsupported(name: string): void {
  if (unannounced.delete(name)) console.warn(`hot-grid: Handsontable's "${name}" is not supported, and is ignored.`);
}

/** Warns of the settings among these that are turned on and do nothing. */
export function warnOfUnsupported(settings: GridSettings): void {
  for (const [name, value] of Object.entries(settings)) {
    if (value && !hasPlugin(name) && !hasLazyPlugin(name)) warnIfUnsupported(name);
  }
}
