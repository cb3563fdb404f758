import { BasePlugin } from '../../kit/index.js';
import type { Menu } from './menu.js';
import type { MenuPosition, MenuSubject } from './types.js';

type MenuCode = typeof import('./menu.js');

let code: MenuCode | undefined;

/** What the context menu and the column menu share. The menu itself starts to load when one is turned on. */
export abstract class MenuPlugin extends BasePlugin {
  #menu: Menu | undefined;
  /** The keys pressed since a menu was asked for, while its code is still on the way. */
  #earlyKeys: KeyboardEvent[] | undefined;

  /** @internal What the menu is about when it is opened for the selection. */
  protected abstract subject(): MenuSubject;

  override enablePlugin(): void {
    super.enablePlugin();
    void this.withCode(() => {});
    this.onDisable(() => this.close());
    this.addHook('beforeKeyDown', (event) => {
      if (!this.#earlyKeys?.push(event)) return;
      event.preventDefault();
      return false;
    });
  }

  /** The settings are read each time the menu opens, so an open one can stay. */
  override updatePlugin(): void {}

  /** Whether the menu is open. */
  isOpened(): boolean {
    return this.#menu?.isOpen ?? false;
  }

  /** Opens the menu for the selection, at a point of the window or beside the selection. */
  open(position?: MenuPosition): void {
    this.openFor(this.subject(), position);
  }

  /** Closes the menu and its submenus. */
  close(): void {
    this.#earlyKeys = undefined;
    this.#menu?.close();
  }

  /**
   * Runs an item, such as `'remove_row'` or `'alignment:left'`, unless it is disabled or hidden. It runs at once, or
   * as soon as the menu's code has loaded.
   */
  executeCommand(key: string): Promise<void> {
    return this.withCode(({ executeCommand }) => executeCommand(this.subject(), key));
  }

  /** @internal An empty table has a menu too. */
  protected openOn(keys: string[][]): void {
    this.addShortcuts([{ keys, withoutSelection: true, callback: () => (this.open(), false) }]);
  }

  /** @internal */
  protected openFor(subject: MenuSubject, position?: MenuPosition): void {
    this.close();
    if (!this.enabled || !this.hot.kit.finishEditing()) return;
    const keys = (this.#earlyKeys = []);
    void this.withCode(({ Menu }) => {
      if (keys !== this.#earlyKeys) return;
      this.#earlyKeys = undefined;
      (this.#menu = new Menu(subject)).open(position, keys);
    });
  }

  /** @internal */
  protected async withCode(work: (code: MenuCode) => void): Promise<void> {
    try {
      work((code ??= await import('./menu.js')));
    } catch (error) {
      this.#earlyKeys = undefined;
      this.hot.kit.report(error);
    }
  }
}
