import type { GridSettings } from '../api/settings.js';

/** Handsontable's settings and hooks that only `hot-grid/base` has. */
const COMPAT_ONLY = `
  afterCellMetaReset afterListen afterSetDataAtCell afterSetDataAtRowProp afterUnlisten beforeAutofillInsidePopulate
  beforeGetCellMeta beforeSetRangeEnd beforeSetRangeStart beforeSetRangeStartOnly init modifyCol modifyData modifyRow
  modifyRowData themeName unmodifyCol unmodifyRow
`;

const unannounced = new Set(COMPAT_ONLY.trim().split(/\s+/));

/** Says once, for the whole page, that the element does nothing with such a setting. */
export function warnOfCompatOnly(settings: GridSettings): void {
  for (const name of Object.keys(settings)) {
    if (!settings[name] || !unannounced.delete(name)) continue;
    console.warn(`hot-grid: <hot-grid> ignores "${name}". It works with the constructor of hot-grid/base.`);
  }
}
