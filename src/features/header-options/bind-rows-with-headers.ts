import { BasePlugin } from '../../kit/index.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Numbers each row by its place in the data, so that the number goes along in a sort or a move. @default false */
    bindRowsWithHeaders?: boolean;
  }
}

/** Keeps row numbers with their records. */
export class BindRowsWithHeaders extends BasePlugin {
  static readonly PLUGIN_KEY = 'bindRowsWithHeaders';
  static override PLUGIN_PRIORITY = 197;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    this.addHook('modifyRowHeader', (row) => {
      const { rowHeaders, formulas } = hot.getSettings();
      // A list or a function of headers is asked by source row already, and formulas number the rows so themselves.
      return rowHeaders === true && !formulas ? hot.kit.rows.toSource(row) : row;
    });
  }
}
