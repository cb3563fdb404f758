import { BasePlugin, isWorkedByTouch, pathWithin } from '../../kit/index.js';
import { pressedCell, watchLongPress } from './long-press.js';
import type { Menu } from './menu.js';

/** Links and pictures have the browser's own menu, and a button or a slider may be held on purpose. */
const KEEP_THEIR_PRESS = 'a[href],img,button,select,input:not([type=checkbox]),[draggable=true]';

/** A grid that says nothing of `contextMenu` still has keys to copy, paste, fill and undo. A long press gives those. */
export class TouchMenu extends BasePlugin {
  static readonly PLUGIN_KEY = 'touchMenu';
  static override PLUGIN_PRIORITY = 120;
  static override SETTING_KEYS = false;
  #menu: Menu | undefined;

  override isEnabled(): boolean {
    return this.hot.getSettings().contextMenu == null;
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot, signal } = this;
    const { frame } = hot.kit;
    watchLongPress(hot, signal, (press) => this.#openerFor(press));
    frame.addEventListener('contextmenu', (event) => isWorkedByTouch(frame) && this.#openerFor(event)?.(), { signal });
    this.onDisable(() => this.#menu?.close());
  }

  #openerFor(press: MouseEvent): (() => void) | undefined {
    const { hot, signal } = this;
    const cell = pressedCell(hot, press);
    if (!cell || pathWithin(press, hot.kit.frame).some((element) => element.matches(KEEP_THEIR_PRESS))) return;
    return () => {
      press.preventDefault();
      import('./menu.js')
        .then(({ Menu }) => {
          if (signal.aborted) return;
          this.#menu?.close();
          this.#menu = new Menu({ hot, kind: 'Context', row: cell.row, col: cell.col, isStandIn: true });
          this.#menu.open(press, []);
        })
        .catch((error: unknown) => hot.kit.report(error));
    };
  }
}
