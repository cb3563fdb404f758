import { badValue, sequence, type DataSource, type Grid, type GridSettings, type Renderer } from '../../kit/index.js';
import { httpSource } from '../../source/http-source.js';
import { isInSource } from './criteria.js';

declare module '../../api/settings.js' {
  interface GridSettings<Row> {
    /** Fetches the rows as they come into view, in place of `data`. Another object starts afresh, so keep it the same. */
    dataSource?: DataSource<Row>;
    /** The URL of a data source. It is short for `dataSource: httpSource(url)`. */
    api?: string;
  }
  interface CellSettings {
    /** Draws the cells of a row that has not come from the `dataSource` yet. */
    loadingRenderer?: Renderer;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** The number of changes that the `dataSource` has not saved is another than before. */
    afterPendingChange: (pending: number) => void;
  }
}

/** These need every record at hand. */
const NEED_AN_ARRAY = [
  'treeData',
  'nestedRows',
  'detailRenderer',
  'manualRowMove',
  'minRows',
  'minSpareRows',
  'formulas',
];

export function sourceIn({ dataSource, api }: GridSettings): DataSource {
  if (dataSource) {
    if (typeof dataSource.getRows !== 'function') throw badValue('dataSource', dataSource, 'an object with getRows');
    return dataSource;
  }
  if (typeof api !== 'string') throw badValue('api', api, 'a URL');
  return httpSource(api);
}

/** What in the settings cannot work under a data source, as sentences. */
export function objectionsTo(hot: Grid): string[] {
  const settings = hot.getSettings();
  const names = NEED_AN_ARRAY.filter((name) => settings[name]);
  if (settings.data?.length) names.push('data');
  if (settings.dataSource && settings.api) names.push('api');
  const columns = sequence(0, hot.kit.cols.sourceCount).map((sourceCol) => hot.kit.columnProperties(sourceCol));
  if (columns.some(({ aggregate }) => typeof aggregate === 'function')) names.push('an aggregate that is a function');
  if (columns.some((column) => column.aggregate && !isInSource(column)))
    names.push('an aggregate of a formula or an accessor');
  return names.map((name) => `hot-grid: ${name} cannot be used together with dataSource.`);
}
