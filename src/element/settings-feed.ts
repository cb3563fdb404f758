import type { GridSettings } from '../api/settings.js';
import type { Grid } from '../grid/grid.js';

/**
 * Keeps a grid in step with settings that are always given whole, as an element's or a component's are.
 * A key that is no longer given is reset, and one that is given as before is left as the grid now has it.
 */
export class SettingsFeed {
  #given: GridSettings = {};
  /** What was last offered and turned down. It is offered again, since what it lacked may have come. */
  #refused: GridSettings = {};

  /** The part of `next` to pass on. `forced` keys are passed even if they are the same objects as before. */
  take(next: GridSettings, forced: string[] = []): GridSettings {
    const keys = [...new Set([...Object.keys(this.#given), ...Object.keys(next)])];
    const changed = keys.filter((key) => forced.includes(key) || next[key] !== this.#given[key]);
    this.#given = next;
    return Object.fromEntries(changed.map((key) => [key, next[key]]));
  }

  /** Applies changes. If they are bad it throws, and the grid keeps what it had. */
  apply(hot: Grid, changes: GridSettings): void {
    const refused = Object.fromEntries(Object.entries(this.#refused).filter(([key]) => !(key in changes)));
    this.#refused = { ...refused, ...changes };
    try {
      hot.updateSettings(this.#refused);
      this.#refused = {};
    } catch (error) {
      if (!Object.keys(refused).length) throw error;
      // An old mistake has been reported, and must not hold up what is new.
      hot.updateSettings(changes);
      this.#refused = refused;
    }
  }
}
