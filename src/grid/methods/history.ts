import type { Engine } from '../engine.js';

/** What the grid's short ways to undo ask of the `undoRedo` plugin. */
export interface History {
  undo(): void;
  redo(): void;
  isUndoAvailable(): boolean;
  isRedoAvailable(): boolean;
  clear(): void;
}

/** Without that plugin there is nothing to undo. */
export const historyOf = ({ plugins }: Engine): History | undefined => plugins.get('undoRedo') as History | undefined;
