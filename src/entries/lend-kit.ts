import * as kit from '../kit/index.js';

/**
 * Lets the files that a one-file build fetches use its engine. They cannot import it: the page may have renamed the
 * bundle, or loaded it as a classic script. scripts/beside-bundle.mjs builds them.
 */
export function lendKit(): void {
  Reflect.set(globalThis, Symbol.for('hot-grid.kit'), kit);
}
