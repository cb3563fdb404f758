import type { GridSettings, RowData } from '../../kit/index.js';
import { isPlainObject } from '../../model/basics/values.js';
import { warnOfUnsupported } from '../../grid/unsupported.js';

/** Where Handsontable's defaults differ from the engine's. */
export const HANDSONTABLE_DEFAULTS: GridSettings = {
  startRows: 5,
  startCols: 5,
  htmlHeaders: true,
  autoRowSize: true,
  dateFormat: 'DD/MM/YYYY',
  formatTokens: 'moment',
  prefetchSource: false,
  sortByRelevance: true,
  keepsEmptyText: true,
  noWordWrapClassName: 'htNoWrap',
};

/** The colours that a theme's name, such as `ht-theme-main-dark`, asks for. */
export function themeIn(name: unknown): GridSettings['theme'] {
  const [, dark, auto] = /\bht-theme-\w+(-dark)?(-auto)?/.exec(typeof name === 'string' ? name : '') ?? [];
  if (dark) return auto ? 'auto' : 'dark';
  return String(name).includes('ht-theme-') ? 'light' : undefined;
}

/** One record may stand for a table of one row. */
export function asTable(data: object | null): readonly RowData[] | null {
  return isPlainObject(data) ? [data] : (data as readonly RowData[] | null);
}

/** Settings as Handsontable took them, as the engine takes them. What is no object is left for the engine to refuse. */
export function translate(given: GridSettings, defaults: GridSettings = {}): GridSettings {
  if (typeof given !== 'object' || !given || Array.isArray(given)) return given;
  const settings = { ...defaults };
  for (const key in given)
    if (key !== '__proto__') settings[key] = given[key] === undefined ? HANDSONTABLE_DEFAULTS[key] : given[key];
  delete settings.licenseKey;
  // The engine looks only at the grid's own settings.
  if (Array.isArray(settings.columns)) for (const column of settings.columns) warnOfUnsupported(column ?? {});

  // These are one setting, which code may give by one name and read by the other.
  if (!('fixedColumnsLeft' in given) && 'fixedColumnsStart' in given)
    settings.fixedColumnsLeft = given.fixedColumnsStart;
  if (!('fixedColumnsStart' in given) && 'fixedColumnsLeft' in given)
    settings.fixedColumnsStart = given.fixedColumnsLeft;

  const theme = themeIn(settings.themeName) ?? themeIn(settings.theme);
  if (theme) settings.theme = theme;
  else if ('themeName' in given && !('theme' in given)) settings.theme = defaults.theme;
  if (settings.data) settings.data = asTable(settings.data);
  return settings;
}
