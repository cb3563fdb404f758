import type { Axis, Grid } from '../kit/index.js';

/**
 * Call it while rows or columns are being removed, if something that belonged to them goes too. Should the removal be
 * undone, `restore` runs as soon as they are back at their old source indexes.
 */
export function restoreOnUndo(hot: Grid, axis: Axis, restore: () => void): void {
  let hasSameIndexes = true;
  hot.kit.did({
    actionType: 'restore',
    source: 'auto',
    // Actions are undone in reverse, so the removal's own turn comes next.
    undo() {
      const stop = axis.onChange(({ kind }) => {
        stop();
        if (kind === 'splice' && hasSameIndexes) restore();
      });
    },
    redo() {},
    followRows(remap) {
      hasSameIndexes = false;
      return remap;
    },
  });
}
