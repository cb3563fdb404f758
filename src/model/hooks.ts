import type { Hooks } from '../api/hooks.js';

export type HookName = keyof Hooks;
type Listener = (...values: never[]) => unknown;
type Callable = (...values: unknown[]) => unknown;

/** Whether a setting is a hook, going by its name. */
export function isHookName(key: string): key is HookName {
  return /^(before|after|modify)[A-Z]/.test(key);
}

/** Stands between a grid and the listeners of its hooks. */
export interface HookAdapter {
  /** Gets a hook's arguments before any listener does, and may change them. */
  adapt(name: HookName, values: unknown[]): void;
  /** Whether it must hear of a hook that has no listener. */
  needs(name: string): boolean;
}

/** Listeners by hook name. */
export class HookList {
  adapter: HookAdapter | undefined;
  // A list is replaced and never changed, so a listener may add or remove others while it runs.
  readonly #listeners = new Map<string, readonly Listener[]>();
  readonly #once = new Map<string, Set<Listener>>();
  readonly #owner: unknown;
  readonly #shared: HookList | undefined;

  /** Listeners run with `owner` as `this`, after those of `shared`. */
  constructor(owner?: unknown, shared?: HookList) {
    this.#owner = owner;
    this.#shared = shared;
  }

  add(name: string, listener: Listener, once = false): void {
    const listeners = this.#listeners.get(name) ?? [];
    if (!listeners.includes(listener)) this.#listeners.set(name, [...listeners, listener]);
    if (once) this.#once.set(name, (this.#once.get(name) ?? new Set<Listener>()).add(listener));
  }

  remove(name: string, listener: Listener): void {
    const rest = this.#listeners.get(name)?.filter((other) => other !== listener);
    if (rest?.length) this.#listeners.set(name, rest);
    else this.#listeners.delete(name);
    this.#once.get(name)?.delete(listener);
  }

  has(name: string): boolean {
    return this.#listeners.has(name) || Boolean(this.#shared?.has(name) || this.adapter?.needs(name));
  }

  clear(): void {
    this.#listeners.clear();
  }

  /** Runs the listeners. Gives `false` if any returned that, or else the last answer. */
  run<Name extends HookName>(name: Name, ...values: Parameters<Hooks[Name]>): unknown {
    let verdict: unknown;
    this.adapter?.adapt(name, values);
    this.#call(name, this.#owner, values, (answer) => {
      if (verdict !== false) verdict = answer;
    });
    return verdict;
  }

  /** Runs the listeners, each of which may return a new first argument for the next. Gives the last one. */
  modify<Name extends HookName>(name: Name, ...values: Parameters<Hooks[Name]>): Parameters<Hooks[Name]>[0] {
    this.adapter?.adapt(name, values);
    this.#call(name, this.#owner, values, (answer) => ((values as unknown[])[0] = answer));
    return values[0];
  }

  #call(name: string, owner: unknown, values: unknown[], onAnswer: (answer: unknown) => void): void {
    if (this.#shared) this.#shared.#call(name, owner, values, onAnswer);
    for (const listener of this.#listeners.get(name) ?? []) {
      if (!this.#listeners.get(name)?.includes(listener)) continue;
      if (this.#once.get(name)?.has(listener)) this.remove(name, listener);
      const answer = (listener as Callable).apply(owner, values);
      if (answer !== undefined) onAnswer(answer);
    }
  }
}

/** Listeners that run for every grid. */
export const globalHooks = new HookList();
