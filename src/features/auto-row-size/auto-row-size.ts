import { BasePlugin } from '../../kit/index.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Wraps text, and gives each row the height of its content. @default false */
    autoRowSize?: boolean | object;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    autoRowSize: AutoRowSize;
  }
}

/** Rows are measured as they are drawn, and again whenever their content changes size. */
export class AutoRowSize extends BasePlugin {
  static readonly PLUGIN_KEY = 'autoRowSize';
  static override PLUGIN_PRIORITY = 20;

  override enablePlugin(): void {
    super.enablePlugin();
    this.hot.kit.setRowsGrow(true);
    this.onDisable(() => this.hot.kit.setRowsGrow(false));
  }

  /** An estimate until the row has been drawn. */
  getRowHeight(row: number): number {
    return this.hot.getRowHeight(row);
  }

  /** Forgets all heights, and measures the drawn rows again. */
  recalculateAllRowsHeight(): void {
    this.hot.kit.resize();
  }
}
