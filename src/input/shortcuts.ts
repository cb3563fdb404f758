export interface Shortcut {
  /** Each entry is one way to press it, such as `['Control', 'k']`. `'Control/Meta'` stands for either key. */
  keys: readonly (readonly string[])[];
  /** Returning `false` keeps the key from all older shortcuts, the grid's own included, and from the browser. */
  callback(event: KeyboardEvent): unknown;
  runOnlyIf?(event: KeyboardEvent): boolean;
  /** Whether it also works while no cell is selected, as in an empty table. @default false */
  withoutSelection?: boolean;
  /** A name to remove it by. */
  group?: string;
  /** @default true */
  preventDefault?: boolean;
  /** @default false */
  stopPropagation?: boolean;
}

const SPELLINGS: Record<string, string> = {
  ' ': 'space',
  ctrl: 'control',
  cmd: 'meta',
  command: 'meta',
  option: 'alt',
  esc: 'escape',
  del: 'delete',
  up: 'arrowup',
  down: 'arrowdown',
  left: 'arrowleft',
  right: 'arrowright',
};

const MODIFIERS = ['shift', 'control', 'alt', 'meta', 'control/meta'];

const spell = (key: string): string => SPELLINGS[key.toLowerCase()] ?? key.toLowerCase();

/** Whether a key event is this combination, with no other modifier held. */
export function isPressed(event: KeyboardEvent, combination: readonly string[]): boolean {
  const { ctrlKey, metaKey, altKey, shiftKey, key = '', code } = event;
  const keys = combination.map(spell);
  // On a layout without Latin letters, Ctrl+Z is still the key in Z's place.
  const isForeignLetter = (ctrlKey || metaKey) && key.charCodeAt(0) > 127 && code.startsWith('Key');
  const mainKeys = keys.filter((one) => !MODIFIERS.includes(one));
  if (!(mainKeys.length ? mainKeys : keys).includes(spell(isForeignLetter ? code.slice(3) : key))) return false;

  // Whether a sign or a digit needs Shift depends on the layout.
  const isSign = key.length === 1 && key !== ' ' && key.toLowerCase() === key.toUpperCase();
  const hasCommand = keys.includes('control/meta')
    ? ctrlKey !== metaKey
    : ctrlKey === keys.includes('control') && metaKey === keys.includes('meta');
  return hasCommand && altKey === keys.includes('alt') && (shiftKey === keys.includes('shift') || (isSign && shiftKey));
}

/** The shortcuts of one state of the grid. The newest run first. */
export class ShortcutContext {
  #shortcuts: readonly Shortcut[] = [];
  #makeBuiltIn: (() => Shortcut[]) | undefined;
  #builtIn: readonly Shortcut[] | undefined;

  /** @internal The grid's own shortcuts run after all others. They are made when the first key is pressed. */
  setBuiltIn(make: () => Shortcut[]): void {
    this.#makeBuiltIn = make;
  }

  /** Returns a function that removes it. */
  addShortcut(shortcut: Shortcut): () => void {
    return this.addShortcuts([shortcut]);
  }

  /** Each takes what it leaves unset from `shared`. Returns a function that removes them. */
  addShortcuts(shortcuts: readonly Shortcut[], shared: Partial<Shortcut> = {}): () => void {
    const added = shortcuts.map((shortcut) => ({ ...shared, ...shortcut }));
    this.#shortcuts = [...added, ...this.#shortcuts];
    return () => (this.#shortcuts = this.#shortcuts.filter((shortcut) => !added.includes(shortcut)));
  }

  removeShortcutsByGroup(group: string): void {
    this.#shortcuts = this.#shortcuts.filter((shortcut) => shortcut.group !== group);
  }

  /** The shortcuts that have exactly this combination. */
  getShortcuts(combination: readonly string[]): Shortcut[] {
    const nameOf = (keys: readonly string[]): string => keys.map(spell).sort().join();
    return this.#all.filter(({ keys }) => keys.some((one) => nameOf(one) === nameOf(combination)));
  }

  /** @internal Returns whether a shortcut kept the key to itself. */
  run(event: KeyboardEvent, hasSelection = true): boolean {
    for (const shortcut of this.#all) {
      if (!hasSelection && !shortcut.withoutSelection) continue;
      if (!shortcut.keys.some((keys) => isPressed(event, keys)) || shortcut.runOnlyIf?.(event) === false) continue;
      const isTaken = shortcut.callback(event) === false;
      if (isTaken || shortcut.preventDefault !== false) event.preventDefault();
      if (shortcut.stopPropagation) event.stopPropagation();
      if (isTaken) return true;
    }
    return false;
  }

  get #all(): Shortcut[] {
    this.#builtIn ??= this.#makeBuiltIn?.() ?? [];
    return [...this.#shortcuts, ...this.#builtIn];
  }
}

export class ShortcutManager {
  readonly #contexts = { grid: new ShortcutContext(), editor: new ShortcutContext() };

  /** `'grid'` is live while a cell is selected, and `'editor'` while an editor is open. */
  getContext(name: 'grid' | 'editor'): ShortcutContext {
    return this.#contexts[name];
  }
}
