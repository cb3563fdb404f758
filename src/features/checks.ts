// Checks of settings that several features share.
import { badValue, sequence, type Grid } from '../kit/index.js';

/** Gives `list` back, or throws unless it is a list of indexes. */
export function checkIndexes(name: string, list: unknown): number[] {
  if (Array.isArray(list) && list.every((index) => Number.isInteger(index) && index >= 0)) return list as number[];
  throw badValue(name, list, 'a list of indexes');
}

/** Whether a setting is on for the whole grid, or for any column. */
export function isOnForAnyColumn(hot: Grid, key: string): boolean {
  const { kit } = hot;
  const columns = sequence(0, kit.cols.sourceCount).map((sourceCol) => kit.columnProperties(sourceCol));
  return [hot.getSettings(), ...columns].some((settings) => settings[key]);
}

/** The settings that take rows from a server. */
export const SOURCE_KEYS = ['dataSource', 'api'];

/** Throws if the rows come from a server, since the setting `name` needs all of them at hand. */
export function checkHasAllRows(hot: Grid, name: string): void {
  const key = SOURCE_KEYS.find((one) => hot.getSettings()[one]);
  if (key) throw new Error(`hot-grid: ${name} cannot be used with ${key}, since it needs all the rows.`);
}
