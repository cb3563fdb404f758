import type { GridSettings } from '../api/settings.js';
import { hasLazyPlugin } from './lazy-plugins.js';
import { hasPlugin } from './plugin.js';

/** Handsontable's settings and hooks that have no effect here. docs/migrating.md lists them too. */
const UNSUPPORTED = `
  activeHeaderClassName bindRowsWithHeaders columnSummary currentColClassName
  currentHeaderClassName currentRowClassName customBorders dataProvider dialog disableVisualSelection emptyDataState
  formulas fragmentSelection ganttChart headerTooltips hiddenRows isEmptyCol isEmptyRow language loading
  manualColumnFreeze nestedRows observeChanges pagination persistentState
  trimRows valueGetter valueSetter

  afterDrawSelection
  beforeDrawBorders
 
  modifyColHeader modifyGetCellCoords modifyRowHeader modifySourceData
`;

const unannounced = new Set(UNSUPPORTED.trim().split(/\s+/));

/** Says once, for the whole page, that a setting or hook of this name does nothing. */
export function warnIfUnsupported(name: string): void {
  if (unannounced.delete(name)) console.warn(`hot-grid: Handsontable's "${name}" is not supported, and is ignored.`);
}

/** Other names may be a cell's own settings, such as the `language` of a code editor. */
const IS_CELL_SETTING = /^(value[GS]etter|skip(Row|Column)OnPaste|disableVisualSelection)$/;

/** Warns of the settings among these that are turned on and do nothing. */
export function warnOfUnsupported(settings: GridSettings): void {
  for (const [name, value] of Object.entries(settings)) {
    if (value && !hasPlugin(name) && !hasLazyPlugin(name) && !(name === 'language' && value === 'en-US'))
      warnIfUnsupported(name);
  }
  for (const level of [settings.columns, settings.cell].filter(Array.isArray).flat()) {
    for (const name of Object.keys(level ?? {})) if (level[name] && IS_CELL_SETTING.test(name)) warnIfUnsupported(name);
  }
}
