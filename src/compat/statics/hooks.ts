import type { Grid, Hooks } from '../../kit/index.js';
import { globalHooks } from '../../model/hooks.js';
import { registeredHooks } from '../hooks/hook-names.js';
import { warnIfUnsupported } from '../../grid/unsupported.js';

type Listeners<Name extends keyof Hooks> = Hooks[Name] | Hooks[Name][];

function addGlobal<Name extends keyof Hooks>(name: Name, listeners: Listeners<Name>, once: boolean): void {
  warnIfUnsupported(name);
  for (const listener of [listeners].flat()) globalHooks.add(name, listener, once);
}

/** `Handsontable.hooks`: listeners for every grid, or with `hot` for that one. */
export const hooks = {
  add<Name extends keyof Hooks>(name: Name, listener: Listeners<Name>, hot?: Grid | null): void {
    if (hot) hot.addHook(name, listener);
    else addGlobal(name, listener, false);
  },
  once<Name extends keyof Hooks>(name: Name, listener: Listeners<Name>, hot?: Grid | null): void {
    if (hot) hot.addHookOnce(name, listener);
    else addGlobal(name, listener, true);
  },
  remove<Name extends keyof Hooks>(name: Name, listener: Hooks[Name], hot?: Grid | null): void {
    if (hot) hot.removeHook(name, listener);
    else globalHooks.remove(name, listener);
  },
  has: (name: keyof Hooks, hot?: Grid | null): boolean => (hot ? hot.hasHook(name) : globalHooks.has(name)),
  run<Name extends keyof Hooks>(hot: Grid, name: Name, ...values: Parameters<Hooks[Name]>): Parameters<Hooks[Name]>[0] {
    return hot.runHooks(name, ...values);
  },
  /** Any name can be a hook. A registered one can also be given as a setting. */
  register: (name: string): void => void registeredHooks.add(name),
  deregister: (name: string): void => void registeredHooks.delete(name),
  isRegistered: (name: string): boolean => registeredHooks.has(name),
  getRegistered: (): string[] => [...registeredHooks],
};
