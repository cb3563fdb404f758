import { createEngine } from '../support/grid.js';

/** An engine that stops drawing after its start, for tests that take very many steps. */
export function createUndrawn(settings) {
  const hot = createEngine(settings, document.createElement('div'));
  hot.suspendRender();
  return hot;
}
