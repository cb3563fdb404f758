import type { Grid, GridSettings } from 'hot-grid/kit';
import { flush, noteIdle, whenIdle } from './flushing.js';

type Listener = (this: Grid, ...values: unknown[]) => unknown;

const IS_HOOK = /^(before|after|modify)[A-Z]/;
const remeasuring = new WeakSet<Grid>();

/** The hooks by which components are drawn in time. They run before the app's, which may set state. */
const OWN_HOOKS: GridSettings = {
  beforeKeyDown: noteIdle,
  beforeOnCellMouseDown: noteIdle,
  beforeViewportChange: noteIdle,
  beforeMeasureCells(this: Grid, sizes) {
    // The grid notices by itself when a row grows later.
    if (flush() || sizes === 'heights' || remeasuring.has(this)) return;
    remeasuring.add(this);
    whenIdle(() => {
      if (!this.isDestroyed) this.getPlugin('autoColumnSize').recalculateAllColumnsWidth();
      remeasuring.delete(this);
    });
  },
};

/** Gives the grid one lasting listener for each hook prop, so that a new inline function is no new setting. */
export class HookRelay {
  #latest: GridSettings = {};
  readonly #relays = new Map<string, Listener>();

  /** `settings`, with its hooks relayed and the adapter's own added. */
  adapt(settings: GridSettings): GridSettings {
    this.#latest = settings;
    const adapted = { ...settings };
    for (const [name, value] of Object.entries(settings)) {
      if (IS_HOOK.test(name) && typeof value === 'function') adapted[name] = this.#relayOf(name);
    }
    for (const [name, own] of Object.entries(OWN_HOOKS)) adapted[name] = [own, adapted[name] ?? []].flat();
    return adapted;
  }

  #relayOf(name: string): Listener {
    const latest = (): Listener | undefined => this.#latest[name];
    const relay: Listener =
      this.#relays.get(name) ??
      function (...values) {
        return latest()?.apply(this, values);
      };
    this.#relays.set(name, relay);
    return relay;
  }
}
