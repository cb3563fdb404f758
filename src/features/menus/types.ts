import type { CellCoords, Grid } from '../../kit/index.js';

/** The ranges that a command acts on, each from its first corner to its last. */
export type MenuSelection = { start: CellCoords; end: CellCoords }[];

export type MenuCallback = (this: Grid, key: string, selection: MenuSelection, event?: Event) => void;

export interface MenuItem {
  /** Names it for `executeCommand` and for lists of keys. The key of a built-in item takes that item as a base. */
  key?: string;
  /** Its text. `'---------'` makes it a separator. */
  name?: string | ((this: Grid) => string);
  /** Runs after the menu has closed. */
  callback?: MenuCallback;
  /** @default false */
  disabled?: boolean | ((this: Grid) => boolean);
  /** @default false */
  hidden?: boolean | ((this: Grid) => boolean);
  /** Makes it an item with a tick, and says whether that is set. */
  checked?: boolean | ((this: Grid) => boolean);
  submenu?: { items: MenuItems };
  /** Draws it in place of `name`, each time the menu opens: fill `wrapper`, or return an element. */
  renderer?(hot: Grid, wrapper: HTMLElement, row: number, col: number): HTMLElement | void;
  /** `false` makes it a panel, which keeps its own keys and clicks and is reached by Tab. @default true */
  isCommand?: boolean;
}

/** A list of keys and items, or items by their keys. `'---------'` is a separator. */
export type MenuItems = readonly (string | MenuItem)[] | Record<string, string | MenuItem>;

/** `true` for the default items, a list of items, or an object whose `callback` hears of every command. */
export type MenuSettings = boolean | readonly (string | MenuItem)[] | { items?: MenuItems; callback?: MenuCallback };

/** A point of the window. */
export type MenuPosition = { left: number; top: number } | { clientX: number; clientY: number };

/** What a menu is about. */
export interface MenuSubject {
  hot: Grid;
  kind: 'Context' | 'Dropdown';
  /** It stands in for a context menu that the grid does not have, so neither its hooks nor its setting apply. */
  isStandIn?: boolean;
  /** The cell that it was opened on. A header has -1. */
  row: number;
  col: number;
}
