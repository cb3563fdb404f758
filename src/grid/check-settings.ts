import type { GridSettings } from '../api/settings.js';
import { checkCellSettings } from '../cells/registries.js';
import { badValue, checkIndex } from '../model/basics/errors.js';
import { isHookName } from '../model/hooks.js';
import { checkLimit } from '../model/basics/limits.js';
import { checkTable } from '../model/records/records.js';

const CHOICES: Record<string, string[]> = {
  stretchH: ['none', 'last', 'all'],
  layoutDirection: ['inherit', 'ltr', 'rtl'],
  selectionMode: ['single', 'range', 'multiple'],
  theme: ['light', 'dark', 'auto'],
};
const AGGREGATES = ['sum', 'avg', 'min', 'max', 'count'];
const IS_COUNT = /^(start|min|minSpare|max)(Rows|Cols)$|^fixed(Rows|Columns)(Top|Bottom|Start|Left|End)$/;

function checkProp(name: string, prop: unknown): void {
  if (prop != null && !['string', 'number', 'function'].includes(typeof prop)) {
    throw badValue(name, prop, 'an index, a key or a function');
  }
}

/** It is checked here, and not by the features that use it, so that bad columns are refused whole. */
function checkAggregate(name: string, aggregate: unknown): void {
  if (aggregate && typeof aggregate !== 'function' && !AGGREGATES.includes(aggregate as string)) {
    throw badValue(name, aggregate, `a function or one of "${AGGREGATES.join('", "')}"`);
  }
}

/** Throws unless `entry` can be the settings of a column or a cell. */
export function checkEntry(name: string, entry: unknown, grid: GridSettings): void {
  if (typeof entry !== 'object' || !entry) throw badValue(name, entry, 'an object');
  checkCellSettings(entry as GridSettings, `${name}.`, grid);
  checkProp(`${name}.data`, (entry as GridSettings).data);
  checkAggregate(`${name}.aggregate`, (entry as GridSettings).aggregate);
}

function checkList(name: 'cell' | 'columns', list: unknown, grid: GridSettings): void {
  if (!Array.isArray(list)) throw badValue(name, list, 'an array');
  list.forEach((entry: GridSettings, index) => {
    if (name === 'columns' && entry == null) return;
    checkEntry(`${name}[${index}]`, entry, grid);
    if (name === 'cell') for (const key of ['row', 'col']) checkIndex(`cell[${index}].${key}`, entry[key]);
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
    else if (key === 'rowId') checkProp(key, value);
    else if (key === 'aggregate') checkAggregate(key, value);
    else if (key === 'cell') checkList(key, value, grid);
    else if (key === 'columns' && typeof value !== 'function') {
      checkLimit('columns', Array.isArray(value) ? value.length : 0, key);
      checkList(key, value, grid);
    } else if (Object.hasOwn(CHOICES, key) && !CHOICES[key].includes(value)) {
      throw badValue(key, value, `one of "${CHOICES[key].join('", "')}"`);
    } else if (IS_COUNT.test(key)) {
      if (!(value >= 0 && Math.floor(value) === value)) throw badValue(key, value, 'a whole number from 0');
      if (/^(start|min)/.test(key)) checkLimit(key.endsWith('Rows') ? 'rows' : 'columns', value, key);
    } else if (key === 'dataSchema' && Object(value) !== value) {
      throw badValue(key, value, 'an object, an array or a function');
    } else if (key === 'cells' && typeof value !== 'function') {
      throw badValue(key, value, 'a function');
    } else if (isHookName(key) && ![value].flat().every((one) => typeof one === 'function')) {
      throw badValue(key, value, 'a function');
    }
  }
}
