import type { GridSettings } from '../api/settings.js';
import { isEqual } from '../model/basics/values.js';

/** Deep enough for a list of columns that is made anew each time. */
const DEPTH = 3;

/**
 * Keeps a grid in step with settings that are always given whole, as an element's or a component's are.
 * A key that is no longer given is reset, and one that is given as before is left as the grid now has it.
 */
export class SettingsFeed {
  #given: GridSettings = {};
  /** What was last offered and turned down. It is offered again, since what it lacked may have come. */
  #refused: GridSettings = {};
  #insists = false;

  /** The part of `next` to pass on. `forced` keys are passed even if they are the same objects as before. */
  take(next: GridSettings, forced: string[] = []): GridSettings {
    const keys = [...new Set([...Object.keys(this.#given), ...Object.keys(next)])];
    const changed = keys.filter(
      (key) => forced.includes(key) || !isEqual(next[key], this.#given[key], key === 'data' ? 0 : DEPTH),
    );
    this.#given = next;
    return Object.fromEntries(changed.map((key) => [key, next[key]]));
  }

  /** Makes all settings new again, for another grid. */
  startOver(): void {
    this.#given = {};
    this.#refused = {};
  }

  /** Makes the next `apply` treat what was refused as new, and so throw if it is still bad. */
  insist(): void {
    this.#insists = true;
  }

  /** Hands changes to `update`. If they are bad it throws, and the grid keeps what it had. */
  apply(changes: GridSettings, update: (settings: GridSettings) => void): void {
    const insists = this.#insists;
    this.#insists = false;
    const refused = Object.fromEntries(Object.entries(this.#refused).filter(([key]) => !(key in changes)));
    this.#refused = { ...refused, ...changes };
    try {
      update(this.#refused);
      this.#refused = {};
    } catch (error) {
      if (insists || !Object.keys(refused).length) throw error;
      // An old mistake has been reported, and must not hold up what is new.
      update(changes);
      this.#refused = refused;
    }
  }
}
