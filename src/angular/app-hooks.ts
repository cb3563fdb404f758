import { ChangeDetectorRef, inject, NgZone } from '@angular/core';
import type { GridSettings } from 'hot-grid';

type Listener = (...values: unknown[]) => unknown;

const HOOK = /^(before|after)[A-Z]/;
/** These run as the table scrolls or draws. */
const WHILE_DRAWING = /Scroll|Render|Draw|Measure|Viewport|Get[A-Z]|MetaReset|MouseOver|MouseOut/;
/** These run for each cell of a paste, and leaving Angular's zone checks the app each time. */
const FOR_EACH_CELL = /Validate|Invalid|CellMeta/;

/** Makes the hooks in a table's settings act as listeners in a template do: what they change is shown. */
export class AppHooks {
  readonly #zone = inject(NgZone);
  readonly #table = inject(ChangeDetectorRef);
  /** Settings that are given again must stay equal. */
  readonly #wrappers = new Map<string, WeakMap<Listener, Listener>>();

  wrap(settings: GridSettings): GridSettings {
    const wrapAll = (name: string, given: unknown): unknown => {
      if (Array.isArray(given)) return given.map((listener) => wrapAll(name, listener));
      return typeof given === 'function' ? this.#wrapper(name, given as Listener) : given;
    };
    const names = Object.keys(settings).filter((name) => HOOK.test(name) && !WHILE_DRAWING.test(name));
    return { ...settings, ...Object.fromEntries(names.map((name) => [name, wrapAll(name, settings[name])])) };
  }

  #wrapper(name: string, listener: Listener): Listener {
    const [zone, table] = [this.#zone, this.#table];
    function wrapper(this: unknown, ...values: unknown[]): unknown {
      const run = (): unknown => {
        table.markForCheck();
        return listener.apply(this, values);
      };
      return FOR_EACH_CELL.test(name) ? run() : zone.run(run);
    }
    const wrappers = this.#wrappers.get(name) ?? new WeakMap<Listener, Listener>();
    if (!wrappers.has(listener)) this.#wrappers.set(name, wrappers.set(listener, wrapper));
    return wrappers.get(listener) as Listener;
  }
}
