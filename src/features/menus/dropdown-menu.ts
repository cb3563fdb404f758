import { clamp, createElement } from '../../kit/index.js';
import buttonStyles from '../header-button.css?inline';
import css from './button.css?inline';
import { MenuPlugin } from './menu-plugin.js';
import type { MenuItem, MenuSettings, MenuSubject } from './types.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** A menu for each column, on a button in its header and on Alt+Down. @default false */
    dropdownMenu?: MenuSettings;
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** The column menu is gathering its default items. Add to `items`, or change them. */
    afterDropdownMenuDefaultOptions: (options: { items: MenuItem[] }) => void;
    /** The settings have chosen these items for the column menu. The list may be changed. */
    beforeDropdownMenuSetItems: (items: MenuItem[]) => void;
    /** The column menu is about to open. */
    beforeDropdownMenuShow: (plugin: DropdownMenu) => Veto;
    /** The column menu opened. */
    afterDropdownMenuShow: (plugin: DropdownMenu) => void;
    /** The column menu closed. */
    afterDropdownMenuHide: (plugin: DropdownMenu) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    dropdownMenu: DropdownMenu;
  }
}

let titles = 0;

/** The menu of one column. */
export class DropdownMenu extends MenuPlugin {
  static readonly PLUGIN_KEY = 'dropdownMenu';
  static override PLUGIN_PRIORITY = 130;
  /** The column that the menu is for, or was for last. It is known even when a filter leaves no cell to select. */
  column = 0;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot, signal } = this;
    const { kit } = hot;
    kit.addStyles(buttonStyles);
    kit.addStyles(css);
    this.openOn([['Alt', 'ArrowDown']]);
    this.addHook('afterGetColHeader', (col, th) => {
      if (col < 0) return;
      const button = Object.assign(createElement(th, 'button', 'changeType'), { type: 'button' });
      button.ariaLabel = kit.phrase('Column menu');
      button.part.add('menu-button');
      button.ariaHasPopup = 'menu';
      button.tabIndex = -1;
      th.firstElementChild?.append(button);
      // Else the button's name would be read out with every cell of the column.
      const title = th.querySelector('.colHeader');
      if (title) th.setAttribute('aria-labelledby', (title.id ||= `ht-title-${++titles}`));
    });

    // The press is the button's alone: it must not select, sort or move the column.
    const onButton = (event: Event): void => {
      const col = kit.cellOf(event)?.col;
      if (col === undefined || !(event.target as Element).matches('.changeType')) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type !== 'click') return;
      if (this.isOpened()) return this.close();
      hot.selectColumns((this.column = col));
      this.open();
    };
    for (const type of ['mousedown', 'click']) kit.frame.addEventListener(type, onButton, { capture: true, signal });
  }

  /** @internal */
  protected subject(): MenuSubject {
    const { hot } = this;
    const col = hot.getSelectedRangeLast()?.highlight.col ?? this.column;
    return { hot, kind: 'Dropdown', row: -1, col: (this.column = clamp(col, 0, hot.countCols() - 1)) };
  }
}
