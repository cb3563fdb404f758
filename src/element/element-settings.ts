import type { RowData } from '../api/data.js';
import type { ColumnSettings, GridSettings } from '../api/settings.js';
import type { Grid } from '../grid/grid.js';
import { propsToShow } from '../model/records/shape.js';
import type { FileColumns } from './files/file-columns.js';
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

/**
 * People change these from inside the grid, by searching and by freezing columns. Frameworks assign all the settings
 * whenever one changes, so these are passed on only when they are new.
 */
function isSetByPeople(key: string, { manualColumnFreeze }: GridSettings): boolean {
  if (key === 'fixedColumnsStart' || key === 'fixedColumnsLeft') return Boolean(manualColumnFreeze);
  return key === 'quickFilter';
}

/** Merges all the ways in which an element is given settings, and works out what is new in them. */
export class ElementSettings extends SettingsFeed {
  /** Data that was assigned and that the grid has not been given yet. */
  newData: readonly RowData[] | undefined;
  /** The columns of the file that is shown. They last until data of another shape comes. */
  fileColumns: FileColumns | undefined;
  /** The settings as they were last given, before a file added to them. */
  given: GridSettings = {};
  /** False for a grid that finds its columns in its own way. */
  infersColumns = true;
  readonly #inferred = new WeakSet<object>();

  changesIn({ declared, settings = {}, columns, assigned }: Given, hot: Grid | undefined): GridSettings {
    let given: GridSettings = { ...declared, ...settings, ...(columns && { columns }) };
    const arriving = this.newData ?? (given.data === this.given.data ? undefined : given.data);
    if (arriving && !this.fileColumns?.fit(arriving)) this.fileColumns = undefined;
    this.given = given;
    if (this.fileColumns) given = this.fileColumns.mergeInto(given);
    const forced = Object.keys(assigned.has('settings') ? { ...settings } : {}).filter(
      (key) => key !== 'data' && !isSetByPeople(key, given),
    );
    if (assigned.has('columns')) forced.push('columns');
    const changes = this.take(given, forced);
    if (this.newData !== undefined) changes.data = this.newData;
    this.newData = undefined;

    const data = changes.data ?? hot?.data;
    const mayChangeColumns = 'columns' in changes || 'colHeaders' in changes || Boolean(changes.data?.length);
    if (given.columns || !Array.isArray(data) || !mayChangeColumns) return changes;
    return { ...changes, ...this.columnsFor(data, 'columns' in changes ? undefined : hot) };
  }

  /** Throws if `data` would replace the inferred columns by too many, while the grid still has what it had. */
  checkColumnsFor(data: readonly RowData[], hot: Grid): void {
    const settings = hot.getSettings();
    if (settings.columns && this.#inferred.has(settings.columns)) propsToShow(data, settings);
  }

  /** The setting that infers columns from `data`. There is none if the engine has columns from elsewhere. */
  columnsFor(data: readonly RowData[], hot: Grid | undefined): GridSettings {
    const present = hot?.getSettings().columns as ColumnSettings[] | undefined;
    if (!this.infersColumns || (present && !this.#inferred.has(present))) return {};
    const columns = inferColumns(data, this.given, present);
    if (columns) this.#inferred.add(columns);
    return { columns };
  }
}
