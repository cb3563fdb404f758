/** Every copy of the package knows this key. */
const LOADED = Symbol.for('hot-grid');

/**
 * Warns if another copy of the package is in this page. Each has registries of its own, so an alias that one was given
 * is "not registered" in the other. A server is left alone, since it may load one copy again and again.
 */
export function warnOfOtherCopy(): void {
  if (!('document' in globalThis)) return;
  if (LOADED in globalThis) {
    console.warn(
      'hot-grid: this page has loaded more than one copy of the package, and what is registered with one is unknown ' +
        'to the others. Install it under one name only, and point the other names at that: see docs/migrating.md.',
    );
  }
  Object.assign(globalThis, { [LOADED]: true });
}
