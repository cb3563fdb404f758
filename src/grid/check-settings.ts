import type { GridSettings } from '../api/settings.js';
import { checkCellSettings } from '../cells/registries.js';
import { badValue } from '../model/errors.js';
import { isHookName } from '../model/hooks.js';
import { checkLimit } from '../model/limits.js';
import { checkTable } from '../model/records.js';

const CHOICES: Record<string, string[]> = {
  stretchH: ['none', 'last', 'all'],
  layoutDirection: ['inherit', 'ltr', 'rtl'],
  selectionMode: ['single', 'range', 'multiple'],
  theme: ['light', 'dark', 'auto'],
};
const IS_COUNT = /^(start|min|minSpare|max)(Rows|Cols)$|^fixed(Rows|Columns)(Top|Bottom|Start|Left|End)$/;

function checkList(name: string, list: unknown, grid: GridSettings): void {
  if (!Array.isArray(list)) throw badValue(name, list, 'an array');
  list.forEach((entry: GridSettings | null, index) => {
    if (typeof entry !== 'object' && entry !== undefined) throw badValue(`${name}[${index}]`, entry, 'an object');
    if (entry) checkCellSettings(entry, `${name}[${index}].`, grid);
    if (entry?.data != null && !['string', 'number', 'function'].includes(typeof entry.data)) {
      throw badValue(`${name}[${index}].data`, entry.data, 'an index, a key or a function');
    }
  });
}

/** Throws, naming the setting and its value, unless all of `settings` can be applied over `present`. */
export function checkSettings(settings: GridSettings, present: GridSettings = {}): void {
  if (typeof settings !== 'object' || !settings || Array.isArray(settings))
    throw badValue('settings', settings, 'an object');
  const grid = { ...present, ...settings };
  checkCellSettings(settings, '', grid);

  for (const [key, value] of Object.entries(settings)) {
    if (value == null) continue;
    if (key === 'data') checkTable(value);
    else if (key === 'cell') checkList(key, value, grid);
    else if (key === 'columns' && typeof value !== 'function') {
      checkLimit('columns', Array.isArray(value) ? value.length : 0, key);
      checkList(key, value, grid);
    } else if (Object.hasOwn(CHOICES, key) && !CHOICES[key].includes(value)) {
      throw badValue(key, value, `one of "${CHOICES[key].join('", "')}"`);
    } else if (IS_COUNT.test(key)) {
      if (!(value >= 0 && Math.floor(value) === value)) throw badValue(key, value, 'a whole number from 0');
      if (/^(start|min)/.test(key)) checkLimit(key.endsWith('Rows') ? 'rows' : 'columns', value, key);
    } else if ((key === 'cells' || isHookName(key)) && ![value].flat().every((one) => typeof one === 'function')) {
      throw badValue(key, value, 'a function');
    }
  }
}
