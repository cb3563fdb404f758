import type { GridState } from '../../api/state.js';
import type { Engine } from '../engine.js';

/** What `getState` and `setState` ask of the `viewState` plugin. */
export interface StateKeeper {
  get(): GridState;
  set(state: GridState): void;
}

export function stateKeeperOf({ plugins }: Engine): StateKeeper {
  const keeper = plugins.get('viewState') as StateKeeper | undefined;
  if (!keeper) throw new Error('hot-grid: getState and setState need the plugin ViewState, from hot-grid/plugins.');
  return keeper;
}
