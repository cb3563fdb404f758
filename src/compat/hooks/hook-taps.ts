import type { Hooks } from '../../kit/index.js';
import type { HookAdapter } from '../../model/hooks.js';

/** The source of a write whose caller named none. Each hook gets what Handsontable gave it then. */
export const UNNAMED_SOURCE = '';
const SOURCE_POSITIONS: Partial<Record<keyof Hooks, number>> = {
  beforeChange: 1,
  afterChange: 1,
  beforeValidate: 3,
  afterValidate: 4,
};
/** Handsontable called every listener with this many arguments, and tests of code written for it expect them. */
const ARGUMENT_COUNT = 6;

interface Tap {
  read(values: never): void;
  isNeeded?(): boolean;
}

function toHandsontableArguments(name: keyof Hooks, values: unknown[]): void {
  const position = SOURCE_POSITIONS[name];
  if (position && values[position] === UNNAMED_SOURCE) values[position] = name.endsWith('Change') ? 'edit' : undefined;
  // The third argument says whether the sort can be done.
  if (name.endsWith('ColumnSort')) values[2] ??= true;
  while (values.length < ARGUMENT_COUNT) values.push(undefined);
}

/** Stands between one engine and its listeners, and gives them the arguments that Handsontable did. */
export class HookTaps implements HookAdapter {
  readonly #taps = new Map<string, Tap>();

  adapt(name: keyof Hooks, values: unknown[]): void {
    this.#taps.get(name)?.read(values as never);
    toHandsontableArguments(name, values);
  }

  needs(name: string): boolean {
    return Boolean(this.#taps.get(name)?.isNeeded?.());
  }

  /**
   * `read` gets a hook's arguments before any listener does, and may change them. The engine skips a costly hook that
   * has no listener, unless `isNeeded` says otherwise. A hook has one tap.
   */
  set<Name extends keyof Hooks>(
    name: Name,
    read: (values: Parameters<Hooks[Name]>) => void,
    isNeeded?: () => boolean,
  ): void {
    this.#taps.set(name, { read, isNeeded });
  }
}
