import type { RowData } from '../api/data.js';
import type { GridSettings } from '../api/settings.js';
import { inferColumns } from './infer-columns.js';
import { SettingsFeed } from './settings-feed.js';

export interface Given {
  /** From attributes and children. */
  declared: GridSettings;
  settings: GridSettings | undefined;
  columns: GridSettings['columns'];
  /** The properties that were assigned since the last time, and so may have been changed in place. */
  assigned: { has(name: string): boolean };
}

/** Merges all the ways in which an element is given settings, and works out what is new in them. */
export class ElementSettings extends SettingsFeed {
  /** Data that was assigned and that the grid has not been given yet. */
  newData: readonly RowData[] | undefined;

  changesIn({ declared, settings = {}, columns, assigned }: Given, presentData: RowData[] | undefined): GridSettings {
    const given: GridSettings = { ...declared, ...settings, ...(columns && { columns }) };
    const forced = Object.keys(assigned.has('settings') ? { ...settings } : {}).filter((key) => key !== 'data');
    if (assigned.has('columns')) forced.push('columns');
    const changes = this.take(given, forced);
    if (this.newData !== undefined) changes.data = this.newData;
    this.newData = undefined;

    const data = changes.data ?? presentData;
    const mayChangeColumns = 'columns' in changes || 'colHeaders' in changes || Boolean(changes.data?.length);
    if (!given.columns && Array.isArray(data) && mayChangeColumns) changes.columns = inferColumns(data, given);
    return changes;
  }
}
