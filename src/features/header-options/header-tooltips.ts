import { BasePlugin, setAttribute } from '../../kit/index.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Gives headers their text as a `title`: those of `rows`, of `columns`, or `onlyTrimmed` ones. @default false */
    headerTooltips?: boolean | { rows?: boolean; columns?: boolean; onlyTrimmed?: boolean };
  }
}

/** A header gets its `title` when the pointer comes to it, since only then is it worth measuring. */
export class HeaderTooltips extends BasePlugin {
  static readonly PLUGIN_KEY = 'headerTooltips';
  static override PLUGIN_PRIORITY = 196;

  override enablePlugin(): void {
    super.enablePlugin();
    const { headerTooltips } = this.hot.getSettings();
    const { rows = true, columns = true, onlyTrimmed = false } = Object(headerTooltips);
    this.addHook('afterOnCellMouseOver', (_event, { row, col }, th) => {
      const isWanted = row < 0 ? columns && col >= 0 : rows && col < 0;
      if (!isWanted) return;
      const label = th.querySelector('.colHeader') ?? th;
      const text = row === -1 ? this.hot.kit.describeColumn(col) : label.textContent;
      const isTrimmed = label.scrollWidth > label.clientWidth;
      setAttribute(th, 'title', text && (isTrimmed || !onlyTrimmed) ? text : undefined);
    });
  }
}
