import type { CellRange } from '../../kit/index.js';
import { pressedCell, watchLongPress } from './long-press.js';
import { MenuPlugin } from './menu-plugin.js';
import type { MenuItem, MenuSettings, MenuSubject } from './types.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /**
     * A menu on a right click, a long press, Shift+F10 and the Menu key. Left unset, only a long press has one, to copy,
     * paste, fill and undo. With `false` there is none.
     */
    contextMenu?: MenuSettings;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** The context menu is gathering its default items. Add to `items`, or change them. */
    afterContextMenuDefaultOptions: (options: { items: MenuItem[] }) => void;
    /** The settings have chosen these items for the context menu. The list may be changed. */
    beforeContextMenuSetItems: (items: MenuItem[]) => void;
    /** The context menu is about to open. */
    beforeContextMenuShow: (plugin: ContextMenu) => Veto;
    /** The context menu opened. */
    afterContextMenuShow: (plugin: ContextMenu) => void;
    /** A menu is about to align cells, with a class such as `htLeft`. `classesBefore` go by row and column. */
    beforeCellAlignment: (
      classesBefore: Record<number, (string | undefined)[]>,
      ranges: CellRange[],
      direction: 'horizontal' | 'vertical',
      className: string,
    ) => Veto;
    /** The context menu closed. */
    afterContextMenuHide: (plugin: ContextMenu) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    contextMenu: ContextMenu;
  }
}

/** The menu of the selected cells. */
export class ContextMenu extends MenuPlugin {
  static readonly PLUGIN_KEY = 'contextMenu';
  static override PLUGIN_PRIORITY = 110;

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    const { signal } = this;
    this.openOn([['Shift', 'F10'], ['ContextMenu']]);
    kit.frame.addEventListener('contextmenu', (event) => this.#openerFor(event)?.(), { signal });
    watchLongPress(this.hot, signal, (press) => this.#openerFor(press));
  }

  /** @internal */
  protected subject(): MenuSubject {
    return { hot: this.hot, kind: 'Context', row: -1, col: -1, ...this.hot.getSelectedRangeLast()?.highlight };
  }

  #openerFor(press: MouseEvent): (() => void) | undefined {
    const cell = pressedCell(this.hot, press);
    if (!cell) return;
    return () => {
      press.preventDefault();
      this.openFor({ ...this.subject(), row: cell.row, col: cell.col }, press);
    };
  }
}
