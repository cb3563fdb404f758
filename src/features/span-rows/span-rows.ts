import { BasePlugin, type RowData } from '../../kit/index.js';
import { isOnForAnyColumn } from '../checks.js';
import { Runs } from './runs.js';

declare module '../../api/settings.js' {
  interface CellSettings {
    /**
     * On a column, draws equal values of neighbouring rows as one cell. Blanks stay apart. A function gets the records of
     * two such rows, and says whether they may be joined. @default false
     */
    spanRows?: boolean | ((above: RowData, below: RowData) => boolean);
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    spanRows: SpanRows;
  }
}

/** Joins equal neighbours in a column. Each record keeps its value, and an edit of the joined cell goes to them all. */
export class SpanRows extends BasePlugin {
  static readonly PLUGIN_KEY = 'spanRows';
  static override PLUGIN_PRIORITY = 176;
  static override SETTING_KEYS = ['spanRows', 'columns'];

  override isEnabled(): boolean {
    return isOnForAnyColumn(this.hot, 'spanRows');
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    const runs = new Runs(this.hot);
    const spans = kit.spans.provide(runs);
    const onChange = (): void => {
      runs.forget();
      spans.changed();
    };
    this.onDisable(kit.values.onChange(onChange));
    // The app may have changed its records in place.
    this.addHook('beforeRender', () => runs.forget());
    this.onDisable(kit.rows.onChange(onChange));
    this.onDisable(kit.cols.onChange(onChange));
    this.onDisable(() => spans.remove());
  }
}
