import { HotGrid } from './hot-grid.js';

/** Defines the elements, unless another copy of this package already has. */
export function defineElements(): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (registry && !registry.get('hot-grid')) registry.define('hot-grid', HotGrid);
}
