import { badValue, type Grid } from '../../kit/index.js';
import { builtInItems } from './built-in-items.js';
import { defaultKeys, filterFirst } from './default-items.js';
import { selectionOf } from './selection.js';
import type { MenuCallback, MenuItem, MenuItems, MenuSelection, MenuSubject } from './types.js';

const SEPARATOR = '---------';

export const isSeparator = ({ key, name }: MenuItem): boolean => name === SEPARATOR || key === SEPARATOR;

/** The items of one menu for one selection: the built-in ones, what hooks add, and what the settings choose. */
export class Commands {
  readonly items: MenuItem[];
  /** Whether the settings leave the choice of items to the grid. */
  readonly isDefault: boolean;
  readonly #hot: Grid;
  readonly #settingName: 'contextMenu' | 'dropdownMenu';
  readonly #selection: MenuSelection;
  readonly #known: Map<string | undefined, MenuItem>;
  readonly #onAny: MenuCallback | undefined;

  constructor(subject: MenuSubject) {
    const { hot, kind, isStandIn } = subject;
    this.#hot = hot;
    this.#settingName = kind === 'Context' ? 'contextMenu' : 'dropdownMenu';
    this.#selection = selectionOf(subject);
    this.#known = new Map(builtInItems(subject, this.#selection).map((item) => [item.key, item]));
    const keys = defaultKeys(subject).flatMap((group) => [...group, SEPARATOR]);
    const defaults = { items: this.#resolve(keys) };
    // `runHooks` would hand the next listener whatever one returns, such as the length that `push` gives.
    if (!isStandIn) hot.hooksAllow(`after${kind}MenuDefaultOptions`, defaults);
    for (const item of defaults.items) if (item.key) this.#known.set(item.key, item);

    const setting = hot.getSettings()[this.#settingName];
    const { items, callback } = (Array.isArray(setting) ? { items: setting } : Object(setting)) as {
      items?: MenuItems;
      callback?: MenuCallback;
    };
    this.#onAny = callback;
    this.items = this.#resolve(items ?? defaults.items);
    if (!isStandIn) hot.hooksAllow(`before${kind}MenuSetItems`, this.items);
    this.isDefault = items === undefined;
    // Only now, so that hooks find each item by its key in one flat list.
    if (this.isDefault && kind === 'Dropdown') this.items = filterFirst(subject, this.items, { name: SEPARATOR });
  }

  /** The value of a member that may be given as a function. */
  read<Value>(member: Value | ((this: Grid) => Value)): Value {
    return typeof member === 'function' ? (member as () => Value).call(this.#hot) : member;
  }

  /** The items to draw: none that is hidden, and a separator only between two others. */
  shown(parent?: MenuItem): MenuItem[] {
    const items = (parent ? this.#children(parent) : this.items).filter((item) => !this.read(item.hidden));
    const spaced = items.filter((item, index) => !isSeparator(item) || (index > 0 && !isSeparator(items[index - 1])));
    return spaced.filter((item, index) => !isSeparator(item) || index < spaced.length - 1);
  }

  run(item: MenuItem, event?: Event): void {
    try {
      for (const callback of [item.callback, this.#onAny])
        callback?.call(this.#hot, item.key ?? '', this.#selection, event);
    } catch (error) {
      this.#hot.kit.report(error);
    }
  }

  /** Runs an item by its key. A built-in one need not be in the menu. */
  execute(key: string): void {
    const pathTo = (items: MenuItem[]): MenuItem[] | undefined => {
      for (const item of items) {
        const rest = item.key === key ? [] : pathTo(this.#children(item));
        if (rest) return [item, ...rest];
      }
    };
    const path = pathTo([...this.items, ...this.#known.values()]);
    if (!path) throw badValue('the command', key, `the key of an item of ${this.#settingName}`);
    if (!path.some((item) => this.read(item.hidden) || this.read(item.disabled))) this.run(path[path.length - 1]);
  }

  #children(item: MenuItem): MenuItem[] {
    return this.#resolve(item.submenu?.items ?? []);
  }

  /** An unknown key is reported and left out, so that the rest of the menu still works. */
  #resolve(items: MenuItems): MenuItem[] {
    return Object.entries(items).flatMap(([place, given]) => {
      const key = Array.isArray(items) ? (typeof given === 'string' ? given : given?.key) : place;
      if (given === SEPARATOR || key === SEPARATOR) return { name: SEPARATOR };
      const own = typeof given !== 'string' ? given : given === key ? {} : { name: given };
      const item = { ...this.#known.get(key), key, ...own };
      if (item.name !== undefined || item.renderer) return item;
      const keys = [...this.#known.keys()].join(', ');
      this.#hot.kit.report(
        badValue(`an item of ${this.#settingName}`, key ?? given, `given a name, or be one of ${keys}`),
      );
      return [];
    });
  }
}
